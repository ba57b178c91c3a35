import { describe, expect, test } from "vitest";
import { writeTerm } from "../syntax/write/writer";
import { finish } from "../task";
import { answersIn, marksOf } from "./answers";
import { startModel } from "./model";
import { reportModel } from "./report";
import { AMPLE, atom, atomsOf, groundTableOf, modelOf, NINE, read, roundsOf } from "./testing/models";

const NAT = "nat(z). nat(s(N)) <- nat(N).";
const numbers = (count: number) => Array.from({ length: count }, (_, i) => `n(${i}).`).join(" ");

const groundRounds = (text: string) => roundsOf(groundTableOf(modelOf(text)));

describe("rounds", () => {
  test.each([
    ["the nine clauses", NINE, ["e", "c", "f j", "a"]],
    ["no clauses", "", []],
    ["a loop", "p <- p. q.", ["q"]],
    ["a rule that stands after its fact", "a. b <- a. c <- b.", ["a", "b", "c"]],
    [
      "left recursion",
      "r(X, Y) <- r(X, Z) & e(Z, Y). r(X, Y) <- e(X, Y). e(a, b). e(b, c).",
      ["e(a,b) e(b,c)", "r(a,b) r(b,c)", "r(a,c)"],
    ],
    ["a repeated variable", "e(a, a). e(a, b). s(X) <- e(X, X).", ["e(a,a) e(a,b)", "s(a)"]],
    ["kinds of constant", `p(1). p(1.0). p("1"). p('1'). p(1.0).`, [`p("1") p('1') p(1) p(1.0)`]],
    ["disjunction", "a. b <- a. c <- (x ; b) & (a ; y).", ["a", "b", "c"]],
    ["a disjunction too wide to split", `a. b <- a. c <- ${"(x ; y ; b) & ".repeat(6)}a.`, ["a", "b", "c"]],
    ["a goal that is a variable", "g(b). a. b <- a. c <- g(G) & G.", ["a g(b)", "b", "c"]],
    ["call with arguments", "p(a). q(X) <- call(p, X).", ["p(a)", "q(a)"]],
  ])("%s", (_, text, rounds) => {
    const model = modelOf(text);
    expect(roundsOf(model.table)).toEqual(rounds);
    expect(model.ending).toBe("fixed-point");
  });
});

describe("atoms with variables", () => {
  test.each([
    ["stay general", "ok(X). l(a). f(L) <- l(L) & ok(L). g(Y) <- ok(Y).", ["l(a) ok(X)", "f(a) g(X)"]],
    ["subsume later instances", "p(X). q. p(a) <- q. p(f(Y)) <- q.", ["p(X) q"]],
    [
      "subsume instances of the same round",
      "p(a, a). r(b). p(Y, Y). p(a, b). p(Z, Z).",
      ["p(X,X) p(a,b) r(b)"],
    ],
    ["leave earlier rounds alone", "p(a). p(X) <- p(a).", ["p(a)", "p(X)"]],
    ["keep repeated variables apart", "p(X, X). p(X, Y) <- p(a, a).", ["p(X,X)", "p(X,Y)"]],
    ["are renamed apart", "p(X). q(A, B) <- p(A) & p(B).", ["p(X)", "q(X,Y)"]],
    ["make the occurs check", "lt(X, s(X)). bad <- lt(Y, Y).", ["lt(X,s(X))"]],
    ["match compound terms", "e(X, X). q(Y) <- e(f(a), f(Y)).", ["e(X,X)", "q(a)"]],
  ])("%s", (_, text, rounds) => expect(roundsOf(modelOf(text).table)).toEqual(rounds));

  test("have ground instances over the constants, or over an invented one", () => {
    expect(groundRounds("ok(X). light(l1). up(s2). fine(L) <- light(L) & ok(L).")).toEqual([
      "light(l1) ok(l1) ok(s2) up(s2)",
      "fine(l1)",
    ]);
    expect(groundRounds("p(X). q <- p(Y) & ~r.")).toEqual(["p(c)", "q"]);
    expect(groundRounds("p(a). p(X) <- p(a).")).toEqual(["p(a)"]);
  });

  test("lose no consequence that needs a compound term when shown ground", () => {
    expect(groundRounds("p(X). q <- p(f(a)).")).toEqual(["p(a)", "q"]);
  });

  test("take the query's constants too", () => {
    const model = modelOf("p(X). q(a).", {}, { query: { body: [atom("p(b)")] } });
    expect(atomsOf(groundTableOf(model), "p")).toEqual(["p(a)", "p(b)"]);
  });
});

describe("built-ins", () => {
  test.each([
    ["p(Y) <- Y > 2 & Y is X * 2 & n(X).", ["p(4)"]],
    ["p(X) <- X \\= 1 & n(X).", ["p(0)", "p(2)"]],
    ["p(X) :- X \\== 1, n(X).", ["p(0)", "p(2)"]],
    ["p(X) <- between(1, N, X) & n(N).", ["p(1)", "p(2)"]],
    ["p(X) <- member(X, L) & L = [a, b].", ["p(a)", "p(b)"]],
    ["p(X) <- append(X, _, [a]).", ["p([])", "p([a])"]],
    ["p(L) <- findall(X, n(X), L).", ["p([0,1,2])"]],
    ["p(L) <- setof(X, Y^(n(X) & n(Y) & X < Y), L).", ["p([0,1])"]],
    ["m(X) <- n(X). p(L) <- member(L, [[1, 2], [1, 7]]) & maplist(m, L).", ["p([1,2])"]],
    ["p(X) <- n(X) & forall(n(Y), Y =< X).", ["p(2)"]],
    ["member(x, y). p(A) <- member(A, _).", ["p(x)"]],
    ["p(N) <- N is 2 ** 70. p(N) <- N is 4 ** 35.", ["p(1180591620717411303424)"]],
  ])("%s", (text, atoms) => {
    const model = modelOf(`${numbers(3)} ${text}`);
    expect(atomsOf(model.table, "p")).toEqual(atoms);
    expect(model.ending).toBe("fixed-point");
  });

  test.each([
    ["p(X) <- X > 1.", "instantiation"],
    ["p(X) <- member(a, X).", "instantiation"],
    ["p(X) <- length(X, _).", "instantiation"],
    ["p(X) <- X.", "instantiation"],
    ["p(Y) <- n(X) & Y is 1 / X.", "zero-divisor"],
    ["p(Y) <- n(X) & Y is X + a.", "type"],
  ])("%s is an error that names its line", (text, code) => {
    const model = modelOf(`n(0).\n${text}`);
    expect(model.ending).toBe("error");
    expect(model.diagnostics).toMatchObject([{ code, message: expect.stringContaining("line 2") }]);
    expect(model.follows(atom("n(0)"))).toBe("yes");
    expect(model.follows(atom("n(1)"))).toBe("unknown");
  });
});

describe("negation", () => {
  test("goes by strata, with every fact in round 1", () => {
    const model = modelOf("p <- q & ~r. p <- s. q <- ~s. r <- ~t. t. s <- w. q2. q2 <- ~p.");
    expect(roundsOf(model.table)).toEqual(["q2 t", "q", "p"]);
  });

  test("waits until a recursive predicate is complete", () => {
    const text = "u(X) <- ~r(X) & n(X). r(a). r(Y) <- r(X) & e(X, Y). e(a, b). e(b, c). n(c). n(d).";
    expect(atomsOf(modelOf(text).table, "u")).toEqual(["u(d)"]);
  });

  test("ranges over the constants where nothing binds a variable", () => {
    const model = modelOf("ok(X). broken(a). part(b). fine(X) <- ok(X) & ~broken(X). other(X) <- X \\= b.");
    expect(roundsOf(model.table).flatMap((round) => round.match(/(fine|other)\S+/g) ?? [])).toEqual([
      "other(a)",
      "fine(b)",
    ]);
    expect(model.diagnostics.map(({ severity }) => severity)).toEqual(["hint", "hint"]);
  });

  test("Prolog's does not wait", () => {
    expect(atomsOf(modelOf("e(a, b). n(a). n(b). end(X) :- n(X), \\+ e(X, _).").table, "end")).toEqual([
      "end(b)",
    ]);
  });
});

describe("what has no bottom-up meaning", () => {
  test.each([
    ["a cut", "p(1) :- a, !.\np(2).", "!"],
    ["if-then-else", "p(X) :- (a -> X = 1 ; X = 2).", "a -> X = 1"],
    ["output", "p(1) :- write(a).", "write(a)"],
    ["a cycle through negation", "p(1) <- ~q.\nq <- p(1).", "p(1) <- ~q."],
    ["assert", "p(1) :- assertz(a).", "assertz(a)"],
  ])("%s is named and left out, with what negates it", (_, clauses, culprit) => {
    const text = `a. b <- a.\n${clauses}\nunsure <- ~p(1).`;
    const model = modelOf(text);
    expect(model.ending).toBe("error");
    expect(atomsOf(model.table)).toEqual(["a", "b"]);
    const spans = model.diagnostics.map(({ span }) => text.slice(span.from, span.to));
    expect(spans).toEqual([expect.stringContaining(culprit), "unsure <- ~p(1)."]);
  });
});

describe("declarations", () => {
  const text =
    "askable up(S). up(s2) <- on. up(s3) <- on. on. lit <- up(s1). assumable ok. false <- ok & on.";

  test("replies decide askable atoms, and clauses apply without one", () => {
    const replies = [
      ["up(s1)", "yes"],
      ["up(s2)", "no"],
      ["up(s3)", "unknown"],
      ["stale", "yes"],
      ["((", "yes"],
    ] as const;
    expect(roundsOf(modelOf(text, {}, { replies }).table)).toEqual(["on up(s1)", "lit up(s3)"]);
  });

  test("assumables count only when asked to, and a broken constraint is reported", () => {
    expect(modelOf(text).follows("ok")).toBe("no");
    expect(modelOf(text, {}, { assume: true }).diagnostics[0]!.message).toContain("cannot all hold");
  });
});

describe("limits", () => {
  test("an infinite model pauses and goes on", () => {
    const model = modelOf(NAT, { rounds: 2 });
    expect([model.ending, ...roundsOf(model.table)]).toEqual(["round-limit", "nat(z)", "nat(s(z))"]);
    expect(finish(model.run({ ...AMPLE, atoms: 3 }))).toBe("atom-limit");
    expect(roundsOf(model.table)).toEqual(["nat(z)", "nat(s(z))", "nat(s(s(z)))"]);
  });

  test("a model that just fits reaches its fixed point", () => {
    expect(modelOf(NINE, { rounds: 4, atoms: 5 }).ending).toBe("fixed-point");
  });

  test.each([
    [NAT, true],
    ["n(0). n(Y) <- n(X) & Y is X + 1.", true],
    ["next(X, s(X)). n(z). n(Y) <- n(X) & next(X, Y).", true],
    ["n(z). n(Y) <- n(X) & Y = s(X).", true],
    ["n(0). m(s(X)) <- n(X).", false],
    ["r(f(a)). r(Y) <- r(X) & e(X, Y) & X \\= Y & X < 9.", false],
  ])("%s may be infinite: %s", (text, expected) => {
    expect(finish(startModel(read(text))).mayBeInfinite).toBe(expected);
  });

  test.each(["t(a).", "t(g(Y))."])("terms that double each round cost one entry each, from %s", (start) => {
    const model = modelOf(`${start} t(f(X, X)) <- t(X).`, { rounds: 200 });
    expect(model.table.size).toBe(200);
    expect(model.table.terms.cells).toBeLessThan(2000);
  });

  test.each([
    ["p(A, B, C, D, E) <- n(A) & n(B) & n(C) & n(D) & n(E).", "atom-limit"],
    ["p(E) <- n(A) & n(B) & n(C) & n(D) & n(E).", "step-limit"],
    ["p <- n(A) & n(B) & n(C) & n(D) & n(E) & E < 0.", "step-limit"],
    ["p <- \\+ (between(1, inf, X) & X < 0).", "step-limit"],
  ])("%s pauses often within its round, and ends at the %s", (rule, ending) => {
    const model = finish(startModel(read(`${numbers(200)} ${rule}`)));
    const slices = [...model.run({ ...AMPLE, steps: 1_000_000 })].length;
    expect(model.ending).toBe(ending);
    expect(slices).toBeGreaterThan(4);
  });

  test("a report turns too much work into an error at its clause", () => {
    const knowledgeBase = read(`${numbers(200)} p(E) <- n(A) & n(B) & n(C) & n(D) & n(E).`);
    const options = { ground: false, maxAtoms: 1000, maxRounds: 10, maxSteps: 500_000 };
    const report = finish(reportModel(knowledgeBase, options));
    expect(report).toMatchObject({
      ending: "error",
      diagnostics: [{ code: "limit", span: knowledgeBase.clauses[200]!.span }],
    });
  });

  test("ground instances that explode stop at the atom limit", () => {
    const knowledgeBase = read(`${numbers(200)} p(A, B, C, D, E).`);
    const { ending, table } = finish(
      reportModel(knowledgeBase, { ground: true, maxAtoms: 1000, maxRounds: 10 }),
    );
    expect([ending, table.size]).toEqual(["atom-limit", 1000]);
  });

  test("long chains and long lists need no host stack", () => {
    const chain = Array.from({ length: 5000 }, (_, i) => `p${i} <- p${i + 1}.`).join("\n");
    expect(modelOf(`${chain} p5000.`).table.rounds).toBe(5001);
    expect(atomsOf(modelOf("p(X) <- numlist(1, 20000, L) & last(L, X).").table)).toEqual(["p(20000)"]);
  });
});

describe("queries", () => {
  const model = modelOf("e(a, b). e(a, c). e(b, c). ok(X).");
  const answers = (query: string) =>
    finish(answersIn(model, atom(query))).instances.map((term) => writeTerm(term));

  test("have their distinct instances", () => {
    expect(answers("e(a, Y) & ok(Y) & ~e(Y, c)")).toEqual(["e(a,c) & ok(c) & ~e(c,c)"]);
    expect(answers("ok(a) ; ok(b)")).toHaveLength(1);
  });

  test("mark the atoms that their answers use", () => {
    expect([...finish(marksOf(model, model.table, atom("e(a, Y) & e(Y, _)"))).marked]).toEqual([1, 0, 1, 0]);
  });

  test("negate nothing in an unfinished model", () => {
    const unfinished = modelOf(NAT, { rounds: 1 });
    expect(finish(answersIn(unfinished, atom("~nat(s(z))")))).toEqual({ instances: [], complete: false });
  });
});

test("a built-in on lists or spellings waits for the atoms that bind its arguments", () => {
  const text = "l([a, b]). w(ab). p(R, N) <- subtract(L, [a], R) & atom_length(W, N) & l(L) & w(W).";
  expect(atomsOf(modelOf(text).table, "p")).toEqual(["p([b],2)"]);
});

test.each(["foldl(add, [1], 0, S)", "maplist(add(1), [0], [S])", "call(call, foldl(add), [1], 0, S)"])(
  "the model sees the predicate that %s calls",
  (goal) => {
    const text = `total(S) :- ${goal}. none :- \\+ total(1). add(1, 0, S) :- one(S). one(1).`;
    expect(atomsOf(modelOf(text).table)).toEqual(
      ["add(1, 0, 1)", "one(1)", "total(1)"].map((text) => writeTerm(atom(text))),
    );
  },
);

describe("a \\+ that comes before its variables have values", () => {
  const GUESTS = "guest(al). guest(bo). paid(al). knows(al, bo).";

  test.each([
    ["p(X) :- \\+ paid(X), guest(X).", ["p(bo)"]],
    ["p(X) :- not(knows(X, _)), guest(X).", ["p(bo)"]],
    ["p(X) :- \\+ paid(X).", ["p(bo)"]],
    ["p(X) :- \\+ knows(X, X).", ["p(X)"]],
    // No query can give Y a value first.
    ["p(X) :- guest(X), \\+ paid(Y), guest(Y).", []],
  ])("leaves the model what ground queries prove: %s", (rule, atoms) => {
    expect(atomsOf(modelOf(`${GUESTS} ${rule}`).table, "p")).toEqual(atoms);
  });

  test("is explained, and one that comes in time is not", () => {
    const notes = (rule: string) => modelOf(`${GUESTS} ${rule}`).diagnostics.map(({ message }) => message);
    expect(notes("p(X) :- \\+ paid(X), guest(X).")).toEqual([
      expect.stringContaining("the query `p(X)` can miss"),
    ]);
    expect(notes("p(X) :- guest(X), \\+ paid(X).")).toEqual([]);
  });
});
