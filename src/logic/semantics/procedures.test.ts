import fc from "fast-check";
import { expect, test } from "vitest";
import { displayOf } from "../syntax/write/display";
import { finish } from "../task";
import { Program } from "../top-down/program";
import { Search } from "../top-down/search/search";
import { DEFAULT_SETTINGS, type SearchSettings } from "../top-down/settings";
import { compare } from "./comparison";
import { entailedInstances } from "./consequence";
import { forcedAtoms } from "./meaning";
import { proveBottomUp, proveTopDown } from "./procedures";
import { ATOM, DATALOG } from "./testing/datalog";
import { ask, meant, read } from "./testing/meanings";

function compared(text: string, queryText: string, settings: Partial<SearchSettings> = {}) {
  const knowledgeBase = read(text);
  const query = ask(queryText, knowledgeBase);
  const meaning = meant(knowledgeBase, query);
  const { constants } = meaning.program;
  const search = new Search(new Program(knowledgeBase), query, { ...DEFAULT_SETTINGS, ...settings });
  const found = {
    entailed: finish(entailedInstances(meaning, query)),
    topDown: finish(proveTopDown(search, { maxSteps: 2_000, maxAnswers: 2_000 }, constants)),
    bottomUp: finish(proveBottomUp(knowledgeBase, query, constants)),
  };
  return compare(meaning, query, found, displayOf(knowledgeBase));
}

test("the truth table, bottom up and top down agree on random Datalog", () => {
  const followed = new Set<boolean>();
  const agree = (text: string, atom: string) => {
    // No atom need occur twice on a branch of a proof tree, and few atoms follow, so this bound loses nothing.
    const depth = meant(read(text), ask(atom, read(text))).consequences.size + 1;
    const { instances, entailed, topDown } = compared(text, atom, { strategy: "iterative-deepening", depth });
    fc.pre(topDown.ending !== "stopped");
    followed.add(entailed > 0);
    expect(instances.rows.filter((row) => !(row.follows && row.topDown && row.bottomUp))).toEqual([]);
  };
  fc.assert(fc.property(DATALOG, ATOM, agree), { seed: 5, numRuns: 200 });
  expect(followed.size).toBe(2);
}, 30_000);

test("the atoms forced without a table are those true in every model of the table, and its first model", () => {
  const agree = (text: string) => {
    const { program, table, consequences } = meant(read(text));
    expect(finish(forcedAtoms(program))).toEqual(consequences);
    expect(table!.rowOf(consequences)).toBe(table!.models[0]);
  };
  fc.assert(fc.property(DATALOG, agree), { seed: 5, numRuns: 200 });
}, 30_000);

test("a loop is a fault of the search: what follows is missed depth first, and found by deepening", () => {
  expect(compared("p <- p. p.", "p")).toMatchObject({
    entailed: 1,
    bottomUp: { derived: 1, ending: "finished" },
    topDown: { derived: 0, missed: 1, ending: "stopped" },
  });
  expect(compared("p <- p. p.", "p", { strategy: "iterative-deepening" }).topDown.missed).toBe(0);
});

test("what does not follow comes with a model in which it is false", () => {
  expect(compared("p <- q. q. r <- s.", "p & r")).toMatchObject({
    entailed: 0,
    counterModel: { falseAtom: "r", trueAtoms: { rows: ["p", "q"] } },
  });
});

test("an answer with a variable stands for all its ground instances", () => {
  expect(compared("ok(X). light(l1). light(l2).", "ok(A)")).toMatchObject({
    entailed: 2,
    topDown: { derived: 2 },
    bottomUp: { derived: 2 },
  });
});
