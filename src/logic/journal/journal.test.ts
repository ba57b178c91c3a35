import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { behavioursOf, checkRandom } from "../builtins/testing/agreement";
import { DOUBLING, resultsOf } from "../builtins/testing/results";
import { finish } from "../task";
import { startSwipl, type Swipl } from "../testing/swipl";
import { innerTree } from "../top-down/replay/inner-tree";
import { pathTo } from "../top-down/replay/node";
import { childrenOf, depthFirstWalk } from "../top-down/replay/walk";
import { interruptionOf } from "../top-down/search/endings";
import { END_OF_INPUT } from "../top-down/settings";
import { ask, derive, prepare } from "../top-down/testing/run";

const value = fc.constantFrom("X", "Y", "1", "2", "3");
const atom = fc.tuple(fc.constantFrom("p", "q"), value).map(([name, argument]) => `${name}(${argument})`);
const { goal } = fc.letrec<{ goal: string; body: string }>((tie) => ({
  body: fc.array(tie("goal"), { minLength: 1, maxLength: 3 }).map((goals) => `(${goals.join(", ")})`),
  goal: fc.oneof(
    { maxDepth: 3, depthSize: "medium" },
    fc.oneof(
      atom,
      atom,
      fc
        .tuple(fc.constantFrom("assertz", "asserta", "retract", "retract", "retractall"), atom)
        .map(([name, fact]) => `${name}(${fact})`),
      fc.constantFrom(
        "member(X, [1, 2])",
        "between(2, 3, Y)",
        "!",
        "fail",
        "throw(ball(X))",
        "throw(ball(1))",
        "write(.)",
      ),
      fc.constantFrom(
        "nb_setval(k, 1)",
        "b_setval(k, 7)",
        "nb_getval(k, Y)",
        "clause(p(Y), true)",
        "_ is 1 // 0",
        "maplist(assertz, [p(X), q(3)])",
      ),
    ),
    fc.tuple(tie("body"), tie("body")).map(([left, right]) => `(${left} ; ${right})`),
    fc
      .tuple(tie("body"), tie("body"), tie("body"))
      .map(([test, then, otherwise]) => `(${test} -> ${then} ; ${otherwise})`),
    fc
      .tuple(tie("body"), fc.constantFrom("_", "ball(Z)", "ball(2)", "error(_, _)"), tie("body"))
      .map((parts) => `catch(${parts.join(", ")})`),
    fc.tuple(fc.constantFrom("\\+ ", "ignore"), tie("body")).map(([name, body]) => `${name}(${body})`),
    tie("body").map((body) => `findall(X, ${body}, _)`),
  ),
}));

const programs = fc.array(fc.array(goal, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 3 }).map(
  (bodies) => `:- dynamic p/1, q/1.
    ${bodies.map((goals) => `r(X, Y) :- ${goals.join(", ")}.`).join("\n")}
    start :- retractall(p(_)), retractall(q(_)), assertz(p(1)), assertz(p(2)), assertz(q(2)), nb_setval(k, 0).
    t(X, Y, Ps, Qs) :- start, r(X, Y), findall(P, p(P), Ps), findall(Q, q(Q), Qs).`,
);
/** A program that asserts while it reads can double its work with each goal. */
const MAX_STEPS = 2000;
const QUERY = "t(X, Y, Ps, Qs)";

describe("on random programs that assert, retract, throw and catch", () => {
  let swipl: Swipl;
  beforeAll(async () => void (swipl = await startSwipl()));

  test("the answers, output and error are SWI-Prolog's", () => {
    checkRandom(
      programs.filter((text) => !text.includes("b_setval(k, 7)")),
      200,
      (text) => {
        swipl.consult(text);
        const [ours, theirs] = behavioursOf(swipl, text, QUERY);
        expect(ours).toEqual(theirs);
      },
    );
  });

  test("each answer replays from its choices alone, in any order", () => {
    checkRandom(programs, 200, (text) => {
      const { search, tree, variant } = ask(text, QUERY, { maxAnswers: 8, maxSteps: MAX_STEPS });
      for (const { path, instance, length } of search.answers.toReversed()) {
        const node = finish(tree.follow(path()));
        tree.visit(node);
        expect([node.length, variant(tree.start.term)]).toEqual([length, variant(instance)]);
      }
    });
  });

  test("a walk of the tree meets the search's answers and its ending", () => {
    checkRandom(programs, 200, (text) => {
      const { search, tree, variant, ending } = ask(text, QUERY, { maxSteps: MAX_STEPS });
      if (ending.kind === "step-limit") return;
      const met: string[] = [];
      let end = "exhausted";
      try {
        for (const visit of depthFirstWalk(tree.root, (node) => childrenOf(tree, node))) {
          if (visit?.kind !== "enter" || !tree.isAnswer(visit.node)) continue;
          tree.visit(visit.node);
          if (met.push(variant(tree.start.term)) === 100) return;
        }
      } catch (thrown) {
        end = interruptionOf(thrown).kind;
      }
      expect([met, end]).toEqual([search.answers.map(({ instance }) => variant(instance)), ending.kind]);
    });
  });
});

describe("pictures", () => {
  test("a step shows what it changed, and a later one the asserted clause", () => {
    const { steps } = derive("t(X) :- (assertz(note(a)), fail ; true), note(X), retract(note(X)).", "t(X)");
    expect(steps.slice(-2)).toMatchObject([
      { clause: "note(a)", place: undefined, changes: [] },
      { changes: [{ kind: "removed", text: "note(a)" }] },
    ]);
  });

  test("an inner search starts from the database as it then stands", () => {
    const { tree, search } = ask("t :- (assertz(n(1)), fail ; true), \\+ \\+ retract(n(_)).", "t");
    const negation = pathTo(finish(tree.follow(search.answers[0]!.path()))).at(-2)!;
    const inner = innerTree(tree, negation)!;
    const innermost = innerTree(inner, inner.root)!;
    expect(finish(innermost.child(innermost.root))).toBeDefined();
  });

  test("a branch that a cut removes is not run", () => {
    const { tree } = prepare("t :- !.\nt :- assertz(n(1)).", "t");
    const pruned = finish(tree.child(tree.root, 1))!;
    expect([finish(tree.child(pruned)), pruned.unreached]).toEqual([undefined, true]);
  });
});

describe("input", () => {
  const read = (query: string, input: string) => {
    const { answers, ending } = ask("n :- n.", query, { input });
    return answers[0] ?? (ending.kind === "question" ? `wants a ${ending.reads}` : ending.kind);
  };

  test.each([
    ["read(X), read(Y)", "f(a,\nb). 'c. d'.", "read(f(a, b)), read('c. d')"],
    ["read(X), read(Y)", "a.", "wants a term"],
    ["read(X)", "a", "wants a term"],
    ["read(X), read(Y)", `a.\n${END_OF_INPUT}`, "read(a), read(end_of_file)"],
    ["(read(no) ; read(X))", "yes. maybe.", "read(no) ; read(maybe)"],
    ["peek_char(X), get_char(Y), get_char(Z)", "a", "peek_char(a), get_char(a), get_char('\\n')"],
    ["read_line_to_string(user_input, X)", "a b\nc", 'read_line_to_string(user_input, "a b")'],
    ["read_line_to_string(user_input, X)", "", "wants a line"],
    ["read(X)", "f(.", "error"],
  ])("%s with %j", (query, input, expected) => expect(read(query, input)).toBe(expected));

  test("each line is echoed where the output had come to", () => {
    const { search } = ask("t :- write('a? '), read(_), write('b? '), read(_).", "t", { input: "x.\ny." });
    expect(search.echoes).toEqual([
      { line: "x.", outputLength: 3 },
      { line: "y.", outputLength: 6 },
    ]);
  });
});

test("the seed decides the random numbers, and they never change", () => {
  const rolls = (seed: number) =>
    ask("r(L) :- findall(D, (between(1, 8, _), random_between(1, 6, D)), L).", "r(L)", { seed }).answers[0];
  expect([rolls(0), rolls(1)]).toMatchInlineSnapshot(`
    [
      "r([2, 2, 4, 4, 2, 5, 2, 4])",
      "r([6, 4, 3, 2, 5, 3, 5, 1])",
    ]
  `);
});

test.each([
  ["halt ends the search", "member(X, [1, 2]), (X = 2 -> halt ; true)", "halted"],
  ["halt cannot be caught", "catch(halt, _, true)", "halted"],
  ["a limit cannot be caught", "catch(length(_, 99999999), _, true)", "error"],
  ["what is not offered cannot be caught", "catch(rb_new(_), _, true)", "error"],
])("%s", (_, query, kind) => expect(ask("n :- n.", query).ending.kind).toBe(kind));

test("backtracking undoes b_setval", () => {
  expect(resultsOf("nb_setval(k, 1), (b_setval(k, 2), b_getval(k, X) ; b_getval(k, X))")).toBe("2 | 1");
});

test("a goal that is put together while running can change the database", () => {
  expect(resultsOf("_G =.. [assertz, n(1)], call(_G), n(X)")).toBe("1");
});

test("another strategy refuses state, also inside a negation", () => {
  const { ending } = ask("t(G) :- \\+ G.", "t(assertz(a))", { strategy: "breadth-first" });
  expect(ending).toMatchObject({ diagnostic: { code: "unsupported" } });
});

test.each([
  "doubled(200, _, _T), assertz(k(_T))",
  "doubled(200, a, _T), assertz((k :- _T))",
  "twice(200, true, _G), call(_G)",
])("%s is refused at once", (query) => {
  expect(
    resultsOf(query, `${DOUBLING} twice(0, G, G) :- !. twice(N, G, H) :- M is N - 1, twice(M, (G, G), H).`),
  ).toBe("limit error");
});

test("a counter takes the same effort for each change", () => {
  const text =
    ":- dynamic c/1.\nc(0).\nt(N) :- repeat, retract(c(M)), N is M + 1, assertz(c(N)), N >= 30000, !.";
  expect(resultsOf("t(N)", text)).toBe("30000");
});
