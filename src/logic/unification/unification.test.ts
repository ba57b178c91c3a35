import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readKnowledgeBase } from "../knowledge-base/read";
import { displayOf } from "../syntax/write/display";
import { finish } from "../task";
import { Bindings } from "../terms/bindings";
import { Compound, type Term } from "../terms/term";
import { snapshot, variablesOf } from "../terms/variables";
import { showOutcome, showState, showVerdict } from "../../teaching/unification/shown-steps";
import { afterSteps, unifyStepwise } from "./algorithm";
import { firstDifference } from "./difference";
import { apply } from "./substitution";
import { readSubstitution } from "../../teaching/unification/typed-substitution";
import { readTypedTerms } from "../../teaching/unification/typed-terms";
import { judge } from "../../teaching/unification/verdict";

const EMPTY = finish(readKnowledgeBase(""));
const PAGE = { display: displayOf(EMPTY), listLength: 800 };
const SLIDE = ["p(A, b, C, D)", "p(X, Y, Z, e)"] as const;

function unify(...texts: readonly [string, string]) {
  const [first, second] = readTypedTerms(texts, EMPTY);
  return finish(unifyStepwise(first!.term!, second!.term!));
}

function trial(terms: readonly [string, string], text: string) {
  const unification = unify(...terms);
  const variables = variablesOf(new Compound("=", [unification.first, unification.second]));
  const typed = readSubstitution(text, EMPTY, variables);
  return "problem" in typed ? typed : showVerdict(unification, typed.substitution, PAGE);
}

const rulesOf = (first: string, second: string) => unify(first, second).steps.map(({ rule }) => rule.kind);

describe("the algorithm", () => {
  test("gives the slide's σ₁", () => {
    expect(showOutcome(unify(...SLIDE), PAGE)).toEqual({
      kind: "unified",
      unifier: "{X/A, Y/b, Z/C, D/e}",
      instance: "p(A, b, C, e)",
    });
  });

  test("applies each binding to the equations left and to the substitution so far", () => {
    const unification = unify("p(X, Y, X)", "p(f(Y), a, Z)");
    const states = [0, 1, 2, 3, 4].map((step) => showState(unification, step, PAGE));
    expect(states.map(({ equations, substitution }) => [equations.join(", "), substitution])).toEqual([
      ["p(X, Y, X) = p(f(Y), a, Z)", "{}"],
      ["X = f(Y), Y = a, X = Z", "{}"],
      ["Y = a, f(Y) = Z", "{X/f(Y)}"],
      ["f(a) = Z", "{X/f(a), Y/a}"],
      ["", "{X/f(a), Y/a, Z/f(a)}"],
    ]);
    expect(states[2]!.rule).toEqual({ kind: "bind", sentence: "Replace `X` by `f(Y)` everywhere." });
  });

  test.each([
    ["p(X, X)", "p(a, b)", ["decompose", "bind", "clash"]],
    ["f(a)", "f(a, b)", ["clash"]],
    ["3", "3.0", ["clash"]],
    ["lt(X, s(X))", "lt(Y, Y)", ["decompose", "bind", "occurs-check"]],
    ["p(f(a), X)", "p(f(a), X)", ["delete"]],
    ["p(_, _)", "p(a, b)", ["decompose", "bind", "bind"]],
  ])("%s and %s take the steps %j", (first, second, rules) => {
    expect(rulesOf(first, second)).toEqual(rules);
  });

  test("leaves the equation that stops it standing", () => {
    expect(showState(unify("lt(X, s(X))", "lt(Y, Y)"), 3, PAGE)).toMatchObject({
      equations: ["s(X) = X"],
      rule: { sentence: expect.stringContaining("`X` occurs inside `s(X)`") },
    });
  });

  test("keeps terms that double at each step small, in memory and on the page", () => {
    const chain = (name: string, write: (i: number) => string) =>
      Array.from({ length: 200 }, (_, i) => write(i).replaceAll("#", name)).join();
    const variables = (name: string) => chain(name, (i) => `#${i + 1}`);
    const doubled = (name: string) => chain(name, (i) => `f(#${i},#${i})`);
    const unification = unify(
      `p(${variables("X")},${variables("Y")},X200)`,
      `p(${doubled("X")},${doubled("Y")},Y200)`,
    );
    expect(unification.unified).toBe(true);
    expect(unification.steps.length).toBeLessThan(1000);
    const shown = [showOutcome(unification, PAGE), showState(unification, 450, PAGE)];
    expect(JSON.stringify(shown).length).toBeLessThan(8000);
  });
});

describe("typed terms", () => {
  test("keep Z₁ and Z1 apart, and subscripts as subscripts", () => {
    expect(showOutcome(unify("p(Z1, Z₁, 'Z₁', w₅)", "p(a, b, Y₁₂, w5)"), PAGE)).toMatchObject({
      unifier: "{Z1/a, Z₁/b, Y₁₂/'Z₁'}",
    });
  });

  test("bind the later renaming, as a derivation does, on whichever side it stands", () => {
    expect(showOutcome(unify("p(A, Y₂)", "p(Y₁, Z₁)"), PAGE)).toMatchObject({ unifier: "{Y₁/A, Y₂/Z₁}" });
  });

  test.each([
    ["p([a, b, …])", "left out"],
    ["p(a", "("],
    [`p(${"a,".repeat(10_000)}a)`, "20,000"],
  ])("say what is wrong (%#)", (text, words) => {
    expect(readTypedTerms([text], EMPTY)[0]!.problem).toContain(words);
  });
});

describe("a substitution", () => {
  test.each([
    ["σ₁ = {X/A, Y/b, Z/C, D/e}", "most-general", undefined],
    ["σ₂ = {A/X, Y/b, C/Z, D/e}", "most-general", "{A/X, C/Z}"],
    ["σ₃ = {A/V, X/V, Y/b, C/W, Z/W, D/e}", "most-general", "{A/V, C/W}"],
    ["σ₄ = {A/a, X/a, Y/b, C/c, Z/c, D/e}", "unifier", "{A/a, C/c}"],
    ["σ₅ = {X/A, Y/b, Z/A, C/A, D/e}", "unifier", "{C/A}"],
    ["σ₆ = {X/A, Y/b, Z/C, D/e, W/a}", "unifier", "{W/a}"],
    ["σ₇ = {Y/b, D/e}", "not-a-unifier", undefined],
    ["σ₈ = {X/a, Y/b, Z/c, D/e}", "not-a-unifier", undefined],
  ])("%s is %s, as on the slide", (text, kind, rest) => {
    expect(trial(SLIDE, text)).toMatchObject({ kind, rest });
  });

  test.each([
    ["{A/a, X/a, Y/b, Z/C, D/e}", "replaces `A` by `a`"],
    ["{X/A, Y/b, Z/A, C/A, D/e}", "makes `A` and `C` the same"],
    ["{X/A, Y/b, Z/C, D/e, W/a}", "`W`, which occurs in neither"],
    ["{Y/b, D/e}", "one has `A` where the other has `X`"],
  ])("%s has its reason", (text, words) => {
    expect(trial(SLIDE, text)).toMatchObject({ reason: expect.stringContaining(words) });
  });

  test("is applied simultaneously", () => {
    expect(trial(["p(X, Y)", "q(X)"], "X/Y, Y/f(X)")).toMatchObject({ first: "p(Y, f(X))", second: "q(Y)" });
  });

  test.each([
    [["a", "a"], "{}"],
    [["X", "-1"], "{X/-1}"],
    [["X", "6 / 2 + 1"], "{X/6/2+1}"],
    [["X", "f(',', [a, b])"], "{X/f(',', [a, b])}"],
    [["X", "a"], "{X/a, W/W}"],
    [["p(Z₁)", "p(a)"], "{Z1/a}"],
    [["p(Z₁, Z1)", "p(a, b)"], "{Z1/b, Z₁/a}"],
    [["p(_, X)", "p(a, X)"], "{_A/a, X/_}"],
  ] as const)("for %j, %s is most general", (terms, text) => {
    expect(trial(terms, text)).toMatchObject({ kind: "most-general" });
  });

  test.each([
    ["{X/a, X/b}", "`X` is on the left twice"],
    ["{b/Y}", "a constant on the left"],
    ["{f(X)/Y}", "a compound term on the left"],
    ["{X = a}", "not a pair"],
    ["{X/a", "needs a `}`"],
    ["{X/a,}", "missing"],
    ["{X/}", "needs a term"],
    ["{/a}", "needs a variable"],
    ["{X/f(a}", "In `X/f(a`"],
  ])("%s is malformed", (text, words) => {
    expect(trial(SLIDE, text)).toEqual({ problem: expect.stringContaining(words) });
  });
});

describe("on random terms", () => {
  const { term } = fc.letrec<{ term: string }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("X", "Y", "Z", "U", "V", "a"),
      fc.tuple(tie("term"), tie("term")).map(([left, right]) => `f(${left}, ${right})`),
    ),
  }));
  const same = (left: Term, right: Term) => firstDifference(left, right) === undefined;

  test("it agrees with the engine, and its unifier is judged most general", () => {
    const agrees = (first: string, second: string) => {
      const unification = unify(first, second);
      const [left, right] = (snapshot(new Compound("=", [unification.first, unification.second])) as Compound)
        .args;
      expect(unification.unified).toBe(new Bindings().unify(left!, right!));
      if (!unification.unified) return;
      const { unifier } = showOutcome(unification, PAGE) as { unifier: string };
      expect(trial([first, second], unifier)).toMatchObject({ kind: "most-general", rest: undefined });
    };
    fc.assert(fc.property(term, term, agrees), { seed: 5, numRuns: 300 });
  });

  test("every unifier is the most general one followed by the rest", () => {
    const factors = (first: string, second: string, value: string) => {
      const [left, right, extra] = readTypedTerms([first, second, value], EMPTY).map(({ term }) => term!);
      const unification = finish(unifyStepwise(left!, right!));
      fc.pre(unification.unified);
      const variables = variablesOf(new Compound("=", [left!, right!]));
      const theta = afterSteps(unification, Infinity, () => variables.map((one) => apply(one, new Map())));
      const special = new Map(variables.slice(0, 2).map((variable) => [variable, extra!]));
      const sigma = new Map(variables.map((variable, i) => [variable, apply(theta[i]!, special)]));
      const verdict = judge(unification, sigma);
      if (verdict.kind === "not-a-unifier") return false;
      return variables.every((variable, i) => same(apply(theta[i]!, verdict.rest), sigma.get(variable)!));
    };
    expect(fc.check(fc.property(term, term, term, factors), { seed: 5, numRuns: 300 }).failed).toBe(false);
  });
});
