import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import * as path from "node:path";

export const OLDEST_JAVA = 17;

const EXECUTABLE = process.platform === "win32" ? "java.exe" : "java";
const START_TIMEOUT_MILLIS = 30_000;

export type JavaSearch =
  | { outcome: "found"; java: string }
  | { outcome: "tooOld"; java: string; version: number }
  | { outcome: "doesNotStart"; java: string }
  | { outcome: "notInHome"; home: string }
  | { outcome: "missing" };

/**
 * Finds a Java that can run Quinteto: in the folder that the user chose, or else in `JAVA_HOME` and on the `PATH`.
 * Relative paths are passed over, because they could lead to a program inside an untrusted workspace.
 */
export async function findJava(chosenHome: string, environment: NodeJS.ProcessEnv): Promise<JavaSearch> {
  const folders = chosenHome
    ? [path.join(chosenHome, "bin")]
    : [path.join(environment.JAVA_HOME ?? "", "bin"), ...(environment.PATH ?? "").split(path.delimiter)];
  let firstFailure: JavaSearch | undefined;
  for (const java of folders.map((folder) => path.join(folder, EXECUTABLE))) {
    if (path.isAbsolute(java) && existsSync(java)) {
      const search = await tryJava(java);
      if (search.outcome === "found") {
        return search;
      }
      firstFailure ??= search;
    }
  }
  return firstFailure ?? (chosenHome ? { outcome: "notInHome", home: chosenHome } : { outcome: "missing" });
}

function tryJava(java: string): Promise<JavaSearch> {
  return new Promise((resolve) => {
    execFile(java, ["-version"], { timeout: START_TIMEOUT_MILLIS }, (error, _output, report) => {
      // Java 8 calls itself 1.8.
      const version = Number(/^\S+ version "(?:1\.)?(\d+)/m.exec(report)?.[1]);
      if (error || !version) {
        resolve({ outcome: "doesNotStart", java });
      } else {
        resolve(version < OLDEST_JAVA ? { outcome: "tooOld", java, version } : { outcome: "found", java });
      }
    });
  });
}
