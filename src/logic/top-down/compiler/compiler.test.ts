// Compiled code must take exactly the steps of the plain search. Here everything is compiled at its first use.
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { finish } from "../../task";
import { variablesOf } from "../../terms/variables";
import { FEW } from "../speed/small-index";
import { ask, prepare } from "../testing/run";
import { unrulyPrograms } from "../testing/unruly-programs";
import { Compiler } from "./compiler";

afterEach(() => void vi.unstubAllGlobals());

/** All that can be seen of a search, after it has been run to each of some totals of steps. */
function observe(text: string, query: string, pauses: readonly number[], compiler?: Compiler) {
  const { search, display } = prepare(text, query, { compiler });
  const stops = pauses.map((maxSteps) => {
    const ending = finish(search.run({ maxSteps, maxAnswers: 20 }));
    return { ending, steps: search.steps, answers: search.answers.length, output: search.output };
  });
  const answers = search.answers.map(({ instance, pending, assumed, path }) => ({
    terms: [instance, ...pending, ...assumed].map((term) => display.query(term)),
    variables: variablesOf(instance).map(({ name, index, subscript }) => [name, index, subscript]),
    choices: path(),
  }));
  return { stops, answers };
}

/** Runs a query with and without compiling, expects the same of both, and gives that. */
function compare(text: string, query: string, pauses = [100_000], compiler = new Compiler(0)) {
  const plain = observe(text, query, pauses);
  expect(observe(text, query, pauses, compiler)).toEqual(plain);
  return plain;
}

test("random programs have the same answers, choices, steps and endings, wherever they are paused", () => {
  const endings = new Set<string>();
  const pauses = fc.uniqueArray(fc.nat(30), { maxLength: 3 }).map((steps) => steps.toSorted((a, b) => a - b));
  fc.assert(
    // With a few plain uses first, code takes over in the middle of a search.
    fc.property(unrulyPrograms, pauses, fc.constantFrom(0, 0, 0, 2), (text, steps, plainUses) => {
      const { stops } = compare(text, "p3(A, B)", [...steps, 400], new Compiler(plainUses));
      const { ending } = stops.at(-1)!;
      endings.add(ending.kind === "error" ? ending.diagnostic.code : ending.kind);
    }),
    { seed: 2026, numRuns: 400 },
  );
  expect([...endings]).toEqual(
    expect.arrayContaining(["exhausted", "step-limit", "answer-limit", "instantiation", "floundered"]),
  );
});

test("arithmetic has the built-in's results and errors", () => {
  const numbers =
    "[0, 1, -1, 7, -7, 3, 94906267, 9007199254740991, -9007199254740991, 9007199254740993, 2.5, a]";
  const results = ["X + Y", "X - Y", "X * Y", "X // Y", "X rem Y", "X mod Y", "min(X, Y)", "max(X, Y)", "-X"];
  const goals = [
    ...[...results, "abs(X)", "X / Y"].map((expression) => `W is ${expression}, Z = W`),
    ...["<", ">", "=<", ">=", "=:=", "=\\=", "is"].map((relation) => `X ${relation} Y + 0, Z = yes`),
  ];
  const text = `${goals.map((goal, i) => `q(${i}, X, Y, Z) :- ${goal}.`).join("\n")}
    all(All) :- findall(Z, (member(X, ${numbers}), member(Y, ${numbers}), between(0, 17, I),
      catch(q(I, X, Y, Z), error(Z, _), true)), All).`;
  const [plain, compiled] = [undefined, new Compiler(0)].map(
    (compiler) => ask(text, "all(All)", { compiler }).search.answers[0]!.values,
  );
  expect(compiled).toEqual(plain);
});

test("deep recursion, direct and mutual, pauses at the very step and needs no deep host stack", () => {
  const text = `even(0). even(N) :- N > 0, M is N - 1, odd(M), true. odd(N) :- N > 0, M is N - 1, even(M).
    loop :- loop. ping :- pong. pong :- ping.`;
  expect(compare(text, "even(30000)", [777, 200_000]).answers).toHaveLength(1);
  for (const query of ["loop", "ping"])
    expect(compare(text, query, [1, 54_321]).stops.map(({ steps }) => steps)).toEqual([1, 54_321]);
});

test("a loop of steps over huge terms hands back control as often as the plain search", () => {
  const text = "loop(A, B) :- A = B, loop(A, B).";
  const query = "numlist(1, 60000, A), numlist(1, 60000, B), loop(A, B)";
  const { search } = prepare(text, query, { compiler: new Compiler(0) });
  const task = search.run({ maxSteps: Infinity, maxAnswers: 1 });
  for (let slice = 0; slice < 10; slice++) task.next();
  expect(search.steps).toBeGreaterThan(10);
  expect(search.steps).toBeLessThan(25);
});

test("an error inside the library names the goal that the user wrote", () => {
  const { stops } = compare("p(L) :- q, foldl(add, L, 0, _). q. add(X, Y, Z) :- Z is X + Y.", "p([1, 2, a])");
  expect(stops[0]!.ending.kind).toBe("error");
  const inside = compare("p(N) :- q, nth0(N, [a], _, _). q.", "p(a)").stops[0]!.ending;
  expect(inside).toMatchObject({ diagnostic: { message: expect.stringContaining("nth0(a, [a]") } });
});

test("what is too large to compile is left to the plain step", () => {
  const deep = `${"f(".repeat(300)}X${")".repeat(300)}`;
  const wide = Array.from({ length: 1000 }, (_, i) => `X${i}`).join();
  const text = `p(${deep}, X). p(g(${wide}), X7). p(a, b). q(Y) :- p(_, X), p(${deep}, Y), p(g(${wide}), _).`;
  expect(compare(text, "q(Y)").answers).toHaveLength(3);
});

/** The source of each function that is made from now on. */
function watchSources(): string[] {
  const sources: string[] = [];
  const watching = new Proxy(Function, {
    construct(target, args: string[]) {
      sources.push(args.at(-1)!);
      return Reflect.construct(target, args);
    },
  });
  vi.stubGlobal("Function", watching);
  return sources;
}

const HOSTILE = [
  '"); throw 1; ("',
  "`${(() => { throw 1; })()}`",
  "*/ throw 1; /*",
  "\\'; throw 1; //",
  "\\n\\x2028\\}}}",
  "</script>",
  "__proto__",
  "constructor",
  "toString",
  "k0",
  "undefined",
];

test("the source is the same whatever the user's names and constants are", () => {
  const sources = watchSources();
  const sourcesFor = (name: string, variable: string, number: number) => {
    const [atom, table] = [`'${name}'`, `'${name} table'`];
    const text = `${atom}(${atom}, ${atom}(${variable}, _), ${variable}, ${number}).
      ${atom}(other, X, ${variable}, N) :- N > ${number}, M is N - 1, Y = ${atom}(X), ${table}(1, Y, Z),
        call(${atom}, ${atom}, Z, ${variable}, M).
      ${Array.from({ length: FEW + 1 }, (_, i) => `${table}(${i}, ${atom}(X), ${atom}(X, ${atom})).`).join("\n")}`;
    expect(compare(text, `${atom}(other, ${atom}, V, ${number + 1})`).answers).toHaveLength(1);
    return sources.splice(0);
  };
  const usual = sourcesFor("usual", "Usual", 4321);
  expect(usual.length).toBeGreaterThanOrEqual(4);
  expect(usual.join()).not.toMatch(/usual|other|4321/i);
  for (const [i, name] of HOSTILE.entries())
    expect(sourcesFor(name, ["__proto__", "Function", "S", "B"][i % 4]!, 100 + i)).toEqual(usual);
});

test("where the host forbids new code, it is asked once and the search is the same", () => {
  const refuse = vi.fn<() => never>(function () {
    throw new EvalError("Refused by the policy.");
  });
  vi.stubGlobal("Function", refuse);
  const text = "count(0). count(N) :- N > 0, M is N - 1, count(M).";
  expect(compare(text, "count(20000), count(3)").answers).toHaveLength(1);
  expect(refuse).toHaveBeenCalledOnce();
});

test("only what is much used is compiled, and nothing for a search with a bound or with questions", () => {
  const text = "count(0). count(N) :- N > 0, M is N - 1, count(M).";
  const functionsFor = (more: string, query: string, depth: number | null = null) => {
    const compiler = new Compiler();
    expect(ask(`${text} ${more}`, query, { compiler, depth }).answers).toHaveLength(1);
    return compiler.functions;
  };
  expect(functionsFor("", "count(100)")).toBe(0);
  expect(functionsFor("", "count(5000)")).toBeGreaterThan(0);
  expect(functionsFor("", "count(5000)", 9000)).toBe(0);
  expect(functionsFor("askable a.", "count(5000)")).toBe(0);
});
