import { ARITHMETIC } from "./arithmetic/arithmetic";
import type { Builtin } from "./builtin";
import { COMPARISON } from "./terms/comparison";
import { ALL_SOLUTIONS } from "./all-solutions";
import { test } from "./kinds";
import { LISTS } from "./lists/lists";
import { OUTPUT } from "./text/output";
import { SETS } from "./lists/sets";
import { CHARACTERS } from "./text/characters";
import { STRUCTURE } from "./terms/structure";

/** Every built-in written in TypeScript, by `name/arity`. */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({
    "true/0": test(() => true),
    "fail/0": test(() => false),
    ...ALL_SOLUTIONS,
    ...ARITHMETIC,
    ...COMPARISON,
    ...STRUCTURE,
    ...CHARACTERS,
    ...LISTS,
    ...SETS,
    ...OUTPUT,
  }),
);
