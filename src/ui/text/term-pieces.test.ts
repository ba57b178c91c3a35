import fc from "fast-check";
import { expect, test } from "vitest";
import { phrasesOf, piecesOf } from "./term-pieces";

const coloured = (text: string) =>
  piecesOf(text).flatMap(({ text, colour }) => (colour ? [`${colour} ${text}`] : []));

test("variables keep their subscripts, and connectives are coloured in every notation", () => {
  expect(coloured("yes(A) ← live(Z₁) ∧ ¬p(…)")).toEqual([
    "variable A",
    "connective ←",
    "variable Z₁",
    "connective ∧",
    "connective ¬",
  ]);
  expect(coloured("a :- \\+ b")).toEqual(["connective :-", "connective \\+"]);
});

test("what is quoted is not taken for a variable", () => {
  expect(coloured("θ = {X/'Big Ben', Y/2}")).toEqual([
    "variable X",
    "string 'Big Ben'",
    "variable Y",
    "number 2",
  ]);
});

test("phrases end after connectives, but not inside brackets or quotes", () => {
  expect(phrasesOf("h(X, Y) ← p(a & b) ∧ 'c, d'")).toEqual(["h(X, Y) ←", "p(a & b) ∧", "'c, d'"]);
  expect(phrasesOf("h :- p(a, b), q")).toEqual(["h :-", "p(a, b),", "q"]);
});

test("the pieces and the phrases of any text join into that text", () => {
  const texts = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ unit: fc.constantFrom(..."aX₁,←…'\"%/*. \n(0".split("")) }),
  );
  fc.assert(
    fc.property(texts, (text) => {
      expect(
        piecesOf(text)
          .map((piece) => piece.text)
          .join(""),
      ).toBe(text);
      expect(phrasesOf(text).join(" ")).toBe(text);
    }),
    { seed: 1, numRuns: 500 },
  );
});
