// Gathers what the extension ships in target/extension, and packs that folder as target/quinteto.vsix.

import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import * as path from "node:path";

const STAGE = "target/extension";
const OWN_FILES = ["package.json", "package.nls.json", "package.nls.es.json", "README.md", "l10n", "languages"];
const PROJECT_FILES = ["../../LICENSE", "../../NOTICE", "../../tools/cli/target/quinteto.jar"];

async function pack(): Promise<void> {
  rmSync(STAGE, { recursive: true, force: true });
  for (const file of [...OWN_FILES, ...PROJECT_FILES]) {
    cpSync(file, path.join(STAGE, path.basename(file)), { recursive: true });
  }
  const { metafile } = await build({
    entryPoints: ["src/extension.ts"],
    outdir: STAGE,
    bundle: true,
    minify: true,
    platform: "node",
    target: "node20",
    external: ["vscode"],
    metafile: true,
  });
  writeFileSync(path.join(STAGE, "THIRD-PARTY-NOTICES.txt"), notices(Object.keys(metafile.inputs)));
  writeFileSync(path.join(STAGE, ".vscodeignore"), ".vscodeignore\n");
  await createVSIX({
    cwd: path.resolve(STAGE),
    packagePath: path.resolve("target/quinteto.vsix"),
    dependencies: false,
    allowMissingRepository: true,
  });
}

/** The licence of each package from which the bundle takes code. */
function notices(bundledFiles: string[]): string {
  const folders = new Set(bundledFiles.flatMap((file) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const sections = [...folders].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) as Record<
      string,
      string
    >;
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|(thirdparty)?notice)/i.test(file));
    if (files.length === 0) {
      throw new Error(`${folder} has no licence file`);
    }
    return [
      `===== ${name} ${version} =====`,
      ...files.map((file) => readFileSync(path.join(folder, file), "utf8")),
    ].join("\n\n");
  });
  return ["extension.js contains these packages. NOTICE lists the libraries in quinteto.jar.", ...sections].join(
    "\n\n",
  );
}

void pack();
