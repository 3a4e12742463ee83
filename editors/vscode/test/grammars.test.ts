import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  })),
  loadGrammar: async (scope) => {
    const file = `languages/${scope.replace("source.", "")}/grammar.json`;
    return parseRawGrammar(readFileSync(file, "utf8"), file);
  },
});

/** The pieces of a text that are not blank, each with its innermost scope, and whether a string or comment stays open. */
async function tokenize(language: string, text: string) {
  const grammar = await registry.loadGrammar(`source.${language}`);
  assert.ok(grammar);
  const tokens: { text: string; scope: string }[] = [];
  let state = INITIAL;
  for (const line of text.split("\n")) {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    for (const { startIndex, endIndex, scopes } of result.tokens) {
      tokens.push({ text: line.slice(startIndex, endIndex).trim(), scope: scopes.at(-1) ?? "" });
    }
  }
  return { tokens: tokens.filter((token) => token.text), isOpen: state.depth > 1 };
}

/** For each language: a text, the start of a scope, and all the pieces that have such a scope, joined by spaces. */
const CASES: Record<string, [text: string, scope: string, pieces: string][]> = {
  heza: [
    ['#!/usr/bin/env quinteto\nout->"@" @ note', "comment", "#!/usr/bin/env quinteto @ note"],
    ['out->"a""b\\" x "two\nlines" y', "variable", "x y"],
    ["DATA Data, index, añoin, line = LINE", "variable", "Data index añoin line"],
    ["default? as a endnow:a end:a default = endlap", "keyword.control", "default ? as endnow end"],
    ["loop(1:3:1) as k end:k", "entity.name.label", "k k"],
    ["Time = Time() + o.end", "support", "Time"],
    ["o.end.data()", "keyword", ""],
  ],
  hasya: [
    ["a #/ b\nc /# d # e #/\nf", "variable", "a d f"],
    ["x, y = 1, 2\npara y en o:\nretorno y\nf(y, o)", "keyword.operator.expression", ""],
    ["si x y y o (a) y no b:", "keyword.operator.expression", "y o y no"],
    ["si x y y > 0:", "variable", "x y"],
    ["ir a 3\nhace mientras ir:\nhace = desde", "keyword.control", "ir a hace mientras"],
    ["desde m importar a como b", "keyword", "desde importar como"],
    ["x2 = .5 + 1.5E-7 */ 2", "constant.numeric", ".5 1.5E-7 2"],
    ["'it\\'s' a 'open\nb", "variable", "a b"],
    ["largo = largo(lista)", "support", "largo"],
  ],
  enderlang: [
    ["a /* b\nc */ d */* e */ f // g", "variable", "a d f"],
    ['sign sign = sign("x"); map = book;', "storage", "sign"],
    ["target (hit) hit { miss = 1; } miss target (chest) {}", "keyword.control", "target hit miss target"],
    ["jukebox (disc) { disc 1: disc = 2; default: piston; }", "keyword.control", "jukebox disc default piston"],
    ["egg pumpkin p; anvil emerald -> sign;", "storage", "egg pumpkin anvil emerald sign"],
    ["'\\u00e9' \"\\q\"", "invalid", "\\q"],
  ],
  wardscript: [
    ['a; b ? c\n; d ? e\n  ; f ? "\ng', "variable", "a b e g"],
    ["#!x", "comment", ""],
    ["end' $if if2 end", "keyword", "end"],
    ['"a\\\nb" c "open\nd', "variable", "c d"],
    ["255 007 256 1000", "invalid", "256 1000"],
    ["f := func n: r: o:m(n); end;", "entity.name.function", "f m"],
  ],
  devanix: [
    ["a-.5\nb --. c\nd .-- e ## f", "variable", "a b e"],
    ["x:ff b:101 1..5 2.5e3 x:for b: while", "constant.numeric", "x:ff b:101 1 5 2.5e3"],
    ["for i in a..length(v) step 2 { p.next = 1 }", "keyword.control", "for in step"],
    ["a..length(v)", "support", "length"],
    ["host gem = host\nvoid f($$int n)", "storage", "host void $$ int"],
    ["box Point { int x }\nPoint p\nif a and b {}", "entity.name.type", "Point Point"],
    ['\'"\' a "-." b', "variable", "a b"],
  ],
};

for (const language of readdirSync("languages")) {
  describe(language, () => {
    for (const [text, scope, pieces] of CASES[language] ?? assert.fail(`no cases for ${language}`)) {
      it(`finds each ${scope} in ${JSON.stringify(text)}`, async () => {
        const { tokens } = await tokenize(language, text);
        const inScope = tokens.filter((token) => token.scope.startsWith(scope));
        assert.equal(inScope.map((token) => token.text).join(" "), pieces);
      });
    }

    const samples = `../../samples/scripts/${language}`;
    for (const file of readdirSync(samples).filter((name) => !/\.(in|out|err)$/.test(name))) {
      it(`gives a scope to all but the punctuation of ${file}`, async () => {
        const { tokens, isOpen } = await tokenize(language, readFileSync(`${samples}/${file}`, "utf8"));
        const unknown = tokens.filter(
          ({ text, scope }) =>
            scope.startsWith("invalid") || (scope.startsWith("source") && /[^\s()[\]{},;:.]/.test(text)),
        );
        assert.deepEqual(unknown, []);
        assert.equal(isOpen, false);
        assert.ok(tokens.some((token) => token.scope.startsWith("keyword.control")));
      });
    }
  });
}
