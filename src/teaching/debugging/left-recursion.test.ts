import { expect, test } from "vitest";
import { applyEdits } from "../../logic/syntax/edits";
import { finish } from "../../logic/task";
import { prepare } from "../../logic/top-down/testing/run";
import { leftRecursionIn } from "./left-recursion";
import { findLoop } from "./loop";
import { loopFixesFor } from "./loop-fixes";

const FACTS = "\np(X, Y) <- e(X, Y).\ne(a, b). e(b, c). f(c, d).";

/** The rules after the edit that is offered, and whether the search then ends. */
function advice(rules: string, facts = FACTS) {
  const { program, query, settings } = prepare(rules + facts, "p(a, W)");
  const loop = finish(findLoop(program, query, settings, 20_000))!;
  const left = leftRecursionIn(loop, program.knowledgeBase);
  if (!left) return "no left recursion";
  const [fix] = finish(loopFixesFor(program, query, settings, 0, left.reordering));
  return fix?.kind === "reorder" ? [applyEdits(rules, fix.edits), fix.complete] : "no edit";
}

test.each([
  ["p(X, Y) <- p(X, Z) & e(Z, Y).", "p(X, Y) <- e(Z, Y) & p(X, Z)."],
  ["p(X, Y) :-\n  p(X, Z), % so far\n  e(Z, Y).", "p(X, Y) :-\n  e(Z, Y), % so far\n  p(X, Z)."],
  ["p(X, Y) <- p(X, Z) & (Z \\= q ; fail) & e(Z, Y).", "p(X, Y) <- e(Z, Y) & p(X, Z) & (Z \\= q ; fail)."],
  [
    "p(X, Y) <- p(X, Z) & e(Z, Y).\np(X, Y) <- p(X, Z) & f(Z, Y).",
    "p(X, Y) <- e(Z, Y) & p(X, Z).\np(X, Y) <- f(Z, Y) & p(X, Z).",
  ],
  [
    "p(X, Y) <- q(X, Z) & e(Z, Y).\nq(X, Y) <- p(X, Y).",
    "p(X, Y) <- e(Z, Y) & q(X, Z).\nq(X, Y) <- p(X, Y).",
  ],
])("%j is reordered", (rules, reordered) => expect(advice(rules)).toEqual([reordered, true]));

test.each([
  ["two recursive atoms", "p(X, Y) <- p(X, Z) & p(Z, Y)."],
  ["a rule with one atom", "p(X, Y) <- p(Y, X)."],
  ["a cut", "p(X, Y) <- p(X, Z) & ! & e(Z, Y)."],
  ["facts that go round in a circle", "p(X, Y) <- p(X, Z) & e(Z, Y).\ne(b, b)."],
])("no edit is offered for %s", (_, rules) => expect(advice(rules)).toBe("no edit"));

test("a loop in the facts is no left recursion", () => {
  expect(advice("p(X, Y) <- e(X, Z) & p(Z, Y).\ne(a, a).")).toBe("no left recursion");
});
