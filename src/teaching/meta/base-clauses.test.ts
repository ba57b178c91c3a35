import { expect, test } from "vitest";
import { readQuery } from "../../logic/knowledge-base/query";
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { displayOf } from "../../logic/syntax/write/display";
import { finish } from "../../logic/task";
import { baseKnowledgeBase, baseQuery, hasBaseClauses } from "./base-clauses";

const TEXT = `prove(true).
a(X) <= b(X) & (c, true).
clause(b(oand(x, y)), oand(c, (d ; oand(e, f)))).
c <= true.
(d <= true) <- prove(true).
Anything <= true.`;
const meta = finish(readKnowledgeBase(TEXT));
const base = finish(baseKnowledgeBase(meta));
const ascii = displayOf(base, { style: "ascii" });

test("base-level clauses are the facts of either form with an atom as their head", () => {
  expect(base.clauses.map((clause) => ascii.clause(clause).replaceAll(" ", ""))).toEqual([
    "a(X)<-b(X)&c",
    "b(oand(x,y))<-c&(d;e&f)",
    "c",
  ]);
  expect(base.clauses.map(({ id, line }) => [id, line])).toEqual([
    [0, 2],
    [1, 3],
    [2, 4],
  ]);
  expect([hasBaseClauses(meta), hasBaseClauses(base)]).toEqual([true, false]);
});

test.each([
  ["a(Y)", "a(Y)"],
  ["prove(a(Y))", "a(Y)"],
  ["solve(3, oand(c, a(Y)), Tree)", "c & a(Y)"],
  ["prove(G)", undefined],
])("the base-level goal of %s is %s", (text, expected) => {
  const goal = baseQuery(readQuery(text, meta).query!, base);
  expect(goal && ascii.query(goal)).toBe(expected);
});
