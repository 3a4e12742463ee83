import {
  debug,
  DebugAdapterExecutable,
  DebugAdapterServer,
  Disposable,
  l10n,
  Uri,
  window,
  workspace,
  type DebugConfiguration,
  type DebugSessionOptions,
} from "vscode";
import type { CommandLine, Launcher } from "./launcher";
import { savedScript, type Script } from "./scripts";

const TYPE = "quinteto";

interface Configuration extends DebugConfiguration {
  program?: string;
  options?: string[];
  port?: number | string;
  token?: string;
  /** Stands for `program` while VS Code replaces variables. In a URI, a file name's `${` is encoded and stays text. */
  programUri?: string;
  /** How to start the debug adapter for a launch. */
  adapter?: CommandLine;
}

export function registerDebugger(launcher: Launcher): Disposable {
  return Disposable.from(
    debug.registerDebugConfigurationProvider(TYPE, {
      // F5 without a launch.json gives an empty configuration.
      async resolveDebugConfiguration(_folder, configuration) {
        if (configuration.request) {
          return configuration;
        }
        const script = await savedScript();
        return script && { ...configuration, ...launchOf(script) };
      },
      resolveDebugConfigurationWithSubstitutedVariables: (_folder, configuration) =>
        configuration.request === "attach" ? completeAttach(configuration) : completeLaunch(configuration, launcher),
    }),
    debug.registerDebugAdapterDescriptorFactory(TYPE, {
      createDebugAdapterDescriptor(session) {
        const { request, adapter, port }: Configuration = session.configuration;
        return request === "launch" && adapter
          ? new DebugAdapterExecutable(adapter.command, adapter.args, { cwd: session.workspaceFolder?.uri.fsPath })
          : new DebugAdapterServer(Number(port), "127.0.0.1");
      },
    }),
  );
}

export async function debugScript(script: Script, options?: DebugSessionOptions): Promise<void> {
  await debug.startDebugging(workspace.getWorkspaceFolder(script.uri), launchOf(script), options);
}

export async function attachToHost(): Promise<void> {
  await debug.startDebugging(undefined, { type: TYPE, request: "attach", name: l10n.t("Attach to a host") });
}

function launchOf(script: Script): Configuration {
  return {
    type: TYPE,
    request: "launch",
    name: l10n.t("Launch the script"),
    programUri: script.uri.toString(),
    options: ["--language", script.language],
    internalConsoleOptions: "openOnSessionStart",
  };
}

async function completeLaunch(configuration: Configuration, launcher: Launcher): Promise<Configuration | undefined> {
  const adapter = await launcher.commandLine("dap");
  const program = configuration.programUri ? Uri.parse(configuration.programUri).fsPath : configuration.program;
  return adapter && { ...configuration, program, adapter };
}

/** Asks for what the configuration leaves out, so that a token need not be written into launch.json. */
async function completeAttach(configuration: Configuration): Promise<Configuration | undefined> {
  const port = isPort(configuration.port)
    ? configuration.port
    : await window.showInputBox({
        prompt: l10n.t("The port of the host's debugger"),
        ignoreFocusOut: true,
        validateInput: (text) => (isPort(text) ? undefined : l10n.t("A port is a number from 1 to 65535.")),
      });
  if (!port) {
    return undefined;
  }
  const token =
    configuration.token ||
    (await window.showInputBox({
      prompt: l10n.t("The token of the host's debugger"),
      ignoreFocusOut: true,
      password: true,
    }));
  return token ? { ...configuration, port: Number(port), token: token.trim() } : undefined;
}

function isPort(value: unknown): boolean {
  const port = Number(value);
  return Number.isInteger(port) && port >= 1 && port <= 65_535;
}
