// The search skips work in several ways: indexes, guards, lazy renaming and occurs checks that cannot fail.
// None of them may change an answer, so it is compared here with the reference prover, which skips nothing.
import fc from "fast-check";
import { expect, test } from "vitest";
import { RunError } from "../../diagnostic";
import { Compiler } from "../compiler/compiler";
import { answers } from "../reference";
import { ask } from "../testing/run";
import { FEW } from "./small-index";

/** The first answers of the search and of the reference prover, each followed by the error that stopped it. */
function bothResults(text: string, queryText: string) {
  const { search, ending, knowledgeBase, query, variant } = ask(text, queryText, { maxAnswers: 40 });
  const expected: string[] = [];
  try {
    for (const answer of answers(knowledgeBase, query)) if (expected.push(variant(answer)) === 40) break;
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    expected.push(error.code);
  }
  const found = search.answers.map(({ instance }) => variant(instance));
  return { found: ending.kind === "error" ? [...found, ending.diagnostic.code] : found, expected };
}

const { term } = fc.letrec<{ term: string }>((tie) => ({
  term: fc.oneof(
    { maxDepth: 2 },
    { weight: 8, arbitrary: fc.constantFrom("X", "Y", "Z", "W", "_") },
    { weight: 1, arbitrary: fc.constantFrom("a", "f", "1", "1.0", '"a"') },
    { weight: 2, arbitrary: tie("term").map((inner) => `f(${inner})`) },
    { weight: 1, arbitrary: fc.tuple(tie("term"), tie("term")).map((args) => `f(${args.join()})`) },
  ),
}));
const atom = (level: number) => fc.tuple(term, term, term).map((args) => `p${level}(${args.join()})`);
const rule = (level: number) =>
  fc
    .tuple(atom(level), fc.array(fc.nat(level - 1).chain(atom), { minLength: 1, maxLength: 2 }))
    .map(([head, body]) => `${head} <- ${body.join(" & ")}`);

test.each([
  ["small", 2, 1],
  ["large", FEW + 1, 0],
])("%s predicates give the answers of the plain definition, in its order", (_, facts, deeper) => {
  const program = fc.tuple(
    fc.array(atom(0), { minLength: facts, maxLength: facts + 1 }),
    fc.array(rule(1), { minLength: 1, maxLength: 2 }),
    fc.array(rule(1 + deeper), { minLength: 1, maxLength: 2 }),
  );
  fc.assert(
    fc.property(program, atom(1 + deeper), (levels, query) => {
      const { found, expected } = bothResults(`${levels.flat().join(".\n")}.`, query);
      expect(found).toEqual(expected);
    }),
    { seed: 2026, numRuns: deeper ? 600 : 100 },
  );
});

test("guards give the answers and errors of the plain definition", () => {
  const among = (words: string) => fc.constantFrom(...words.split(" "));
  const number = fc.oneof(among("0 1 2 -1"), among("0 1 2 -1"), among("9007199254740991 94906267 1.0 a"));
  const operand = fc.oneof(among("X Y"), among("X Y"), among("X Y Z"), number);
  const spaced = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((words) => words.join(" "));
  const expression = fc.oneof(operand, operand, spaced(operand, among("+ - * //"), operand));
  const goal = fc.oneof(
    spaced(expression, among("< > =< >= =:= =\\="), expression),
    spaced(fc.oneof(among("Z"), operand), among("is"), expression),
  );
  const clause = fc
    .tuple(among("X,Y,Z X,Y,X Y,X,Z X,X,Y"), fc.array(goal, { minLength: 1, maxLength: 2 }))
    .map(([args, body]) => `p(${args}) <- ${body.join(" & ")}.`);
  const query = fc.tuple(number, fc.oneof(number, number, among("B"))).map((args) => `p(${args.join()}, C)`);
  fc.assert(
    fc.property(fc.array(clause, { minLength: 2, maxLength: 4 }), query, (clauses, text) => {
      const { found, expected } = bothResults(clauses.join("\n"), text);
      expect(found).toEqual(expected);
    }),
    { seed: 2026, numRuns: 2000 },
  );
});

test.each([
  "p <- same(X, f(X)).",
  "p <- same(X, Y) & same(Y, f(X)).",
  "p <- same(f(X), Y) & same(X, f(Y)).",
  "p <- wrap(X, X).",
  "p <- X = f(X).",
  "p <- Y = f(X) & X = g(Y).",
  "p <- wrap(X, Y) & wrap(Y, X).",
  "p <- Y =.. [f, X] & same(X, Y).",
  "p <- functor(Y, f, 1) & arg(1, Y, X) & same(X, Y).",
  "p <- call(wrap, X, Y) & X = Y.",
  `p <- deep(X, X). deep(X, ${"f(".repeat(300)}X${")".repeat(300)}).`,
])("the occurs check is made for a body's own variable, case %#", (clause) => {
  for (const compiler of [undefined, new Compiler(0)])
    expect(ask(`same(X, X). wrap(X, f(X)). ${clause}`, "p", { compiler }).answers).toEqual([]);
});

test("a table of facts is joined on any argument, and a bound cuts its facts off", () => {
  const facts = Array.from({ length: 40 }, (_, i) => `link(${i}, n${i % 7}, f(${i % 3})).`).join("\n");
  const text = `${facts} link(X, n1, any) <- X = open. via(X) <- link(X, n1, f(1)).`;
  expect(ask(text, "via(X)").answers).toEqual(["via(1)", "via(22)"]);
  expect(ask(text, "link(X, Y, any)").answers).toEqual(["link(open, n1, any)"]);
  expect(ask(text, "link(3, n9, Z)").answers).toEqual([]);
  expect(ask(text, "via(X)", { depth: 1 })).toMatchObject({ answers: [], ending: { kind: "depth-bound" } });
});

test("a variable that is first met deep in a head has its value afterwards", () => {
  const nested = (inner: string) => `${"f(".repeat(300)}${inner}${")".repeat(300)}`;
  const { search } = ask(`inner(${nested("X")}, X).`, `inner(${nested("a")}, A)`);
  expect(search.answers.map(({ values }) => values)).toEqual([["a"]]);
});

const SIGNS = "sign(X, minus) <- X < 0. sign(X, zero) <- 0 =:= X. sign(X, plus) <- X > 0.";

test.each([
  ["-3", "minus"],
  ["0", "zero"],
  ["0.0", "zero"],
  ["1 - 2", "minus"],
  ["100000000000000000000", "plus"],
])("guards let the sign of %s be %s", (number, sign) => {
  const { search, ending } = ask(SIGNS, `sign(${number}, S)`);
  expect([search.answers.map(({ values }) => values), ending.kind]).toEqual([[[sign]], "exhausted"]);
});

test("a guard hides neither an error nor a cut-off", () => {
  expect(ask(SIGNS, "sign(N, S)").ending).toMatchObject({ diagnostic: { code: "instantiation" } });
  expect(ask("p <- q(1). q(X) <- X < 0.", "p", { depth: 1 }).ending.kind).toBe("depth-bound");
});
