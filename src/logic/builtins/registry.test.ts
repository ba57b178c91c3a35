import { expect, test } from "vitest";
import { readKnowledgeBase } from "../knowledge-base/read";
import { finish } from "../task";
import { DESCRIPTIONS, isBuiltIn } from "./descriptions";
import { LIBRARY_TEXT } from "./library";
import { BUILTINS } from "./registry";

const definedIn = (place: string) =>
  new Set(
    [...DESCRIPTIONS].flatMap(([predicate, { definition }]) => (definition === place ? predicate : [])),
  );

test("the table holds exactly the native names", () => {
  expect(new Set(BUILTINS.keys())).toEqual(definedIn("native"));
});

test("the library defines exactly its names, and private helpers", () => {
  const { predicates, diagnostics } = finish(readKnowledgeBase(LIBRARY_TEXT));
  expect(new Set([...predicates.keys()].filter(isBuiltIn))).toEqual(definedIn("library"));
  expect(diagnostics).toEqual([]);
});
