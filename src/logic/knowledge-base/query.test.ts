import { describe, expect, it } from "vitest";
import { applyEdits } from "../syntax/edits";
import { writeTerm } from "../syntax/write/writer";
import { readQuery, readTerms } from "./query";
import { load } from "./testing/reading";

const wires = load("live(outside).\nconnected_to(w5, outside).");

describe("a query", () => {
  it.each(["live(X)", "?live(X).", "?- live(X)", "ask live(X).", " live (X) ? ", "live(X). % why"])(
    "reads as %s",
    (text) => {
      const { query, diagnostics } = readQuery(text, wires);
      expect([writeTerm(query!.term), diagnostics]).toEqual(["live(X)", []]);
    },
  );

  it.each(["", "  ", "?", "% later"])("is absent from %j", (text) => {
    expect(readQuery(text, wires)).toEqual({ query: undefined, diagnostics: [] });
  });

  it("joins goals with either conjunction", () => {
    const { query } = readQuery("?~live(a) & live(_), live(_)", wires);
    expect(query!.body.map((goal) => writeTerm(goal))).toEqual(["~live(a)", "live(_A)", "live(_B)"]);
  });

  it("uses the knowledge base's operators and notation", () => {
    const { query } = readQuery("a likes B, B ≠ c", load(":- op(700, xfx, likes). a likes b :- true."));
    expect(writeTerm(query!.term)).toBe("likes(a,B),dif(B,c)");
  });

  it.each([
    ["conected_to(w5, X)", "undefined-predicate", "connected_to(w5, X)"],
    ["live(w5", "unclosed", "live(w5)"],
    ["Live(w5)", "syntax", "live(w5)"],
    ["live(a). live(b)", "syntax", "live(a) & live(b)"],
    ["1 <= 2", "less-or-equal", "1 =< 2"],
  ])("mends %s", (text, code, mended) => {
    const { diagnostics } = readQuery(text, wires);
    expect(diagnostics.map((each) => [each.code, each.source, applyEdits(text, each.fix!.edits)])).toEqual([
      [code, "query", mended],
    ]);
  });

  it.each([
    ["swims(X) <- fish(X)", "fish(cod).\n\nswims(X) <- fish(X).\n"],
    ["tell fish(eel).", "fish(cod).\n\nfish(eel).\n"],
  ])("offers to add the clause %s", (text, added) => {
    const { query, diagnostics } = readQuery(text, load("fish(cod)"));
    expect([query, diagnostics[0]!.code]).toEqual([undefined, "rule-as-query"]);
    expect(applyEdits("fish(cod)", diagnostics[0]!.fix!.edits)).toBe(added);
  });

  it.each([
    ["prove(H) ← (H ⇐ B) ∧ prove(B). live(w5) ⇐ true.", "prove(live(w5) & live(X))"],
    [
      "solve(H, if(H, T)) :- clause(H, B), solve(B, T). clause(live(w5), true).",
      "solve(live(w5) & live(X), Result)",
    ],
    ["b(H, D) ← D ≥ 0 ∧ (H ⇐ B) ∧ b(B, D). live(w5) ⇐ true.", "b(live(w5) & live(X), 10)"],
  ])("about the base level is pointed to the interpreter of %s", (text, asked) => {
    const { diagnostics } = readQuery("live(w5) & live(X)", load(text));
    expect(
      diagnostics.map(({ severity, fix }) => [severity, applyEdits("live(w5) & live(X)", fix!.edits)]),
    ).toEqual([["hint", asked]]);
  });
});

it("typed terms share their variables by name", () => {
  const { terms, variables, diagnostics } = readTerms(["X", "X", "", "f("]);
  expect(terms).toEqual([variables[0], variables[0], undefined, undefined]);
  expect(diagnostics.map(({ length }) => length)).toEqual([0, 0, 0, 1]);
});
