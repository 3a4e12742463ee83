import { commands, workspace, type ExtensionContext, type Uri } from "vscode";
import { attachToHost, debugScript, registerDebugger } from "./debugging";
import { LanguageServer } from "./languageServer";
import { Launcher } from "./launcher";
import { runScript } from "./run";
import { savedScript, type Script } from "./scripts";

let server: LanguageServer | undefined;

export function activate(context: ExtensionContext): void {
  const launcher = new Launcher(context.asAbsolutePath("quinteto.jar"));
  server = new LanguageServer(launcher);
  context.subscriptions.push(
    registerDebugger(launcher),
    commands.registerCommand(
      "quinteto.run",
      withScript((script) => runScript(launcher, script)),
    ),
    commands.registerCommand("quinteto.debug", withScript(debugScript)),
    commands.registerCommand("quinteto.attach", attachToHost),
    commands.registerCommand("quinteto.restartLanguageServer", () => server?.restart()),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("quinteto")) {
        void server?.restart();
      }
    }),
  );
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}

function withScript(action: (script: Script) => Promise<void>): (clicked?: Uri) => Promise<void> {
  return async (clicked) => {
    const script = await savedScript(clicked);
    if (script) {
      await action(script);
    }
  };
}
