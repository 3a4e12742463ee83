import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { it } from "node:test";

const read = (file: string) => readFileSync(file, "utf8");
const catalog = (file: string) => JSON.parse(read(file)) as Record<string, string>;
const found = (text: string, pattern: RegExp) => new Set([...text.matchAll(pattern)].map((match) => match[1]));

it("has each text of the manifest in English and in Spanish", () => {
  const used = found(read("package.json"), /"%(.+?)%"/g);
  assert.deepEqual(new Set(Object.keys(catalog("package.nls.json"))), used);
  assert.deepEqual(new Set(Object.keys(catalog("package.nls.es.json"))), used);
});

it("has each message of the code in Spanish, with the same placeholders", () => {
  const code = readdirSync("src").map((file) => read(`src/${file}`));
  const spanish = catalog("l10n/bundle.l10n.es.json");
  assert.deepEqual(new Set(Object.keys(spanish)), found(code.join("\n"), /l10n\.t\(\s*"(.+?)"/g));
  for (const [english, translation] of Object.entries(spanish)) {
    assert.deepEqual(found(translation, /\{(\d)\}/g), found(english, /\{(\d)\}/g), english);
  }
});
