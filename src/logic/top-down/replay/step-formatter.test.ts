import { expect, test } from "vitest";
import { derive } from "../testing/run";

const WIRES = `live(Y) ← connected_to(Y, Z) ∧ live(Z).
live(outside).
connected_to(w6, w5).
connected_to(w5, outside).`;

test("the two wires are derived as on the slide", () => {
  const { lines, steps } = derive(WIRES, "live(A)");
  expect(lines).toEqual([
    "yes(A) ← live(A)",
    "yes(A) ← connected_to(A, Z₁) ∧ live(Z₁)",
    "yes(w6) ← live(w5)",
    "yes(w6) ← connected_to(w5, Z₂) ∧ live(Z₂)",
    "yes(w6) ← live(outside)",
    "yes(w6) ←",
  ]);
  expect(steps.map(({ unifier }) => unifier)).toEqual([
    "{Y₁/A}",
    "{A/w6, Z₁/w5}",
    "{Y₂/w5}",
    "{Z₂/outside}",
    "{}",
  ]);
  expect(steps[2]).toMatchObject({
    selected: "live(w5)",
    clause: "live(Y₂) ← connected_to(Y₂, Z₂) ∧ live(Z₂)",
    place: { line: 1 },
  });
});

test("a unifier binds a query's variable to a term of the renamed clause", () => {
  const text = "app(nil, Z, Z). app(cons(A, X), Y, cons(A, Z)) <- app(X, Y, Z).";
  const { steps } = derive(text, "app(cons(a, nil), nil, L)");
  expect(steps.map(({ unifier }) => unifier)).toEqual([
    "{A₁/a, X₁/nil, Y₁/nil, L/cons(a, Z₁)}",
    "{Z₂/nil, Z₁/nil}",
  ]);
});

test("a library predicate is one step, unless it is opened", () => {
  const text = "p(X) <- member(X, [a, b, c]) & q(X). q(c).";
  expect(derive(text, "p(W)").lines).toEqual([
    "yes(W) ← p(W)",
    "yes(W) ← member(W, [a, b, c]) ∧ q(W)",
    "yes(c) ← q(c)",
    "yes(c) ←",
  ]);
  expect(derive(text, "p(W)").steps[1]).toMatchObject({ kind: "library", unifier: "{W/c}" });
  expect(derive(text, "p(W)", { openLibrary: true }).lines.length).toBeGreaterThan(5);
});

test("a conditional shows no goal that the user did not write", () => {
  const { lines } = derive("p(X) :- (q(X) -> r(X) ; s(X)). q(a). r(a). s(b).", "p(W)");
  expect(lines.slice(2)).toEqual(["yes(W) :- q(W), r(W)", "yes(a) :- r(a)", "yes(a) :-"]);
});

test("a waiting goal stays in the answer clause until it is decided", () => {
  const { lines, formatter, derivation } = derive("seat(s1). seat(s2). taken(s1).", "~taken(S) & seat(S)");
  expect(lines).toEqual(["yes(S) ← ¬taken(S) ∧ seat(S)", "yes(s2) ← ¬taken(s2)", "yes(s2) ←"]);
  expect(formatter.answerClause(derivation.nodes[0]!).goals.map(({ waiting }) => waiting)).toEqual([
    true,
    false,
  ]);
});
