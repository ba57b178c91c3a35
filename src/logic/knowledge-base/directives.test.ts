import { describe, expect, test } from "vitest";
import { resultsOf } from "../builtins/testing/results";
import { finish } from "../task";
import { readKnowledgeBase } from "./read";

const load = (text: string) => finish(readKnowledgeBase(text));
const remarks = (text: string) => load(text).diagnostics.map(({ severity, code }) => `${severity} ${code}`);

describe("directives", () => {
  test.each([
    [":- dynamic p/1.\np(1).\n:- asserta(p(0)), assertz(p(2)).\np(3).", "0 | 1 | 2 | 3"],
    [":- retractall(p(_)).\np(1).\n:- retract(p(1)).\np(2).", "2"],
    [":- initialization(fill).\nfill :- forall(member(X, [1, 2]), assertz(p(X))).", "1 | 2"],
    [":- nb_setval(k, 5).\np(X) :- nb_getval(k, X).", "5"],
    [":- assertz(p(1)), fail.", "1"],
    [":- assertz(p(1)), read(_).", "no"],
    [':- set_prolog_flag(double_quotes, codes).\np(X) :- "a" = [X].', "97"],
    [":- module(m, [p/1, op(700, xfx, ===>)]).\nuser:p(a ===> b).", "===>(a,b)"],
  ])("%j leaves %s", (text, answers) => expect(resultsOf("p(X)", text)).toBe(answers));

  test.each([
    [":- p(1).\np(1).", "warning directive", "p(1)"],
    [":- throw(up).", "warning directive", "throw(up)"],
    [":- read(X), write(X).", "warning directive", "read(X), write(X)"],
    ["loop :- loop.\n:- loop.", "warning directive", "loop"],
    [":- writeln(hello).", "hint directive", "writeln(hello)"],
    [":- initialization main.\nmain :- read(_).", "hint directive", "main"],
  ])("%j gets a remark, and is offered as a query", (text, remark, query) => {
    expect([remarks(text), load(text).queries.map(({ text: asked }) => asked)]).toEqual([[remark], [query]]);
  });

  test("what a directive asserts is a clause of the knowledge base, at the directive's line", () => {
    expect(load("q(1).\n:- assertz(p(1)).").clauses.map(({ id, line }) => [id, line])).toEqual([
      [0, 1],
      [1, 2],
    ]);
  });

  test("a constraint in the style of answer-set programs is offered its false", () => {
    expect(load("a. b.\n:- a, b.").diagnostics).toMatchObject([
      { fix: { edits: [{ from: 6, insert: "false " }] } },
    ]);
  });

  test("an asserted predicate gets no warning, unless it has clauses and is not dynamic", () => {
    expect(remarks("a :- assertz(seen(1)).\nb :- seen(_).")).toEqual([]);
    expect(remarks("note(F) :- assertz(F).\na :- note(seen(1)).\nb :- seen(_).")).toEqual([]);
    expect(remarks("a(L) :- maplist([X]>>assertz(seen(X)), L).\nb :- seen(_).")).toEqual([]);
    expect(remarks("seen(0).\na :- assertz(seen(1)).")).toEqual(["warning permission"]);
  });
});

describe("a predicate without clauses", () => {
  test.each([
    ["t :- list_to_heap([], _).", "unsupported error"],
    ["t :- \\+ rb_new(_).", "unsupported error"],
    ["t :- likes(a, b).", "no"],
    ["t :- false.", "no"],
    [":- dynamic rb_new/1.\nt :- rb_new(_).", "no"],
    ["t <- rb_new(_).", "no"],
    ["t <- time(T) & T > 9.", "no"],
    ["t <- atom_number('1', 1).", "yes"],
    [":- use_module(library(clpfd)).\nt :- X in 1..3, label([X]).", "unsupported error"],
    [":- use_module(library(clpr)).\nt :- {_ = 1}.", "unsupported error"],
    ["[helpers].\nt :- helper.", "unsupported error"],
    ["p(a) => true.\nt :- p(b).", "unsupported error"],
    [":- op(700, xfx, =>).\na => b.\nt :- a => _.", "yes"],
    ["t :- digit(_, `1`, []).", "no"],
  ])("%j gives %s", (text, result) => expect(resultsOf("t", text)).toBe(result));
});
