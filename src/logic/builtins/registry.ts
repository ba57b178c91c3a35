import { ALL_SOLUTIONS } from "./control/all-solutions";
import { ARITHMETIC } from "./arithmetic/arithmetic";
import type { Builtin } from "./builtin";
import { test } from "./kinds";
import { COMPARISON } from "./terms/comparison";

/** The built-ins of the book's own examples, by `name/arity`. All the others are in `library/`. */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({
    "true/0": test(() => true),
    "fail/0": test(() => false),
    ...ALL_SOLUTIONS,
    ...ARITHMETIC,
    ...COMPARISON,
  }),
);
