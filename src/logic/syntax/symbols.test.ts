import fc from "fast-check";
import { expect, it } from "vitest";
import { clausesOf } from "../knowledge-base/testing/reading";
import { applyEdits } from "./edits";
import { symbolEdits } from "./symbols";
import { arbitraryTerms } from "./testing/terms";
import { writeTerm } from "./write/writer";

const rewritten = (text: string, target: "ascii" | "typeset") => applyEdits(text, symbolEdits(text, target));

it.each([
  ["p(A & B) <- p(A) & ~q ; A \\= B. % a <- b", "p(A & B) ← p(A) ∧ ¬q ∨ A ≠ B. % a <- b"],
  ["h(a-b, '<-') <- D >= 0 & E is D - 1 & (H <= B).", "h(a-b, '<-') ← D ≥ 0 ∧ E is D − 1 ∧ (H ⇐ B)."],
  ["p(X) :- X \\= a, X =< 1.", "p(X) :- X \\= a, X ≤ 1."],
  [":- op(950, xfy, &).\nask a & b.", ":- op(950, xfy, &).\nask a ∧ b."],
])("rewrites %s both ways", (ascii, typeset) => {
  expect(rewritten(ascii, "typeset")).toBe(typeset);
  expect(rewritten(typeset, "ascii")).toBe(ascii);
});

it("keeps symbols apart that would run together", () => {
  expect(rewritten("p(X)←X≥−1∧¬q.", "ascii")).toBe("p(X)<-X>= -1& ~q.");
});

it("keeps an inequality waiting in Prolog notation", () => {
  expect(rewritten("p(X) :- f(X) ≠ (a), q.", "ascii")).toBe("p(X) :- dif(f(X), (a)), q.");
});

it("never changes the meaning", () => {
  const terms = arbitraryTerms([
    "<-",
    "<=",
    ";",
    "&",
    "~",
    "\\=",
    "=<",
    ">=",
    "-",
    "*",
    "is",
    "<",
    "?-",
    ":",
  ]);
  const styles = fc.constantFrom("writeq", "display");
  const property = fc.property(
    terms,
    styles,
    fc.constantFrom("<-", ":-"),
    fc.boolean(),
    (term, style, arrow, isTight) => {
      const body = writeTerm(term, { style, goal: true, priority: 999 });
      const text = `p ${arrow} ${isTight ? body.replace(/ ?([←⇐∧∨≠≤≥−×]) ?/g, "$1") : body} .`;
      fc.pre(clausesOf(text) !== "");
      expect(clausesOf(rewritten(text, "ascii"))).toBe(clausesOf(text));
      expect(clausesOf(rewritten(text, "typeset"))).toBe(clausesOf(text));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
