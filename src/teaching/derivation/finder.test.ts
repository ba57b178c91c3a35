import { expect, test } from "vitest";
import { finish } from "../../logic/task";
import { prepare, type RunOptions } from "../../logic/top-down/testing/run";
import { AnswerGroups } from "./answer-groups";
import { DerivationFinder } from "./finder";
import { proofAfter } from "./proof-view";
import { endOf, rowOf } from "./rows";
import type { DerivationTarget } from "./target";

function find(text: string, queryText: string, target: DerivationTarget = {}, options: RunOptions = {}) {
  const { program, query, settings, search, display, limits } = prepare(text, queryText, options);
  const found = finish(new DerivationFinder(program, query, settings, search, false).find(target, limits));
  const goals = found.nodes.map((_, i) =>
    rowOf(found, i, display)
      .clause.goals.map((goal) => goal.text)
      .join(" ∧ "),
  );
  return { found, goals, display, end: endOf(found.tree, found, display) };
}

const FAILING = "a <- b & c. a <- d. b <- e(one). e(two). c.";

test("after a no, each failing derivation ends with why", () => {
  expect(find(FAILING, "a")).toMatchObject({
    goals: ["a", "b ∧ c", "e(one) ∧ c"],
    found: { among: { index: 0, count: 2, more: false } },
    end: {
      atom: "e(one)",
      failure: { kind: "no-unifier", clashes: [{ head: "e(two)", left: "one", right: "two" }] },
    },
  });
  expect(find(FAILING, "a", { attempt: 1 }).end).toMatchObject({
    failure: { kind: "no-clause", predicate: "d/0" },
  });
});

test("the occurs check is told from a clash", () => {
  expect(find("lt(X, s(X)).", "lt(Y, Y)").end).toMatchObject({
    failure: { kind: "occurs-check", clashes: [{ left: "Y", right: "s(Y)", occurs: true }] },
  });
});

test("a search without answers shows the derivation that stopped it", () => {
  expect(find("p <- q. p <- p.", "p", {}, { maxSteps: 5000 }).end.kind).toBe("unfinished");
  expect(find("p <- q. p <- r. askable r.", "p")).toMatchObject({
    goals: ["p", "r"],
    end: { kind: "question" },
  });
  expect(find("p <- q. p <- X is Y.", "p").end.kind).toBe("error");
  expect(find("p <- q. p <- p.", "p", {}, { depth: 3 }).end).toMatchObject({ failure: { kind: "cut-off" } });
});

test("a negation opens its inner search, at the proof that made it fail", () => {
  const { goals, end } = find("p <- ~q. q <- r. q <- s. s.", "p", { inner: [{ at: 1 }] });
  expect([goals, end.kind]).toEqual([["q", "s", ""], "answer"]);
});

test("a target that does not fit gives the nearest derivation that exists", () => {
  expect(find(FAILING, "a", { choices: [0, 7, 1] }).goals).toEqual(["a", "b ∧ c"]);
  expect(find(FAILING, "c", { answer: 9, inner: [{ at: 99 }] }).goals).toEqual(["c", ""]);
});

test("the proof tree grows with the steps, and a big one is given around the current atom", () => {
  const { found, display } = find("n(0). n(N) <- N > 0 & M is N - 1 & n(M).", "n(500)");
  const states = finish(proofAfter(found, 2, display, 100)).atoms.map(
    ({ label, state }) => `${label}: ${state}`,
  );
  expect(states).toEqual(["n(500): resolved", "500 > 0: proved", "M₁ is 500 − 1: open", "n(M₁): open"]);
  const { atoms, size, current } = finish(proofAfter(found, 900, display, 100));
  expect([size, atoms.length <= 101, atoms.some(({ id }) => id === current)]).toEqual([901, true, true]);
  expect(atoms.filter(({ parent }) => parent === undefined)).toHaveLength(1);
});

test("answers that differ only in their variables are one group", () => {
  const { search, display, limits } = prepare("p(f(X)). p(a). p(f(Y)).", "p(W)");
  finish(search.run(limits));
  const groups = new AnswerGroups(search, display);
  while (groups.addNext());
  expect(groups.groups).toMatchObject([
    { bindings: ["W = f(X₁)"], derivations: [0, 2] },
    { bindings: ["W = a"], derivations: [1] },
  ]);
});
