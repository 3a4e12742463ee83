import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, describe, it } from "node:test";
import { findJava } from "../src/java";

describe("findJava", { skip: process.platform === "win32" && "the stand-ins for Java are shell scripts" }, () => {
  const folder = mkdtempSync(path.join(tmpdir(), "quinteto "));
  after(() => rmSync(folder, { recursive: true }));

  function install(name: string, report: string, exitCode = 0) {
    const home = path.join(folder, name);
    const bin = path.join(home, "bin");
    const java = path.join(bin, "java");
    mkdirSync(bin, { recursive: true });
    writeFileSync(java, `#!/bin/sh\necho '${report}' >&2\nexit ${exitCode}\n`, { mode: 0o755 });
    return { home, bin, java };
  }

  const java8 = install("8", 'java version "1.8.0_402"');
  const java17 = install("17", 'Picked up JAVA_TOOL_OPTIONS: -Dx="version 3"\nopenjdk version "17.0.15" 2025-04-15');
  const java25 = install("25", 'openjdk version "25-ea"');
  const broken = install("broken", "Error: could not open jvm.cfg", 1);

  it("prefers the setting, then JAVA_HOME, then the PATH", async () => {
    const environment = { JAVA_HOME: java17.home, PATH: java25.bin };
    assert.deepEqual(await findJava(java25.home, environment), { outcome: "found", java: java25.java });
    assert.deepEqual(await findJava("", environment), { outcome: "found", java: java17.java });
  });

  it("passes over a Java that cannot be used", async () => {
    const environment = { JAVA_HOME: java8.home, PATH: [folder, broken.bin, java25.bin].join(path.delimiter) };
    assert.deepEqual(await findJava("", environment), { outcome: "found", java: java25.java });
  });

  it("never replaces the Java that the user chose", async () => {
    const environment = { JAVA_HOME: java17.home };
    assert.deepEqual(await findJava(java8.home, environment), { outcome: "tooOld", java: java8.java, version: 8 });
    assert.deepEqual(await findJava(folder, environment), { outcome: "notInHome", home: folder });
  });

  it("tells a missing Java from a broken one", async () => {
    assert.deepEqual(await findJava("", {}), { outcome: "missing" });
    assert.deepEqual(await findJava("", { PATH: broken.bin }), { outcome: "doesNotStart", java: broken.java });
  });

  it("starts nothing by a relative path", async () => {
    const home = path.relative(".", java17.home);
    assert.deepEqual(await findJava(home, {}), { outcome: "notInHome", home });
    assert.deepEqual(await findJava("", { JAVA_HOME: home, PATH: path.join(home, "bin") }), { outcome: "missing" });
  });
});
