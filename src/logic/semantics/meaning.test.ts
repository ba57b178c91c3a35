import { describe, expect, test } from "vitest";
import { displayOf } from "../syntax/write/display";
import { finish } from "../task";
import { truthAmongAtoms } from "./clause-truth";
import { entailedInstances } from "./consequence";
import { keyOf } from "./instances";
import { meaningFor, meaningOf } from "./meaning";
import { showRow } from "./table-rows";
import { ask, meant, read } from "./testing/meanings";

function entailed(text: string, queryText: string): string[] {
  const knowledgeBase = read(text);
  const query = ask(queryText, knowledgeBase);
  return [...finish(entailedInstances(meant(knowledgeBase, query), query)).keys()];
}

const propositions = (count: number) =>
  Array.from({ length: count - 1 }, (_, i) => `a${i + 1} <- a0.`).join("\n");

describe("the slide's p ← q. q. r ← s.", () => {
  const TEXT = "p ← q.\nq.\nr ← s.";
  const knowledgeBase = read(TEXT);
  const { table, program } = meant(knowledgeBase);
  const rowWith = (atoms: string[]) => {
    const row = table!.rowOf(atoms.map((atom) => program.numbers.get(atom)!));
    return showRow(row, table!, program, displayOf(knowledgeBase));
  };

  test.each([
    ["I₁", ["p", "q", "r", "s"], undefined],
    ["I₂", [], "q"],
    ["I₃", ["p", "q"], undefined],
    ["I₄", ["p", "q", "r"], undefined],
    ["I₅", ["p", "q", "s"], "r ← s"],
  ])("%s, in which %j are true, falsifies %s", (name, atoms, clause) => {
    const row = rowWith(atoms);
    expect(row.values).toEqual(["p", "q", "r", "s"].map((atom) => atoms.includes(atom)));
    expect(row.falsified?.text).toBe(clause);
    expect(row.isMinimalModel).toBe(name === "I₃");
  });

  test("3 of 16 interpretations are models", () => {
    expect([table!.models.length, table!.rowCount]).toEqual([3, 16]);
    expect(table!.modelsWith).toEqual([3, 3, 2, 1]);
  });

  test("p and q follow, and r and s do not", () => {
    expect(["p", "q", "r", "s", "t"].flatMap((atom) => entailed(TEXT, atom))).toEqual(["p", "q"]);
  });
});

describe("ground instances", () => {
  const ROOMS = "in(alan, r123). part_of(r123, cs_building). in(X, Y) <- part_of(Z, Y) & in(X, Z).";

  test("give the slide's answers", () => {
    expect(meant(read(ROOMS)).table!.rowCount).toBe(2 ** 18);
    expect(entailed(ROOMS, "in(alan, B)")).toEqual(["in(alan,r123)", "in(alan,cs_building)"]);
    expect(entailed(ROOMS, "in(alan, r023)")).toEqual([]);
  });

  test("range over the query's constants too, and over an invented one if there is none", () => {
    expect(entailed("ok(X).", "ok(l1)")).toEqual(["ok(l1)"]);
    expect(meant(read("ok(X).")).program.atoms.map(keyOf)).toEqual(["ok(c)"]);
  });

  test("keep constants apart that only look alike", () => {
    expect(meant(read(`p(1). p(1.0). p('1'). p("1").`)).program.atoms).toHaveLength(4);
  });

  test("show which instance of a clause is false", () => {
    const knowledgeBase = read("p(X) <- q(X). q(a). q(b).");
    const { program } = meant(knowledgeBase);
    const isTrue = (atom: number) => keyOf(program.atoms[atom]!) !== "p(b)";
    expect(
      truthAmongAtoms(knowledgeBase.clauses[0]!, program, isTrue, displayOf(knowledgeBase)),
    ).toMatchObject({
      truth: "false",
      note: "Its instance `p(b) ← q(b)` is false.",
    });
  });
});

describe("limits", () => {
  test("20 atoms have a table, and 21 still have their consequences", () => {
    expect(meant(read(propositions(20))).table!.models).toHaveLength(2 ** 19 + 1);
    const { table, consequences } = meant(read(`${propositions(21)} a0.`));
    expect([table, consequences.size]).toEqual([undefined, 21]);
  });

  test.each([
    ["p(f(X)).", "function-symbol", "f(X)"],
    ["p <- ~q.", "negation", "¬q"],
    ["p :- \\+ q.", "negation", expect.stringContaining("q")],
    ["p(X) <- q(X) & X > 1.", "built-in", "X > 1"],
    ["p <- member(a, b).", "built-in", "member(a, b)"],
    ["p <- q ; r.", "disjunction", "q ∨ r"],
    ["askable up(S).", "askable", "up(S)"],
    ["assumable ok.", "assumable", "ok"],
  ])("%s is refused for its %s", (text, kind, culprit) => {
    expect(finish(meaningOf(read(`a.\n${text}`)))).toMatchObject({
      obstacle: { kind, culprit, place: { line: 2 } },
    });
  });

  test("a knowledge base's own definition of a library predicate is no built-in", () => {
    expect(entailed("member(a, club). p <- true & member(a, club).", "p")).toEqual(["p"]);
  });

  test("too many ground instances are refused before any is made", () => {
    const variables = Array.from({ length: 2000 }, (_, i) => `X${i}`).join();
    expect(finish(meaningOf(read(`p(${variables}). q(a, b).`)))).toMatchObject({ kind: "too-large" });
    const small = read("q(a, b).");
    expect(finish(meaningFor(small, ask(`p(${variables})`, small)))).toMatchObject({ what: "query" });
  });
});
