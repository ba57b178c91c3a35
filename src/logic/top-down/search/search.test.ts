import { describe, expect, test } from "vitest";
import { resultsOf } from "../../builtins/testing/results";
import { finish } from "../../task";
import { ask, prepare } from "../testing/run";

const NAT = "nat(z). nat(s(N)) <- nat(N).";

describe("pausing", () => {
  test.each(["depth-first", "breadth-first", "iterative-deepening"] as const)(
    "%s goes on where it paused",
    (strategy) => {
      const { search, display } = prepare(NAT, "nat(X)", { strategy });
      expect(finish(search.run({ maxSteps: 1000, maxAnswers: 2 }))).toEqual({ kind: "answer-limit" });
      expect(finish(search.run({ maxSteps: search.steps, maxAnswers: 50 }))).toEqual({ kind: "step-limit" });
      expect(finish(search.run({ maxSteps: 1000, maxAnswers: 4 }))).toEqual({ kind: "answer-limit" });
      expect(search.answers.map(({ values }) => display.term(values[0]!))).toEqual([
        "z",
        "s(z)",
        "s(s(z))",
        "s(s(s(z)))",
      ]);
    },
  );

  test("the step limit is exact, and holds inside a negation", () => {
    const { search, ending } = ask("p <- p.", "~p", { maxSteps: 777 });
    expect([ending.kind, search.steps]).toEqual(["step-limit", 777]);
  });

  test("endless alternatives that all fail reach the limit too", () => {
    expect(ask("", "between(1, inf, X) & X < 0", { maxSteps: 1000 }).ending.kind).toBe("step-limit");
  });

  test("breadth first gets past a goal with endless alternatives", () => {
    const { answers } = ask("p(X) <- between(1, inf, X) & X = 2.", "p(X)", {
      strategy: "breadth-first",
      maxAnswers: 1,
    });
    expect(answers).toEqual(["p(2)"]);
  });
});

describe("the depth bound", () => {
  test("built-ins, connectives and the library cost nothing", () => {
    expect(ask("p(X) <- (X = a ; member(X, [b])).", "p(X)", { depth: 1 })).toMatchObject({
      answers: ["p(a)", "p(b)"],
      ending: { kind: "exhausted" },
    });
  });

  test.each([
    ["an else", "p(X) :- (deep -> X = yes ; X = no)."],
    ["a clause after a cut", "p(yes) :- deep, !. p(no)."],
    ["a findall", "p(L) :- findall(x, deep, L)."],
  ])("a cut-off does not let %s give a wrong answer", (_, text) => {
    const { answers, ending } = ask(`${text} deep :- deeper. deeper.`, "p(X)", { depth: 2 });
    expect([answers, ending.kind]).toEqual([[], "depth-bound"]);
  });

  test("a negation that finds a proof is a plain no, whatever was cut off before", () => {
    expect(ask("p <- p. p.", "~p", { depth: 5 }).ending.kind).toBe("exhausted");
  });
});

describe("order", () => {
  test.each(["p :- q, !. q.", "p :- (q -> q ; q). q.", "p :- write(a).", "p :- G = !, call(G)."])(
    "%s is refused breadth first",
    (text) => {
      expect(ask(text, "p", { strategy: "breadth-first" }).ending).toMatchObject({
        diagnostic: { code: "unsupported" },
      });
    },
  );

  test("a cut that the query cannot reach is no reason to refuse", () => {
    expect(ask("p. q :- !.", "p", { select: "rightmost" }).answers).toEqual(["p"]);
  });
});

describe("questions and assumptions", () => {
  const LAMP = "lit <- live & ok(bulb).\nlive <- (up(s1) ; up(s2)).\nok(X).\nup(s2).\naskable up(S).";

  test("a question knows the rules that led to it", () => {
    const { ending, display } = ask(LAMP, "lit");
    if (ending.kind !== "question") throw new Error(ending.kind);
    expect(display.query(ending.atom)).toBe("up(s1)");
    expect(ending.why.map(({ clause }) => clause.line)).toEqual([2, 1]);
  });

  test("clauses apply after unknown, and not after no", () => {
    expect(
      ask(LAMP, "lit", {
        replies: [
          ["up(s1)", "no"],
          ["up( s2 )", "unknown"],
        ],
      }).answers,
    ).toEqual(["lit"]);
    expect(
      ask(LAMP, "lit", {
        replies: [
          ["up(s1)", "no"],
          ["up(s2)", "no"],
        ],
      }).answers,
    ).toEqual([]);
  });

  test("a question waits until it is ground", () => {
    expect(
      ask("askable up(S). switch(s1).", "up(S) & switch(S)", { replies: [["up(s1)", "yes"]] }).answers,
    ).toHaveLength(1);
    expect(ask("askable up(S).", "up(S)").ending).toMatchObject({ diagnostic: { code: "instantiation" } });
  });

  test.each(["depth-first", "breadth-first", "iterative-deepening"] as const)(
    "%s lists each assumption once, and drops conflicts",
    (strategy) => {
      const text = "assumable ok(X). p <- ok(a) & ok(b) & ok(a). p <- ok(c). false <- ok(c).";
      const { search, display } = ask(text, "p", { strategy });
      expect(search.answers.map(({ assumed }) => assumed.map((atom) => display.query(atom)))).toEqual([
        ["ok(a)", "ok(b)"],
      ]);
      expect(search.inconsistent).toBe(1);
    },
  );
});

describe("size", () => {
  test("recursion through negation needs no host stack", () => {
    const text = "even(0). even(N) :- N > 0, M is N - 1, \\+ even(M).";
    expect(ask(text, "even(50000)").answers).toEqual(["even(50000)"]);
  });

  test("terms that double at each step unify and pass the occurs check", () => {
    const text = "big(0, X, X). big(N, X, T) :- N > 0, M is N - 1, big(M, f(X, X), T).";
    const { search } = ask(text, "big(2000, V, _A), big(2000, W, _B), _A = _B, \\+ V = _A", {
      maxAnswers: 1,
    });
    expect(search.answers).toHaveLength(1);
  });

  test("a clause may hold a long list of variables", () => {
    const list = `[${Array.from({ length: 30_000 }, (_, i) => `_V${i % 7}`).join(",")}]`;
    expect(ask(`p(${list}).`, "p(_L) & p(_L) & length(_L, N)").search.answers[0]?.values).toEqual([30_000]);
  });

  test("a long loop that keeps nothing is not stopped by the memory limit", () => {
    const text = "count(0). count(N) :- N > 0, M is N - 1, count(M).";
    expect(ask(text, "count(2500000)", { maxSteps: 10_000_000 }).answers).toHaveLength(1);
  });

  test("clauses are found by any argument, in their order, among clauses with variables", () => {
    const facts = Array.from({ length: 40 }, (_, i) =>
      i % 10 === 5 ? `r(${i}, X).` : `r(${i}, k${i % 20}).`,
    );
    const { search } = ask(facts.join("\n"), "r(N, k7)");
    expect(search.answers.map(({ values }) => values[0])).toEqual([5, 7, 15, 25, 27, 35]);
  });
});

test("an error in the library names the goal that the user wrote, and its line", () => {
  const { ending } = ask("q.\np(L) :- maplist(succ, L, [_]).", "p(L)");
  expect(ending).toMatchObject({
    diagnostic: { code: "instantiation", message: expect.stringMatching(/maplist\(succ.*line 2/) },
  });
});

describe("a goal that is put together while running", () => {
  test.each([
    ["call((member(_G, [X = 1, X = 2]), (_G ; fail)))", "1 | 2"],
    ["call((member(_G, [X = 1, X = 2]), once(_G)))", "1 | 2"],
    ["call((member(_G, [fail, true]), (_G -> X = then ; X = else)))", "else | then"],
    ["findall(_X, (member(_G, [_X = 1, _X = 2]), (true -> _G)), L)", "[1,2]"],
    ["call((_G = (true -> X = 1), (_G ; X = 2)))", "1 | 2"],
  ])("runs the parts that it has now: %s", (query, results) => {
    expect(resultsOf(query)).toBe(results);
  });
});

describe("the occurs check sees a body's new variable", () => {
  test.each([
    ["in a term of the goal", "p :- same(V, f(V))."],
    ["in a term of the head", "p :- wrap(V, V)."],
    ["wrapped by an earlier goal", "p :- wrap(V, W), same(V, W)."],
    ["through another variable", "p :- same(V, U), wrap(U, W), same(V, W)."],
    ["put there by a built-in", "p :- functor(W, f, 1), arg(1, W, V), same(V, W)."],
    ["put in a list by a built-in", "p :- memberchk(V, W), same(V, W)."],
    ["as an added argument", "p :- call(wrap, V, W), same(V, W)."],
    ["after backtracking", "p :- (same(V, a), fail ; wrap(V, W)), same(V, W)."],
    ["deep in a term", `p :- same(V, ${"f(".repeat(150)}V${")".repeat(150)}).`],
  ])("%s", (_, clause) => {
    expect(resultsOf("p", `same(X, X). wrap(X, f(X)). ${clause}`)).toBe("no");
  });
});
