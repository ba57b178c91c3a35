import fc from "fast-check";
import { expect, test } from "vitest";
import { readMarkdown, partsOf } from "../teaching/sheets/markdown";
import { isSheet } from "./is-sheet";
import { readLink } from "./link";
import { writePlaceLink } from "./place-link";
import { FIRST_PLACE } from "./snapshot";

test("a place is written as a person would write it", () => {
  const place = {
    ...FIRST_PLACE,
    query: "a(X) & b",
    settings: { ...FIRST_PLACE.settings, depth: 3 },
    position: { "derivation.step": 2 },
  };
  expect(writePlaceLink(place)).toBe('#q=a(X) & b&settings={"depth":3}&position={"derivation.step":2}');
});

test("any place comes back from a link in Markdown", () => {
  const words = fc
    .array(fc.constantFrom(...'a X 1 + % & &amp; &q= < > \\ | ( ) " ` # ∧ \n * _'.split(" "), " "))
    .map((all) => all.join(""));
  fc.assert(
    fc.property(words, words, words, (query, typed, text) => {
      const place = { ...FIRST_PLACE, query, view: "unify", options: { "unify.first": typed } } as const;
      const [, link] = partsOf(readMarkdown(`[see](<${writePlaceLink(place, text)}>)`).content);
      expect(readLink(link?.tag === "a" ? link.target! : "")).toEqual({
        kind: "snapshot",
        snapshot: { ...place, text },
      });
    }),
    { seed: 1 },
  );
});

test("a link whose JSON is broken is damaged", () => {
  expect(readLink("#q=a&position={")).toEqual({ kind: "refused", fault: "damaged" });
});

test("a sheet is told from a knowledge base by its blocks", () => {
  const texts = [
    "# Title\n```kb\na.\n```",
    "1. Do it.\n   ~~~Question mgu\n   ~~~",
    "# Title\na.",
    "% ```kb\na.",
    "```prolog\na.\n```",
  ];
  expect(texts.map(isSheet)).toEqual([true, true, false, false, false]);
});
