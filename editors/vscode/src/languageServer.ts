import { window } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import type { Launcher } from "./launcher";
import { LANGUAGES } from "./scripts";

/** Keeps at most one `quinteto lsp` running. */
export class LanguageServer {
  private readonly log = window.createOutputChannel("Quinteto");
  private client: LanguageClient | undefined;
  /** Starts and stops wait here for each other, since a setting can change while the server is starting. */
  private queue = Promise.resolve();

  constructor(private readonly launcher: Launcher) {}

  restart(): Promise<void> {
    void this.stop();
    return this.enqueue(async () => {
      const line = await this.launcher.commandLine("lsp");
      if (line) {
        const documentSelector = LANGUAGES.flatMap((language) =>
          ["file", "untitled"].map((scheme) => ({ language, scheme })),
        );
        this.client = new LanguageClient("quinteto", "Quinteto", line, { documentSelector, outputChannel: this.log });
        await this.client.start();
      }
    });
  }

  stop(): Promise<void> {
    return this.enqueue(async () => {
      const client = this.client;
      this.client = undefined;
      await client?.dispose();
    });
  }

  /** The client itself shows a failure to the user, so a failed step is only logged. */
  private enqueue(step: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(step).catch((error: unknown) => this.log.appendLine(String(error)));
    return this.queue;
  }
}
