import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../../logic/task";
import { KINDS } from "../sheets/sheet";
import { publish } from "./publish";
import { markAnswer } from "./questions";
import { ANCESTORS, checked, markerFor, MUMS, PICNIC, sheetOf } from "./testing/asking";

test.each<[string, [string, string][], number, string]>([
  [
    "a wrong solution",
    [
      ["question mgu", "f(X)\nf(a)"],
      ["solution", "{X/b}"],
    ],
    10,
    "This solution is wrong",
  ],
  [
    "a solution that loops",
    [
      ["question clauses", "?p."],
      ["solution", "p <- p."],
    ],
    9,
    "does not end",
  ],
  [
    "a solution with an error",
    [
      ["question clauses", "?p."],
      ["solution", "q.\np <- (q."],
    ],
    11,
    "The solution has an error",
  ],
  ["no solution", [["question clauses", "?p."]], 5, "needs a `solution`"],
  ["no query", [["question derivation", ""]], 5, "needs a query"],
  ["a query with an error", [["question answers", "?p(."]], 6, "cannot be read"],
  [
    "a knowledge base with an error",
    [
      ["kb", "a.\nb <- ."],
      ["question consequences", ""],
    ],
    7,
    "knowledge base has an error",
  ],
  [
    "a trial with an error",
    [
      ["question clauses", "?p."],
      ["solution", "p."],
      ["trial", "q(."],
    ],
    14,
    "The trial has an error",
  ],
  [
    "an infinite model",
    [
      ["kb", "n(0). n(s(X)) <- n(X)."],
      ["question consequences", ""],
    ],
    9,
    "infinite",
  ],
  [
    "nothing to derive",
    [
      ["kb", "a <- b."],
      ["question derivation", "?a."],
    ],
    9,
    "has no derivation",
  ],
  [
    "nothing that fails",
    [
      ["kb", "a."],
      ["question failing-derivation", "?a."],
    ],
    9,
    "fails",
  ],
  [
    "no such model",
    [
      ["kb", "a."],
      ["question model", "~a"],
    ],
    9,
    "No interpretation",
  ],
  [
    "a model beyond Datalog",
    [
      ["kb", "a(f(b))."],
      ["question model", ""],
    ],
    9,
    "function symbols",
  ],
  ["one term", [["question mgu", "p(X)"]], 5, "two terms"],
  ["no assumables", [["question conflicts", ""]], 5, "assumable"],
])("%s is an error, with its line", (_, blocks, line, words) => {
  expect(checked(sheetOf(...blocks)).problems.filter(({ severity }) => severity === "error")).toMatchObject([
    { line, message: expect.stringContaining(words) },
  ]);
});

test.each([
  [MUMS, "?anc(X, Y).\n?anc(cleo, _)\n?anc(ada, cleo).", ANCESTORS, "anc(X, Y) <- mum(X, Y)."],
  ["p(a).", "?p(X).", "p(b).", "p(c)."],
  ["", "?same(A, B, C).", "same(X, X, f(Y, A, _)).", "same(X, Y, f(_, _, _))."],
  [
    "",
    "?t(T).",
    "t((a & b)). t((x = y)). t('A b'). t(\"s\"). t(-1). t([1.5|_]). t(- a). t(yes). t(and). t({a}). t((a :- b)). t(=).",
    "t(a).",
  ],
  ["", "?other(X, Y).", "other(X, Y) <- X \\= Y.", "other(X, Y)."],
  ["assumable ok(a), ok(b).", "?false.", "false <- ok(b) & ok(a).", "false <- ok(a)."],
  [
    "",
    "?count(20000).",
    "count(0). count(N) <- N > 0 & M is N - 1 & count(M) & N > 0 & N > 0 & N > 0 & N > 0.",
    "count(0).",
  ],
])("the students' copy checks clauses without the solution: %s %s", (kb, queries, solution, slip) => {
  const copy = publish(checked(sheetOf(["kb", kb], ["question clauses", queries], ["solution", solution])));
  expect(copy).not.toContain("solution");
  expect(publish(checked(copy))).toBe(copy);
  const mark = markerFor(copy);
  expect([mark(solution).feedback, mark(slip).verdict === "right"]).toEqual(["Right.", false]);
});

const FAMILY = `${MUMS}\n${ANCESTORS}`;
const QUESTIONS: Record<string, [kb: string, problem: string]> = {
  answers: [FAMILY, "?anc(X, Y)."],
  consequences: [FAMILY, ""],
  "bottom-up": [FAMILY, ""],
  derivation: [FAMILY, "?anc(X, cleo) & anc(ada, X)."],
  "failing-derivation": [FAMILY, "?anc(ada, Y)."],
  model: [FAMILY, "mum(cleo, ada), ~mum(ada, ada)"],
  "non-model": [PICNIC, "sunny, weekend, dry, free, picnic"],
  interpretation: ["", "a <- b\nb, ~c"],
  mgu: ["", "p(X, f(Y), Y)\np(a, Z, g(X))"],
  substitution: ["", "q(X, Y, Z)\nq(Y, X, a)"],
  conflicts: ["assumable ok(a), ok(b). false <- ok(a) & ok(b).", ""],
  diagnoses: ["assumable ok(a), ok(b). false <- ok(a) & ok(b).", ""],
};

test.each(KINDS.filter((kind) => QUESTIONS[kind]))(
  "%s: Hornbook's own solution is right, and no text breaks the marker",
  (kind) => {
    const [kb, problem] = QUESTIONS[kind]!;
    const [prepared] = checked(sheetOf(["kb", kb], [`question ${kind}`, problem])).questions;
    const solution = finish(prepared!.marker!.solve())!;
    expect(finish(markAnswer(prepared!, solution)).feedback).toBe("Right.");

    const words = fc.constantFrom(
      ..."yes ( ) { } [ ] , . <- & ~ = / X Y a ada anc( mum( ok(a) 1 ' \n ? ; D φ( assuming % γ₀: ` none".split(
        " ",
      ),
    );
    const slip = fc.tuple(fc.nat(solution.length), fc.nat(8), fc.array(words, { maxLength: 6 }));
    fc.assert(
      fc.property(slip, ([at, cut, typed]) => {
        const { score } = finish(
          markAnswer(prepared!, solution.slice(0, at) + typed.join(" ") + solution.slice(at + cut)),
        );
        return score >= 0 && score <= 1;
      }),
      { seed: 1, numRuns: 300 },
    );
  },
);
