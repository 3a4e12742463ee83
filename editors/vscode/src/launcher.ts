import { existsSync } from "node:fs";
import * as path from "node:path";
import { commands, env, l10n, window, workspace } from "vscode";
import { findJava, OLDEST_JAVA, type JavaSearch } from "./java";

/** A program and its arguments, which no shell reads. */
export interface CommandLine {
  command: string;
  args: string[];
}

/** Makes the command lines that start `quinteto.jar`, from the user's settings. */
export class Launcher {
  constructor(private readonly bundledJar: string) {}

  /** Gives nothing if Java or the jar cannot be used, and then tells the user why. */
  async commandLine(subcommand: string, ...args: string[]): Promise<CommandLine | undefined> {
    const settings = workspace.getConfiguration("quinteto");
    const search = await findJava(settings.get("javaHome", ""), process.env);
    if (search.outcome !== "found") {
      void complain(l10n.t("Quinteto needs Java {0} or later.", OLDEST_JAVA) + " " + explain(search), "javaHome");
      return undefined;
    }
    const jar = settings.get("jar", "") || this.bundledJar;
    if (!path.isAbsolute(jar) || !existsSync(jar)) {
      void complain(
        l10n.t("Quinteto cannot find {0}. Give the jar's absolute path, or empty the setting.", jar),
        "jar",
      );
      return undefined;
    }
    return { command: search.java, args: ["-jar", jar, subcommand, "--locale", env.language, ...args] };
  }
}

function explain(search: Exclude<JavaSearch, { outcome: "found" }>): string {
  switch (search.outcome) {
    case "missing":
      return l10n.t("There is none in JAVA_HOME or on the PATH. Install Java, or name its folder in the settings.");
    case "notInHome":
      return l10n.t("The settings name {0}, which is not the absolute path of a folder with bin/java.", search.home);
    case "tooOld":
      return l10n.t(
        "{0} is Java {1}. Install a newer one, or name its folder in the settings.",
        search.java,
        search.version,
      );
    case "doesNotStart":
      return l10n.t("{0} does not start. Install Java, or name its folder in the settings.", search.java);
  }
}

async function complain(message: string, setting: string): Promise<void> {
  if (await window.showErrorMessage(message, l10n.t("Open Settings"))) {
    // Paths belong to the machine that runs the extension, so a remote window keeps them in its remote settings.
    const open = env.remoteName ? "workbench.action.openRemoteSettings" : "workbench.action.openSettings";
    await commands.executeCommand(open, { query: `quinteto.${setting}` });
  }
}
