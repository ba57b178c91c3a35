import { expect, test } from "vitest";
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { finish } from "../../logic/task";
import { MARKED_PROBLEMS, outlineOf } from "./outline";

const outline = (text: string) => outlineOf(finish(readKnowledgeBase(text)));

test("tells the levels apart only when there are both", () => {
  const both = outline("prove(true).\np <= true.\nclause(q, true).");
  expect([...both.metaLevel]).toEqual([0, 12]);
  expect([...both.baseLevel]).toEqual([13, 23, 24, 40]);
  expect([...outline("p <= true.").baseLevel]).toEqual([]);
  expect([...outline("p.").metaLevel]).toEqual([]);
});

test("lists the queries of the text and of its comments in order", () => {
  expect(outline("p(a).\n% ask p(X).\n?p(a).").queryTexts).toEqual(["p(X)", "p(a)"]);
});

test("keeps an error that comes after very many warnings", () => {
  const warned = Array.from({ length: MARKED_PROBLEMS + 50 }, (_, index) => `p <- missing${index}.\n`);
  const { diagnostics } = outline(`${warned.join("")}q(.`);
  expect(diagnostics.length).toBeLessThanOrEqual(MARKED_PROBLEMS);
  expect(diagnostics.at(-1)?.severity).toBe("error");
});
