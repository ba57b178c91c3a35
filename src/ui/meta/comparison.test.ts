import { expect, test } from "vitest";
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { shipped } from "../../teaching/meta/testing/levels";
import { finish } from "../../logic/task";
import { DEFAULT_SETTINGS } from "../../logic/top-down/settings";
import { compare } from "../../worker/services/meta";
import { Session } from "../../worker/session";
import { absence, differenceOf } from "./wording";

function comparison(text: string, query: string, ids: string[], bound = 0) {
  const session = new Session(finish(readKnowledgeBase(text)), { query, settings: DEFAULT_SETTINGS });
  const interpreters = ids.map((id) => shipped(id));
  const result = finish(
    compare(session, { interpreters, withOwn: true, bound, limits: { maxSteps: 2_000, maxAnswers: 10 } }),
  );
  if (result.kind !== "compared") throw new Error(result.kind === "refused" ? result.reason : result.kind);
  const { runs, answers } = result;
  return {
    asked: runs.map(({ asked }) => asked),
    rows: answers.map(({ label, found }) => [
      label,
      ...runs.map((run, i) => found[i] ?? absence(run, undefined).text),
    ]),
    differences: runs.map((_, column) => differenceOf(runs, answers, column)),
  };
}

test("clauses enlarge what is provable, and conditions shrink it", () => {
  const { rows, differences } = comparison("p(a). p(b) :- q. p(c) :- (r ; q, q). q.", "p(X)", [
    "vanilla",
    "disjunction",
    "bounded",
  ]);
  expect(rows).toEqual([
    ["X = a", "", "", ""],
    ["X = b", "", "", "not provable"],
    ["X = c", "not provable", "", "not provable"],
  ]);
  expect(differences).toEqual([undefined, "1 more", "1 fewer"]);
});

test("a search that has paused has not said no", () => {
  const { rows, differences } = comparison("p <- p. p.", "p", ["vanilla", "bounded"]);
  expect(rows).toEqual([["", "not known: paused", ""]]);
  expect(differences).toEqual([undefined, undefined]);
});

test("the editor's own interpreter takes part, whichever level the query is of", () => {
  const text =
    "go(true). go(oand(A, B)) <- go(A) & go(B). go(H) <- H \\= p(b) & clause(H, B) & go(B). clause(p(a), true). clause(p(b), true).";
  for (const query of ["p(X) & p(a)", "go(oand(p(X), p(a)))"]) {
    const { asked, rows } = comparison(text, query, ["vanilla"]);
    expect(asked).toEqual(["prove(p(X) & p(a))", "go(oand(p(X), p(a)))"]);
    expect(rows).toEqual([
      ["X = a", "", ""],
      ["X = b", "", "not provable"],
    ]);
  }
});

test("a general answer covers its instances, and says what was delayed", () => {
  expect(comparison("ok(s1).", "ok(S)", ["vanilla", "delaying"]).rows).toEqual([
    ["S = s1", "", "Delayed = []"],
    ["", "not provable", "Delayed = [ok(S)]"],
  ]);
  expect(comparison("p(X). p(a) <- (q ; q). q.", "p(X)", ["vanilla", "disjunction"]).rows[1]).toEqual([
    "X = a",
    "",
    "",
  ]);
});

test("an interpreter over Prolog's clause/2 is given commas", () => {
  const text = "s(true) :- !. s((A, B)) :- !, s(A), s(B). s(H) :- clause(H, B), s(B). p(a). q(a).";
  expect(comparison(text, "p(X), q(X)", ["vanilla"]).rows).toEqual([["X = a", "", ""]]);
});

test("a cut is refused, and so is a query without a base-level goal", () => {
  expect(() => comparison(`${shipped("vanilla").text} a ⇐ true.`, "prove(G)", [])).toThrow(
    "names no base-level goal",
  );
  expect(() => comparison("p :- !.", "p", ["vanilla"])).toThrow("a cut (!) in line 1");
});
