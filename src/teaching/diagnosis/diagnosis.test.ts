import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../../logic/task";
import { prepare, type RunOptions } from "../../logic/top-down/testing/run";
import { conflictsOf, diagnosesOf, explain } from "./diagnosis";
import { minimalHittingSets } from "./minimal-sets";
import { consequences, rule, textOf } from "../debugging/testing/clauses";
import { DARK_HOUSE } from "../debugging/testing/house";

function diagnose(text: string, asked = "true", options?: RunOptions) {
  const { program, query, settings } = prepare(text, asked, options);
  const conflicts = finish(conflictsOf(program, settings));
  const written = (sets: readonly (readonly string[])[]) => sets.map((set) => set.join(" ")).sort();
  const explanations = finish(explain(program, query, settings)).found;
  return {
    ending: conflicts.ending.kind,
    conflicts: written(conflicts.found.map(({ assumed }) => assumed)),
    diagnoses: written(finish(diagnosesOf(conflicts)).found),
    explanations: written(explanations.map(({ assumed }) => assumed)),
  };
}

test("the dark house has two conflicts and seven diagnoses", () => {
  expect(diagnose(DARK_HOUSE, "live(w1)")).toEqual({
    ending: "exhausted",
    conflicts: ["ok(cb1) ok(l1) ok(s1) ok(s2)", "ok(cb1) ok(l2) ok(s3)"],
    diagnoses: [
      "ok(cb1)",
      "ok(l1) ok(l2)",
      "ok(l1) ok(s3)",
      "ok(l2) ok(s1)",
      "ok(l2) ok(s2)",
      "ok(s1) ok(s3)",
      "ok(s2) ok(s3)",
    ],
    explanations: ["ok(cb1) ok(s1)"],
  });
});

test("explanations are minimal for each instance by itself", () => {
  expect(diagnose("p(1) <- a. p(2) <- a & b. p(1) <- a & b. assumable a, b.", "p(X)").explanations).toEqual([
    "a",
    "a b",
  ]);
});

test("a conflict beyond a loop is found, and the list is not called complete", () => {
  expect(diagnose("false <- q. q <- q & b. q <- a. assumable a, b.")).toMatchObject({
    conflicts: ["a"],
    ending: expect.stringMatching(/-limit$/),
  });
  expect(diagnose("false <- q. q <- a. assumable a.", "true", { depth: 1 }).ending).toBe("depth-bound");
});

test("too many derivations are said to be so", () => {
  const text = "false <- between(1, 6000, N) & a. false <- b. assumable a, b.";
  expect(diagnose(text)).toMatchObject({ ending: "answer-limit", conflicts: ["a"] });
});

test("too many diagnoses are said to be so", () => {
  const conflicts = Array.from({ length: 30 }, (_, i) => [`a${i}`, `b${i}`]);
  const { found, complete } = finish(minimalHittingSets(conflicts, 50));
  expect([found.length, complete]).toEqual([50, false]);
});

test("conflicts, diagnoses and explanations are those that brute force finds", () => {
  const assumables = [0, 1, 2, 3];
  const subsets = Array.from({ length: 16 }, (_, bits) => assumables.filter((atom) => bits & (1 << atom)));
  const minimal = (holds: (set: number[]) => boolean) =>
    subsets
      .filter((set) => holds(set) && set.every((atom) => !holds(set.filter((other) => other !== atom))))
      .map((set) => set.map((atom) => `p${atom}`).join(" "))
      .sort();
  // Repeats would only multiply the derivations, past the search's limit.
  const rules = fc.uniqueArray(
    rule.filter(({ body }) => body.length > 0 && body[0] !== body[1]),
    { minLength: 5, maxLength: 12, selector: (one) => textOf([one]) },
  );
  const property = fc.property(rules, (drawn) => {
    const conflicts = (set: number[]) => consequences(drawn, set).has(6);
    expect(diagnose(`${textOf(drawn)}\nfalse <- p6. assumable p0, p1, p2, p3.`, "p5")).toEqual({
      ending: "exhausted",
      conflicts: minimal(conflicts),
      diagnoses: minimal((set) => !conflicts(assumables.filter((atom) => !set.includes(atom)))),
      explanations: minimal((set) => consequences(drawn, set).has(5) && !conflicts(set)),
    });
  });
  fc.assert(property, { seed: 6, numRuns: 150 });
});
