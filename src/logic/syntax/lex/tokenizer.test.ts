import { expect, it } from "vitest";
import { START, Tokenizer } from "./tokenizer";

/** The tokens of a text, read line by line as the editor does. */
function tokensOf(text: string): string[] {
  const found: string[] = [];
  let state = START;
  for (const line of text.split("\n")) {
    const tokens = new Tokenizer(line, state);
    while (tokens.next() !== "eof") found.push(`${tokens.kind} ${line.slice(tokens.from, tokens.to)}`);
    state = tokens.state;
  }
  return found;
}

it("carries a comment over lines", () => {
  expect(tokensOf("a /* b\n\nc */ .")).toEqual(["name a", "comment /* b", "comment c */", "stop ."]);
});

it("takes # for a title only between clauses", () => {
  expect(tokensOf("# a\nb\n# c")).toEqual(["comment # a", "name b", "symbol #", "name c"]);
});

it("reads what the display writes", () => {
  expect(tokensOf("Z₁ ← 'a b' 1.5 …")).toEqual([
    "variable Z₁",
    "symbol ←",
    "quoted 'a b'",
    "number 1.5",
    "symbol …",
  ]);
});
