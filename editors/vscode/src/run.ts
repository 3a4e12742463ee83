import * as path from "node:path";
import { ProcessExecution, Task, tasks, TaskScope } from "vscode";
import { debugScript } from "./debugging";
import type { Launcher } from "./launcher";
import type { Script } from "./scripts";

/** Runs a script in a terminal, where it can read input. Java is the terminal's own process, so no shell is involved. */
export async function runScript(launcher: Launcher, script: Script): Promise<void> {
  const file = script.uri.fsPath;
  // VS Code replaces ${...} in the arguments of a task, and has no way to escape it.
  if (file.includes("${")) {
    return debugScript(script, { noDebug: true });
  }
  const line = await launcher.commandLine("run", "--language", script.language, file);
  if (line) {
    const execution = new ProcessExecution(line.command, line.args, { cwd: path.dirname(file) });
    const task = new Task({ type: "process" }, TaskScope.Workspace, path.basename(file), "Quinteto", execution, []);
    task.presentationOptions = { focus: true, clear: true, echo: false };
    await tasks.executeTask(task);
  }
}
