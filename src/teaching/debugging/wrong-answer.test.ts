import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../../logic/task";
import { derive, type RunOptions } from "../../logic/top-down/testing/run";
import { consequences, rule, textOf } from "./testing/clauses";
import { HOUSE } from "./testing/house";
import { findBuggyClause } from "./wrong-answer";

/** Replies to every question, and gives what was asked and where it ended. */
function debug(text: string, query: string, isTrue: (key: string) => boolean, options?: RunOptions) {
  const { derivation } = derive(text, query, options);
  const verdicts: [string, boolean][] = [];
  for (;;) {
    const { suspects, finding } = finish(findBuggyClause(derivation, verdicts));
    if (finding.kind === "question") verdicts.push([finding.premise.key, isTrue(finding.premise.key)]);
    else return { asked: verdicts.map(([key]) => key), finding, line: suspects.at(-1)!.proved?.place.line };
  }
}

test("a wrong rule in the house is found by asking down the false atoms", () => {
  const planted = HOUSE.replace("(w1, w3) <- up(s1)", "(w1, w3) <- down(s1)");
  const falsehoods = ["live(l1)", "live(w0)", "live(w1)", "connected_to(w1,w3)"];
  const { asked, finding, line } = debug(planted, "lit(l1)", (key) => !falsehoods.includes(key));
  expect([finding.kind, line]).toEqual(["wrong-clause", 4]);
  expect(asked.slice(0, 4)).toEqual(["light(l1)", "ok(l1)", "live(l1)", "connected_to(l1,w0)"]);
});

test("a false fact is wrong without a question", () => {
  expect(debug("a.\nb.", "b", () => true)).toEqual({ asked: [], finding: { kind: "wrong-clause" }, line: 2 });
});

test("built-ins, the library, cuts and the branch not taken are not asked about", () => {
  const text = "p(X) :- member(X, [1]), X > 0, !, (r ; call(q)), dif(X, Y).\nq.";
  expect(debug(text, "p(X)", () => true)).toMatchObject({ asked: ["q"], line: 1 });
});

test("an atom is asked about once, whatever its variables are called", () => {
  expect(debug("p <- q(A) & q(B).\nq(X).", "p", () => true).asked).toEqual(["q(X1)"]);
});

test("a conjunction whose atoms are all true is a right answer", () => {
  expect(debug("a. b.", "a & b", () => true).finding.kind).toBe("right-answer");
});

test.each([
  ["p <- ~q(a).", { kind: "negation", inner: "q(a)" }],
  ["p :- (q(X) -> fail ; X = a).", { kind: "otherwise", inner: "q(X)" }],
  ["p <- findall(X, q(X), L).", { kind: "gathering", inner: "q(X)" }],
  ["p <- q. askable q.", { kind: "reply", key: "q" }],
  ["p <- q. assumable q.", { kind: "assumption", key: "q" }],
])("in %s no clause is blamed for a false premise", (text, premise) => {
  const { finding } = debug(text, "p", () => false, { replies: [["q", "yes"]] });
  expect(finding).toMatchObject({ kind: "false-premise", premise });
});

test("a planted wrong clause is always found by truthful replies", () => {
  const selection = fc.constantFrom("leftmost", "rightmost");
  const planted = fc.property(
    fc.array(rule, { minLength: 4 }),
    rule,
    fc.nat(),
    selection,
    (rules, wrong, at, select) => {
      const intended = consequences(rules);
      const place = at % rules.length;
      const buggy = rules.toSpliced(place, 0, wrong);
      const falsehoods = [...consequences(buggy)].filter((atom) => !intended.has(atom));
      fc.pre(falsehoods.length > 0);
      for (const atom of falsehoods) {
        const { finding, line } = debug(
          textOf(buggy),
          `p${atom}`,
          (key) => intended.has(Number(key.slice(1))),
          { select },
        );
        expect([finding.kind, line]).toEqual(["wrong-clause", place + 1]);
      }
    },
  );
  fc.assert(planted, { seed: 4, numRuns: 150 });
});
