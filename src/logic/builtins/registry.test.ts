import { expect, test } from "vitest";
import { readKnowledgeBase } from "../knowledge-base/read";
import { finish } from "../task";
import { LIBRARY_TEXT } from "./library";
import { isBuiltIn, LIBRARY, NATIVE } from "./names";
import { BUILTINS } from "./registry";

test("the table holds exactly the native names", () => {
  expect(new Set(BUILTINS.keys())).toEqual(NATIVE);
});

test("the library defines exactly its names, and private helpers", () => {
  const { predicates, diagnostics } = finish(readKnowledgeBase(LIBRARY_TEXT));
  expect(new Set([...predicates.keys()].filter(isBuiltIn))).toEqual(LIBRARY);
  expect(diagnostics).toEqual([]);
});
