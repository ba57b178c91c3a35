import { describe, expect, test } from "vitest";
import { finish } from "../../logic/task";
import { prepare } from "../../logic/top-down/testing/run";
import { findLoop } from "./loop";
import { loopFixesFor } from "./loop-fixes";

const LEFT = "path(X, Y) <- path(X, Z) & edge(Z, Y).\npath(X, Y) <- edge(X, Y).\nedge(a, b). edge(b, c).";

function loopIn(text: string, asked: string, steps = 20_000) {
  const { program, query, settings } = prepare(text, asked);
  const loop = finish(findLoop(program, query, settings, steps));
  return (
    loop && [loop.kind, ...loop.links.map(({ atom, place }) => `${atom} @${place?.line ?? "-"}`), loop.again]
  );
}

describe("a loop is found", () => {
  test.each([
    [LEFT, "path(a, W)", ["variant", "path(a, W) @1", "path(a, Z₁)"]],
    ["a <- b.\nb <- c & d.\nc <- b.", "a", ["variant", "b @2", "c @3", "b"]],
    ["r(X) <- e(X, Y) & r(Y).\ne(a, b). e(b, a).", "r(a)", ["variant", "r(a) @1", "r(b) @1", "r(a)"]],
    ["p <- ~q.\nq <- q.", "p", ["variant", "q @2", "q"]],
    ["p <- ~p.", "p", ["variant", "p @1", "¬p @-", "p"]],
    ["p(L) <- findall(X, q(X), L).\nq(a).\nq(X) <- q(X).", "p(L)", ["variant", "q(X₁) @3", "q(X₁)"]],
    ["p <- ~q & p.\nq <- fail.", "p", ["variant", "p @1", "p"]],
    ["p <- (fail ; call(p)).", "p", ["variant", "p @1", "p"]],
    ["p :- write(x), p, !.", "p", ["variant", "p @1", "p"]],
    ["p(X) <- p(s(X)).", "p(0)", ["growing", "p(0) @1", "p(s(0)) @1", "p(s(s(0)))"]],
    ["d(0).\nd(N) <- M is N - 1 & d(M).", "d(-1)", ["growing", "d(-1) @2", "d(-2) @2", "d(-3)"]],
  ])("%j", (text, asked, expected) => {
    expect(loopIn(text, asked)).toEqual(expected);
  });

  test.each([
    [
      "a path that is collected on a cycle",
      "r(X, P) <- e(X, Y) & r(Y, [X|P]). e(a, b). e(b, a).",
      "r(a, [])",
    ],
    ["a term that doubles", "p(X) <- p(f(X, X)).", "p(a)"],
    ["a guard that never fails", "up(N) <- N > 0 & M is N + 1 & up(M).", "up(1)"],
  ])("%s", (_, text, asked) => expect(loopIn(text, asked)?.[0]).toBe("growing"));

  test("in the library", () => expect(loopIn("", "append(X, Y, Z) & fail")?.[0]).toBe("variant"));

  test("after a long beginning", () => {
    const text = "d(0). d(N) <- N > 0 & M is N - 1 & d(M).\nq <- q.";
    expect(loopIn(text, "d(10000) & q", 1_000_000)).toEqual(["variant", "q @2", "q"]);
  });
});

test.each([
  ["counting down", "d(0). d(N) <- N > 0 & M is N - 1 & d(M).", "d(5000000)"],
  ["counting up to an argument", "u(N, N). u(I, N) <- J is I + 1 & u(J, N).", "u(0, 5000000)"],
  ["counting up to a fact", "u(I) <- top(I). u(I) <- J is I + 1 & u(J). top(5000000).", "u(0)"],
  ["counting up to an expression", "u(I) <- I < 10 ** 7 & J is I + 1 & u(J).", "u(0)"],
  ["an accumulator", "b(0, L, L). b(N, A, L) <- N > 0 & M is N - 1 & b(M, [N|A], L).", "b(900000, [], L)"],
  [
    "a list that is consumed",
    "r([], A, A). r([H|T], A, R) <- r(T, [H|A], R).",
    "numlist(1, 30000, L) & r(L, [], R)",
  ],
  ["backtracking", "", "numlist(1, 11, L) & permutation(L, P) & fail"],
  ["a repeated call", "t <- q & q. q <- r. r.", "between(1, 9000000, X) & t & fail"],
  [
    "a generator that is cut",
    "n(0). n(s(X)) :- n(X).",
    "between(1, 900000, I), once((n(X), X = s(s(0)))), fail",
  ],
  ["nested negations", "e(0). e(N) :- N > 0, M is N - 1, \\+ e(M).", "e(900000)"],
])("%s is no loop", (_, text, asked) => expect(loopIn(text, asked)).toBeUndefined());

describe("remedies", () => {
  function fixes(text: string, asked: string) {
    const { program, query, settings } = prepare(text, asked);
    return finish(loopFixesFor(program, query, settings, 0));
  }

  test("left recursion has all three", () => {
    expect(fixes(LEFT, "path(a, W)")).toEqual([
      { kind: "iterative-deepening", answers: 2, complete: false },
      { kind: "bound", depth: 3, answers: 2, complete: false },
      { kind: "minimal-model", answers: 2, complete: true },
    ]);
  });

  test.each([
    ["with a cut, only a bound", "p :- p, !. p.", ["bound"]],
    ["a cycle through negation has no model", "p <- ~p.", ["bound"]],
    ["deepening is no help where there is no answer", "p <- p.", ["bound", "minimal-model"]],
  ])("%s", (_, text, kinds) => expect(fixes(text, "p").map(({ kind }) => kind)).toEqual(kinds));
});
