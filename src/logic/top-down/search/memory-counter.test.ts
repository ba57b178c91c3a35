import { expect, test } from "vitest";
import { Compound, Variable } from "../../terms/term";
import { MemoryCounter } from "./memory-counter";

function bound(index: number, value: Variable | string): Variable {
  return Object.assign(new Variable("X", index), { value });
}

test("a count frees the variables that are bound for good, and keeps those that backtracking can unbind", () => {
  const [old, unbound] = [bound(4, "a"), new Variable("X", 8)];
  const term = new Compound("f", [old, bound(5, "b"), bound(7, bound(6, old)), unbound]);
  new MemoryCounter(5).addTerms("terms", [term]);
  expect(term.args).toEqual([old, "b", old, unbound]);
});
