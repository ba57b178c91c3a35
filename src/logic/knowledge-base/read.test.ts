import { describe, expect, it } from "vitest";
import { resultsOf } from "../builtins/testing/results";
import { LIMITS } from "../limits";
import { writeTerm } from "../syntax/write/writer";
import { readKnowledgeBase } from "./read";
import { sublogicOf } from "./sublogic";
import { clausesOf, complaintsAbout, load } from "./testing/reading";

describe("text as people type it", () => {
  it.each([
    ["typeset symbols", "warm(X) ← sunny(X).\nsunny(may)."],
    ["a mark and CRLF", "\ufeffwarm(X) <- sunny(X).\r\nsunny(may).\r\n"],
    ["CR", "% weather\rwarm(X) <- sunny(X).\rsunny(may).\r"],
    ["no last full stop", "warm(X) <- sunny(X).\nsunny(may)"],
    ["odd spaces", "warm(X)\u00a0<-\u00a0sun\u200bny(X).\u200b\nsunny(may).\x1a"],
    ["a space before a bracket", "warm (X) <- sunny (X).\nsunny (may)."],
    ["no space after a full stop", "warm(X)<-sunny(X).sunny(may)./* end */"],
    ["tell and ask", "tell warm(X) <- sunny(X).\ntell sunny(may).\nask warm(W).\n?warm(W).\n?- warm(W)."],
    ["a console's prompts", "ailog: tell warm(X) <- sunny(X).\ncilog:sunny(may).\nailog: ask warm(W)."],
    ["titles", "# Sample solution\nwarm(X) <- sunny(X).\n####\n## Facts\nsunny(may) <- true."],
    ["italics", "𝑤𝑎𝑟𝑚(𝑋) ← 𝑠𝑢𝑛𝑛𝑦(𝑋).\n𝑠𝑢𝑛𝑛𝑦(𝑚𝑎𝑦)."],
    ["an arrow from LaTeX", "warm(X) <− sunny(X).\nsunny(‘may’)."],
    ["full-width punctuation", "warm（X） ＜－ sunny（X）。sunny（may）．"],
    [
      "a preamble",
      ":- op(1150, xfx, <- ).\n:- use_module(library(lists)).\nwarm(X) <- sunny(X). sunny(may). create_nogoods.",
    ],
  ])("reads %s", (_name, text) => {
    expect(clausesOf(text)).toBe("warm(X) <- sunny(X). sunny(may).");
    expect(complaintsAbout(text)).toEqual([]);
  });

  it.each([
    ["live(w₅). ﬁne(D₁, D1).", "live(w5). fine(D1,D1)."],
    ["город(Где, 北京). mes(marc\u0327o).", "город(Где,北京). mes(março)."],
    ["p(‘it’s’, “a b”, 'w₅', 'l’eau').", `p('it’s',"a b",'w₅','l’eau').`],
    ["p<-q&~r&~~q. p<-~q.", "p <- q & ~r & ~ ~q. p <- ~q."],
    ["p <- 1 ≤ 2 ∧ −1 ≥ 2 × 3 − 4 ∧ ¬a ∧ a ≠ b.", "p <- 1 =< 2 & -1 >= 2*3-4 & ~a & a \\= b."],
    ["p :- not q, not (q, q), (q | q).", "p :- not(q), not((q,q)), (q ; q)."],
    ["p :- write('one\ntwo'), nl.", "p :- write('one\\ntwo'), nl."],
    ["constructor(toString, '__proto__', __proto__).", "constructor(toString,'__proto__',__proto__)."],
    [
      "ask(a). tell(b). ask (X) :- tell(X). ask. load. table.",
      "ask(a). tell(b). ask(X) :- tell(X). ask. load. table.",
    ],
    ["p(9**9**9).", "p(9**(9**9))."],
    ["prove(a ; b). p(a <- b, c).", "prove((a ; b)). p((a <- b),c)."],
    [":- op(40, xfy, &), op(50, xfy, --->).\na &\nb\n---> c.", "a & b ---> c."],
  ])("reads %s", (text, clauses) => {
    expect(clausesOf(text)).toBe(clauses);
  });
});

describe("a knowledge base", () => {
  it("is in Prolog notation when it has a :- rule and no <- rule", () => {
    const texts = ["", "a.", ":- dynamic a/0.", "a :- a. b <- b.", "a :- a.", "a :- a. b <= b."];
    expect(texts.map((text) => load(text).notation)).toEqual([
      "book",
      "book",
      "book",
      "book",
      "prolog",
      "prolog",
    ]);
  });

  it("reads ≠ as dif in Prolog notation, where \\= does not wait", () => {
    expect(clausesOf("p(X) :- X ≠ a, X \\= b.")).toBe("p(X) :- dif(X,a), X \\= b.");
  });

  it("records where each clause and goal stands", () => {
    const text = "% one\r\na.\rb(X) <-\n  (a ; a) & c(X, _, _).";
    const { line, span, bodySpans, variables } = load(text).clauses[1]!;
    expect([line, span.to]).toEqual([3, text.length]);
    expect(bodySpans.map(({ from, to }) => text.slice(from, to))).toEqual(["(a ; a)", "c(X, _, _)"]);
    expect(variables.map(({ name, index }) => name + index)).toEqual(["X0", "_A1", "_B2"]);
  });

  it("gives a _ no name that the text uses", () => {
    expect(load("p(_, _A).").clauses[0]!.variables.map(({ name }) => name)).toEqual(["_B", "_A"]);
  });

  it("groups clauses by predicate", () => {
    const { predicates } = load("p(a). p(a, b). q. p(b). p(c).");
    const groups = [...predicates].map(([predicate, clauses]) => [predicate, clauses.map(({ id }) => id)]);
    expect(groups).toEqual([
      ["p/1", [0, 3, 4]],
      ["p/2", [1]],
      ["q/0", [2]],
    ]);
  });

  it("takes declarations with and without brackets", () => {
    const text =
      "askable a. askable(b). askable (c). assumable ok(X), up(Y, X). assumable(d, e). :- dynamic f/1, [g/0].";
    const { askables, assumables, dynamic, clauses, diagnostics } = load(text);
    expect(askables.map(({ head }) => head)).toEqual(["a", "b", "c"]);
    expect(assumables.map(({ head }) => writeTerm(head))).toEqual(["ok(X)", "up(Y,X)", "d", "e"]);
    expect(assumables[1]!.variables.map(({ name, index }) => name + index)).toEqual(["Y0", "X1"]);
    expect([[...dynamic], clauses, diagnostics]).toEqual([["f/1", "g/0"], [], []]);
  });

  it("keeps as facts what its own interpreter looks up", () => {
    expect(clausesOf("run(G) :- askable(G). askable(a). askable b.")).toBe(
      "run(G) :- askable(G). askable(a). askable(b).",
    );
    const { predicates, diagnostics } = load("run(H) :- (H <- B), run(B).\na <- true.\nX = X <- true.");
    expect(predicates.get("<-/2")!.map(({ head }) => writeTerm(head))).toEqual([
      "a <- true",
      "X = X <- true",
    ]);
    expect([predicates.has("a/0"), diagnostics]).toEqual([true, []]);
  });

  it("keeps a rule whose body is a list for its interpreter alone", () => {
    const text = "run(H) :- (H <- B), maplist(run, B).\nwet <- [rain].\nrain <- [].";
    const { predicates, diagnostics } = load(text);
    expect([[...predicates.keys()], diagnostics]).toEqual([["run/1", "<-/2"], []]);
    expect(resultsOf("run(wet)", text)).toBe("yes");
  });

  it("keeps an interpreter's predicate apart from the base level's of the same name", () => {
    const text = `run(true). run(H) :- (H <- B), run(B).
      size(L, N) :- length(L, N).
      size(_, big) <- true.`;
    expect(resultsOf("size([a], S)", text)).toBe("1");
    expect(resultsOf("run(size([a], S))", text)).toBe("big");
  });

  it("offers the queries in its text and comments, but no prose", () => {
    const text = `p(a). q.
      ask p(X) & % both
        q.
      % ask p(a).
      %   ailog: ask q. % slow
      % ask the user. Is it? q.
      % ask questions.
      % ?- [family].
      /* Try
         ?- p([1,
               2]).
         X = 1. */
      % ?- q,
      %    q.
      ?~q.`;
    expect(load(text).queries.map(({ text, line, inComment }) => [text, line, inComment])).toEqual([
      ["p(X) & q", 2, false],
      ["p(a)", 4, true],
      ["q", 5, true],
      ["p([1, 2])", 10, true],
      ["q, q", 13, true],
      ["~q", 15, false],
    ]);
  });

  it.each([
    ["", "propositional-database", undefined],
    ["p. up(s1).", "propositional-database", undefined],
    ["p. q <- p.", "propositional-definite", "is a rule"],
    ["q <- q. ok(X).", "datalog", "has the variable X"],
    ["ok(X). nat(s(z)).", "definite", "has the function symbol s"],
    ["p. false <- p.", "horn", "is an integrity constraint"],
    ["false <- p. p <- ~p.", "extended", "uses negation as failure"],
  ])("%s is %s", (text, sublogic, reason) => {
    const standing = sublogicOf(load(text));
    expect([standing.sublogic, standing.witness?.reason]).toEqual([sublogic, reason]);
  });
});

describe("limits", () => {
  const { nesting } = LIMITS;
  const codesOf = (text: string) => load(text).diagnostics.map(({ code }) => code);

  it.each([
    ["first arguments", (depth: number) => `${"f(".repeat(depth)}a${", b)".repeat(depth)} <- true & true.`],
    ["last arguments", (depth: number) => `${"s(".repeat(depth)}z${")".repeat(depth)}.`],
    ["lists", (depth: number) => `p(${"[".repeat(depth - 1)}a${"]".repeat(depth - 1)}).`],
    ["a sum", (depth: number) => `p(1${" + 1".repeat(depth)}).`],
  ])("allow nesting in %s up to the limit", (_name, textOf) => {
    expect(codesOf(textOf(nesting))).toEqual([]);
    expect(codesOf(textOf(nesting + 1))).toEqual(["limit"]);
    expect(clausesOf(`${textOf(10 * nesting)}\nafter.`)).toBe("after.");
  });

  it("allow lists and bodies of any length", () => {
    const { clauses, diagnostics } = load(`p([${"a,".repeat(50_000)}a]).\nq <- ${"q & ".repeat(50_000)}q.`);
    expect([clauses[1]!.body.length, diagnostics]).toEqual([50_001, []]);
  });

  it("refuse a huge text or number", () => {
    expect(codesOf("%".repeat(LIMITS.sourceBytes + 1))).toEqual(["limit"]);
    expect(codesOf(`p(${"9".repeat(LIMITS.integerDigits + 1)}). p(1e999).`)).toEqual(["limit", "limit"]);
  });

  it("cap the diagnostics, without letting warnings hide an error", () => {
    const { diagnostics } = load(`${Array.from({ length: 5000 }, (_, i) => `p <- q${i}.\n`).join("")}r(.`);
    expect(diagnostics).toHaveLength(102);
    expect(diagnostics.at(-1)!.severity).toBe("error");
  });

  it("let the caller pause a long read", () => {
    expect([...readKnowledgeBase("p(a).\n".repeat(20_000))].length).toBeGreaterThan(5);
  });
});
