import { expect, test } from "vitest";
import { KNOWN } from "../../lessons/interpreters";
import { ask } from "../../logic/top-down/testing/run";
import { lifted, lowered, shipped } from "./testing/levels";

const TEXT = `% The lights.
lit(L) ←   % a rule
    light(L) ∧
    ok(L) ∧ /* and */ live(L).
light(l1).  ok(X).
live(l1).
?lit(L) ∧ ok(L).
`;

test("lifting changes the symbols, and keeps comments and layout", () => {
  expect(lifted(TEXT, "? lit(L).")).toMatchObject({
    text: `${shipped("vanilla").text}
% The lights.
lit(L) ⇐   % a rule
    light(L) &
    ok(L) & /* and */ live(L).
light(l1) ⇐ true.  ok(X) ⇐ true.
live(l1) ⇐ true.
?prove(lit(L) & ok(L)).
`,
    query: "prove(lit(L))",
    clauses: 4,
    notes: [],
  });
  expect(lifted(TEXT, "lit(L)", shipped("vanilla", "clause")).text).toContain(`% The lights.
clause(lit(L),   % a rule
    oand(light(L),
    oand(ok(L), /* and */ live(L)))).
clause(light(l1), true).  clause(ok(X), true).`);
});

test.each(KNOWN)("$title in the $form form answers, and is lowered again", (interpreter) => {
  for (const text of [
    TEXT,
    "lit(L) <- light(L) & ok(L).\nlight(l1). ok(l1).",
    "lit(L) :- light(L), ok(L).\nlight(l1). ok(l1).",
  ]) {
    const up = lifted(text, "lit(L)", interpreter);
    const { answers, knowledgeBase } = ask(up.text, up.query);
    expect(answers[0]).toContain("prove(lit(l1)");
    expect(knowledgeBase.diagnostics).toEqual([]);
    expect(lowered(up)).toMatchObject({ text, query: "lit(L)", notes: [] });
  }
});

test.each([
  [":- op(40, xfy, &).\np(X) :- X = 1, q.\nq.", "p(X)"],
  ["p(X):-q,X=1;X=2.\nq.", "p(X), q"],
  ["':-'(p(X), ','(q, X = 1)).\nq :- true.", "p(X)"],
  ["# A title\ntell p(a & b)", "p(X)"],
])("%j lifts in both forms", (text, query) => {
  for (const form of ["arrow", "clause"] as const) {
    const up = lifted(text, query, shipped("built-in", form));
    const values = (source: string, asked: string) => {
      const { search, display } = ask(source, asked);
      return search.answers.map((answer) => answer.values.map(display.term));
    };
    expect(values(up.text, up.query)).toEqual(values(text, query));
    const down = lowered(up);
    expect(values(down.text, down.query)).toEqual(values(text, query));
    expect(values(text, query)).not.toEqual([]);
  }
});

test("an interpreter's variables keep clear of the query's", () => {
  expect(lifted("p(a).", "p(Proof)", shipped("proof-tree")).query).toBe("tprove(p(Proof), Proof1)");
});

test("lifting again changes the interpreter", () => {
  const first = lifted(TEXT, "lit(L)");
  const bounded = shipped("bounded", "clause");
  expect(lifted(first.text, first.query, bounded)).toEqual(lifted(TEXT, "lit(L)", bounded));
});

test.each([
  ["a.\nb :- a, !.", "a cut (!) in line 2"],
  ["a :- (b -> c ; d).", "an if-then-else (->) in line 1"],
  ["a.\nb(.", "an error in line 2"],
  ["% nothing", "no clauses"],
  ["go(true). go(H) <- (H <= B) & go(B). a <= true.", "an interpreter of its own"],
])("%j is refused", (text, reason) => {
  expect(() => lifted(text, "")).toThrow(reason);
});

test("an interpreter to which a clause was added is one's own, and stays whole", () => {
  const { text, query } = lifted("a.", "a");
  const added = "prove((A ∨ B)) ← prove(A).";
  expect(lowered({ text: `${text}\n${added}`, query }).text).toBe(`${shipped("vanilla").text}\na.\n${added}`);
});

test("what the interpreter lacks is named", () => {
  const text = "p(X) <- (q ; X is 1) & ~q. q. askable r.";
  expect(lifted(text, "").notes.join(" ")).toMatch(/no clause for disjunction, “is”, negation.*Askables/);
  expect(lifted(text, "", shipped("disjunction")).notes[0]).toContain("no clause for negation.");
});

test("lowering brackets what needs it, and keeps an interpreter of one's own", () => {
  const own = "go(true).\ngo(H) <- clause(H, B) & go(B).\n";
  const down = lowered({
    text: `${own}clause(a, oand(oand(b, ~oand(b, c)), b ; c)).\nclause(b, % why\n true).`,
    query: "go(oand(a, b))",
  });
  expect(down.text).toBe(`${own}a <- (b & ~(b & c)) & (b ; c).\nb % why\n .`);
  expect(down.query).toBe("a & b");
  expect(down.notes).toHaveLength(1);
  expect(() => lowered({ text: "a.", query: "" })).toThrow("no base-level clauses");
});
