import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { finish } from "../../logic/task";
import { goalsOf } from "../../logic/top-down/goal";
import { programs } from "../../logic/top-down/testing/programs";
import { ask, prepare, type RunOptions } from "../../logic/top-down/testing/run";
import { SnapshotBuilder } from "./snapshot";
import { optionsFor } from "../by-hand/top-down";
import { hintAt } from "../by-hand/hint";
import { faultInAnswerClause, faultInUnifier } from "../by-hand/typed-steps";
import { Replay } from "./replay";
import { planFor } from "./scope";

const NINE = "a ← b ∧ c. a ← e ∧ f. b ← f ∧ k. c ← e. d ← k. e. f ← j ∧ e. f ← c. j ← c.";

function chartOf(
  text: string,
  queryText: string,
  options: RunOptions = {},
  moves = 200,
  opened: number[] = [],
) {
  const { program, query, settings, display } = prepare(text, queryText, options);
  const { plan } = finish(planFor(program, query, settings, false, []));
  const snapshot = finish(new SnapshotBuilder(new Replay(plan), display).snapshot(moves, opened));
  const told = snapshot.moves.map(({ kind, id, round }) => {
    const { label, outcome } = snapshot.nodes.find((node) => node.id === id && node.round === round)!;
    return kind === "backtrack" ? `back to ${label}` : [label, outcome].filter(Boolean).join(": ");
  });
  return { ...snapshot, told };
}

describe("the search tree", () => {
  const TEXT = "p <- q. p <- r(a). p <- lt(Y, Y). p <- s. r(b). lt(X, s(X)). s.";

  test("depth first backtracks, and tells the kinds of failure apart", () => {
    expect(chartOf(TEXT, "p").told).toEqual([
      "yes ← p",
      "yes ← q: no-clause",
      "back to yes ← p",
      "yes ← r(a): no-unifier",
      "back to yes ← p",
      "yes ← lt(Y₁, Y₁): occurs-check",
      "back to yes ← p",
      "yes ← s",
      "yes ←: answer",
    ]);
  });

  test("breadth first goes level by level, and iterative deepening round by round", () => {
    expect(chartOf("p <- q. p. q.", "p", { strategy: "breadth-first" }).told).toEqual([
      "yes ← p",
      "yes ← q",
      "yes ←: answer",
      "yes ←: answer",
    ]);
    expect(chartOf("p <- q. q.", "p", { strategy: "iterative-deepening" })).toMatchObject({
      told: ["yes ← p", "yes ← q: cut-off", "yes ← p", "yes ← q", "yes ←: answer"],
      bounds: [1, 2],
      state: "ended",
    });
  });

  test("a cut marks the branches that it removes, at the move that removes them", () => {
    const { nodes, told } = chartOf("p(X) :- q(X), !. p(c). q(a). q(b).", "p(W)");
    const pruned = nodes.filter(({ prunedAt }) => prunedAt < Infinity);
    expect(pruned.map(({ label, prunedAt }) => [label, told[prunedAt]])).toEqual([
      ["yes(c) :-", "yes(a) :-: answer"],
      ["yes(b) :- !", "yes(a) :-: answer"],
    ]);
  });

  test("an infinite tree is made only as far as it is asked for, and can be opened where the search never goes", () => {
    const text = "p <- p. p <- q. q.";
    const { nodes, state } = chartOf(text, "p", {}, 3);
    expect([nodes.length, state]).toEqual([7, "going"]);
    const beside = nodes.find(({ label }) => label === "yes ← q")!;
    expect(
      chartOf(text, "p", {}, 3, [beside.id]).nodes.filter(({ parent }) => parent === beside.id),
    ).toHaveLength(1);
  });

  test("a step that never ends stalls the replay", () => {
    expect(chartOf("p <- p.", "~p").state).toBe("stalled");
  });

  test("the replay meets as many answers as the search gives", () => {
    fc.assert(
      fc.property(programs("control"), (text) => {
        const { told } = chartOf(text, "p3(A, B)", {}, 5000);
        expect(told.filter((move) => move.endsWith(": answer"))).toHaveLength(
          ask(text, "p3(A, B)", { maxAnswers: 5000 }).answers.length,
        );
      }),
      { seed: 4, numRuns: 100 },
    );
  });
});

describe("choosing by hand", () => {
  test("any atom can be selected, and a clause that does not unify shows its clash", () => {
    const { tree, display } = prepare("q(a). r(a, b). r(c, c).", "q(X) & r(X, X)");
    const { options } = finish(optionsFor(tree, tree.root, goalsOf(tree.root.body)[1]!, display, 30));
    expect(options).toMatchObject([
      { clash: { left: "a", right: "b" } },
      { text: "r(c, c)", choices: [[1, 1]] },
    ]);
  });

  test.each([
    [NINE, "a", [], "reachable"],
    [NINE, "a", [0], "dead-end"],
    ["p <- p. p <- q. q.", "p", [0], "reachable"],
    ["p <- p.", "p", [], "unknown"],
  ])("the hint for %s, asked %s, after %j is %s", (text, query, choices, kind) => {
    const { tree } = prepare(text, query);
    expect(finish(hintAt(tree, finish(tree.follow(choices)))).kind).toBe(kind);
  });

  const stepped = () => {
    const { tree } = prepare("live(Y) <- connected_to(Y, Z) & live(Z).", "live(A)");
    return [tree, finish(tree.follow([0]))] as const;
  };

  test.each([
    ["{Y1/A}", undefined],
    ["A/Y₁", undefined],
    ["{}", "That is not a unifier: it leaves `A` in the atom where the head has `Y₁`. Type `Y1` for `Y₁`."],
    ["{Y/A}", expect.stringMatching(/^There is no `Y` here, only `Y₁`: .* Type `Y1` for `Y₁`\.$/)],
    ["{A/Y}", expect.stringContaining("There is no `Y` here")],
    ["{A/w6, Y1/w6}", expect.stringContaining("not a most general one")],
  ])("the typed unifier %s", (typed, fault) => {
    expect(finish(faultInUnifier(...stepped(), typed))).toEqual(fault);
  });

  test.each([
    ["yes(B) <- connected_to(B, W) & live(W).", undefined],
    [
      "yes(A) <- connected_to(A, A) & live(A)",
      "Atom 1 of the body, `connected_to(A, A)`, is not right at `A`.",
    ],
    ["yes(A) ← connected_to(A, Z1) ∧ live(Z2)", "Atom 2 of the body, `live(Z2)`, is not right at `Z2`."],
    ["yes(A) <-", "Right so far, but 2 atoms are missing at the end."],
    ["{Y1/A}", "That is a substitution. Type the answer clause that it gives, which starts with `yes`."],
    ["yes <- live(A)", "The head, `yes`, is not right."],
  ])("the typed answer clause %s", (typed, fault) => {
    expect(faultInAnswerClause(...stepped(), typed)).toBe(fault);
  });
});
