import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { finish } from "../../logic/task";
import { programs } from "../../logic/top-down/testing/programs";
import { ask, prepare, type RunOptions } from "../../logic/top-down/testing/run";
import { analyseFailure, type FailureReport } from "./missing-answer";
import { ATOMS, consequences, rule, textOf } from "./testing/clauses";
import { HOUSE } from "./testing/house";
import { followFailure } from "./failure-path";

function whyNot(text: string, asked: string, chosen: number[] = [], options?: RunOptions): FailureReport[] {
  const { program, query, knowledgeBase, settings } = prepare(text, asked, options);
  const path = followFailure(knowledgeBase, query, chosen, (goal) =>
    analyseFailure(program, goal, settings.replies),
  );
  return finish(path).findings.map(({ report }) => report);
}

const bodies = ({ attempts }: FailureReport) =>
  attempts.map(({ instances }) =>
    instances.map(({ parts }) => parts.map(({ state, text }) => `${state} ${text}`)),
  );

test("a missing fact in the house is at the end of the path", () => {
  const path = whyNot(HOUSE.replace("up(s3).", ""), "lit(l2)");
  expect(path.map(({ goal }) => goal)).toEqual([
    "lit(l2)",
    "live(l2)",
    "live(w4)",
    "connected_to(w4, Z)",
    "up(s3)",
  ]);
  expect(bodies(path[1]!)).toEqual([[["holds connected_to(l2, w4)", "fails live(w4)"]]]);
  expect(bodies(path[3]!)).toEqual([[["fails up(s3)", "unreached ok(s3)"]]]);
  expect(path[4]).toMatchObject({ outcome: "fails", attempts: [] });
});

test("a goal that held can be asked for the answers that it did not get", () => {
  const path = whyNot("p <- q(X) & r(X).\nq(a).\nq(b) <- s.\nr(b).", "p", [0]);
  expect(path[1]).toMatchObject({ goal: "q(X)", attempts: [{ outcome: "holds" }, { outcome: "fails" }] });
});

test("each set of bindings that gets furthest is shown, and a goal that waits is not blamed", () => {
  const [report] = whyNot("p <- ~t(X) & q(X) & r(X). q(a). q(b). q(c). t(c).", "p");
  expect(bodies(report!)[0]).toEqual([
    ["holds ¬t(a)", "holds q(a)", "fails r(a)"],
    ["holds ¬t(b)", "holds q(b)", "fails r(b)"],
  ]);
});

test("a negation that fails leads to what can be proved", () => {
  expect(whyNot("p <- ~q. q.", "p").map(({ goal, outcome }) => `${goal} ${outcome}`)).toEqual([
    "p fails",
    "¬q fails",
    "q holds",
  ]);
});

test("a cut rules out the later clauses", () => {
  const [report] = whyNot("p :- !, fail.\np.", "p");
  expect([report!.outcome, ...report!.attempts.map(({ outcome }) => outcome)]).toEqual([
    "fails",
    "fails",
    "ruled-out",
  ]);
});

test("a loop is not a no, and hides nothing about the other clauses", () => {
  const text = "path(X, Y) <- path(X, Z) & edge(Z, Y). path(X, Y) <- edge(X, Y). edge(a, b).";
  const [report] = whyNot(text, "path(a, c)");
  expect(report!.outcome).toBe("unsettled");
  expect(bodies(report!)).toEqual([[["holds path(a, b)", "unsettled edge(b, c)"]], [["fails edge(a, c)"]]]);
  expect(whyNot(text, "path(a, b)")[0]!.outcome).toBe("holds");
  expect(whyNot("p <- ~p.", "p")[0]!.outcome).toBe("unsettled");
});

test("replies, questions, errors and conflicts are told apart", () => {
  expect(whyNot("p <- q. askable q.", "p", [], { replies: [["q", "no"]] }).at(-1)!.kind).toBe("denied");
  expect(whyNot("p <- q. askable q.", "p")[0]!.outcome).toBe("unsettled");
  expect(whyNot("p <- X > 1.", "p")[0]!.outcome).toBe("unsettled");
  expect(whyNot("p <- q. false <- q. assumable q.", "p")[0]!.attempts[0]!.outcome).toBe("inconsistent");
});

describe("near misses", () => {
  test.each([
    ["conected(a, b).", "connected(a, b)", ["name", "connected", "conected"]],
    ["live(outsde).", "live(outside)", ["spelling", "outside", "outsde"]],
    ["wire(a, b, c).", "wire(a, b)", ["arity", "2", "3"]],
    ["wire(b, a).", "wire(a, b)", ["swapped", "b", "a"]],
    ["wire(a, c). wire(d, e).", "wire(a, b)", ["argument", "b", "c"]],
    ["live(X) <- fail. lvie(a).", "live(a)", ["name", "live", "lvie"]],
  ])("%s for %s", (text, asked, expected) => {
    const misses = whyNot(text, asked)[0]!.nearMisses;
    expect(misses.map(({ kind, wanted, written }) => [kind, wanted, written])).toEqual([expected]);
  });

  test("a head's variable is not taken for an argument in the wrong place", () => {
    const misses = whyNot("parent(bob, Cy).", "parent(ann, Y)")[0]!.nearMisses;
    expect(misses.map(({ kind }) => kind)).not.toContain("swapped");
  });
});

test("the path of an atom that does not follow ends at one without clauses", () => {
  const property = fc.property(fc.array(rule), fc.nat(ATOMS - 1), (rules, atom) => {
    const follows = consequences(rules);
    const path = whyNot(textOf(rules), `p${atom}`);
    const numbers = path.map(({ goal }) => Number(goal.slice(1)));
    expect(path.map(({ outcome }) => outcome)).toEqual(
      numbers.map((n) => (follows.has(n) ? "holds" : "fails")),
    );
    expect(rules.some(({ head }) => head === numbers.at(-1))).toBe(follows.has(atom));
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});

test("an account agrees with the search, whatever control the program uses", () => {
  const property = fc.property(
    programs("control"),
    fc.constantFrom("p3(A, B)", "p3(a, b)"),
    (text, asked) => {
      const { answers, ending } = ask(text, asked);
      fc.pre(ending.kind === "exhausted");
      expect(whyNot(text, asked)[0]!.outcome).toBe(answers.length > 0 ? "holds" : "fails");
    },
  );
  fc.assert(property, { seed: 4, numRuns: 200 });
});
