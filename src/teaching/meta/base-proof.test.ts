import { describe, expect, test } from "vitest";
import { levels, shipped } from "./testing/levels";

const VANILLA = shipped("vanilla").text;
const WIRES = `live(W) ⇐ connected_to(W, W1) & live(W1).
live(outside) ⇐ true.
connected_to(w6, w5) ⇐ ok(cb2).
connected_to(w5, outside) ⇐ true.
ok(X) ⇐ true.
`;
const W6 = "live(w6)[connected_to(w6, w5)[ok(cb2)] live(w5)[connected_to(w5, outside) live(outside)]]";

describe("the text's walk through prove(live(w5))", () => {
  const { baseTree, length, base, view } = levels(VANILLA + WIRES, "prove(live(w5))");

  test("grows with each lookup", () => {
    expect(length).toBe(9);
    expect([0, 1, 2, 4, 5, 7, 8].map((step) => baseTree(step))).toEqual([
      "live(w5)?",
      "live(w5)?",
      "live(w5)[connected_to(w5, W1₂)? live(W1₂)?]",
      "live(w5)[connected_to(w5, W1₂)? live(W1₂)?]",
      "live(w5)[connected_to(w5, outside) live(outside)?]",
      "live(w5)[connected_to(w5, outside) live(outside)?]",
      "live(w5)[connected_to(w5, outside) live(outside)]",
    ]);
  });

  test("ties each step to an atom, and finds the one that splits", () => {
    expect([...base!.subjects]).toEqual([-1, 0, 0, 0, 1, 1, 1, 2, 2, 2]);
    expect(base!.splits).toEqual([3]);
    expect(view().atoms.map(({ step, state }) => [step, state])).toEqual([
      [2, "proved"],
      [5, "proved"],
      [8, "proved"],
    ]);
  });
});

test.each([
  ["bprove", shipped("bounded").text, "bprove(live(w6), 5)"],
  ["a proof term", shipped("proof-tree").text, "tprove(live(w6), T)"],
  [
    "other names, with the goal last",
    "why(nil, true). why(L + R, (P & Q)) <- why(L, P) & why(R, Q). why(by(G), G) <- find(G, Bd) & why(_, Bd). find(H, B) <- (H ⇐ B).",
    "why(T, live(w6))",
  ],
  [
    "a stack",
    "go([]). go([true | R]) <- go(R). go([(A & B) | R]) <- go([A, B | R]). go([H | R]) <- (H ⇐ B) & go([B | R]).",
    "go([live(w6)])",
  ],
  [
    "a queue, through the library",
    "go([]). go([true | R]) <- go(R). go([(A & B) | R]) <- append(R, [A, B], Q) & go(Q). go([H | R]) <- (H ⇐ B) & go([B | R]).",
    "go([live(w6)])",
  ],
  [
    "Prolog's control",
    "s(G) :- ( G = true -> true ; G = (A & B) -> maplist(s, [A, B]) ; (G <= Body), call(s, Body) ).",
    "s(live(w6))",
  ],
  [
    "goals that a built-in copies",
    "s(true). s((A & B)) <- s(A) & s(B). s(H) <- (H ⇐ B) & copy_term(B, C) & s(C) & unify(B, C). unify(X, Y) <- X =.. L & Y =.. L.",
    "s(live(w6))",
  ],
  ["a goal that a clause asks", `${VANILLA} main <- prove(live(w6)).`, "main"],
])("the tree is the same under %s", (_, interpreter, query) => {
  expect(levels(`${interpreter}\n${WIRES}`, query).baseTree()).toBe(W6);
});

test.each([
  [
    "clause and oand",
    `${shipped("vanilla", "clause").text} clause(a, oand(b, c)). clause(b, true). clause(c, b).`,
    "prove(a)",
    1,
  ],
  [
    "a conjunction of one's own",
    "p(true). p(both(A, B)) <- p(A) & p(B). p(H) <- (H ⇐ B) & p(B). a ⇐ both(b, c). b ⇐ true. c ⇐ b.",
    "p(a)",
    1,
  ],
  [
    "lists",
    "p([]). p([G | Gs]) <- (G ⇐ B) & append(B, Gs, N) & p(N). a ⇐ [b, c]. b ⇐ []. c ⇐ [b].",
    "p([a])",
    0,
  ],
  [
    "Prolog's clause/2",
    "p(true) :- !. p((A, B)) :- !, p(A), p(B). p(H) :- clause(H, B), p(B). a :- b, c. b. c :- b.",
    "p(a)",
    1,
  ],
])("bodies may be written with %s", (_, text, query, splits) => {
  const { baseTree, base } = levels(text, query);
  expect(baseTree()).toBe("a[b c[b]]");
  expect(base!.splits).toHaveLength(splits);
});

test("a disjunction has the side that was taken, and a built-in is a leaf", () => {
  const { baseTree, view } = levels(
    `${shipped("built-in").text} s(N) ⇐ e & (l ∨ m & N is 1 + 2). e ⇐ true. m ⇐ true.`,
    "prove(s(N))",
  );
  expect(baseTree()).toBe("s(3)[e l ∨ m ∧ 3 is 1 + 2[m 3 is 1 + 2]]");
  expect(view().atoms.map(({ kind }) => kind)).toEqual([
    "clause",
    "clause",
    "connective",
    "clause",
    "interpreter",
  ]);
  expect(view().atoms.every(({ state }) => state === "proved")).toBe(true);
});

test("a delayed goal is a leaf, though a clause for it exists", () => {
  const { baseTree, view } = levels(shipped("delaying").text + WIRES, "dprove(live(w6), [], D)");
  expect(baseTree()).toBe(W6);
  expect(view().atoms.find(({ label }) => label === "ok(cb2)")?.kind).toBe("interpreter");
});

test("a failing derivation is stuck at the atom without a clause", () => {
  expect(levels(`${VANILLA} a ⇐ b & c & b. b ⇐ true.`, "prove(a)").baseTree()).toBe("a[b c! b?]");
  expect(levels(`${VANILLA} a(1) ⇐ true.`, "prove(a(2))").baseTree()).toBe("a(2)!");
});

test("a goal that is still on an agenda is not proved", () => {
  const text =
    "p([]). p([G | Gs]) <- (G ⇐ B) & add(B, Gs, N) & p(N). add([], L, L). add([H | T], L, [H | R]) <- add(T, L, R). a ⇐ [b, c].";
  expect(levels(text, "p([a])").baseTree()).toBe("a[b! c?]");
});

test("of two atoms that look alike, the one that was selected by hand grows", () => {
  const { baseTree } = levels(`${VANILLA} a ⇐ b & b. b ⇐ c.`, "prove(a)", {
    choices: [2, 0, 1, [2, 1], [1, 1]],
  });
  expect(baseTree()).toBe("a[b? b[c?]]");
});

test("selecting from the right grows the tree from its leaves", () => {
  const { baseTree, length } = levels(
    `${VANILLA} a ⇐ b. b ⇐ true.`,
    "prove(a)",
    {},
    { select: "rightmost", strategy: "breadth-first" },
  );
  expect([baseTree(length - 1), baseTree()]).toEqual(["a? b", "a[b]"]);
});

test("a knowledge base with a clause/2 of its own grammar has no base level", () => {
  expect(levels("s(X) <- clause(X, []). clause([a], R) <- R = [].", "s([a])").base).toBeUndefined();
});

test("a derivation of over 10,000 steps is shown around its current atom", () => {
  const text = `${shipped("disjunction").text} n(2000) ⇐ true. n(N) ⇐ M is N + 1 & n(M).`;
  const { length, view } = levels(text, "prove(n(0))");
  const { atoms, size, current } = view(length, 50);
  expect([length, size, atoms.length]).toEqual([10_003, 4_001, 50]);
  expect(atoms.find(({ id }) => id === current)?.label).toBe("n(2000)");
});
