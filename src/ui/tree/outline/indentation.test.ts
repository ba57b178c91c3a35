import { expect, test } from "vitest";
import { layOut } from "../drawn/layout";
import { forestOf } from "../forest";
import { continuingLines, indentationOf } from "./indentation";

test("a deeper tree is indented by less, and then only so far", () => {
  expect(indentationOf(6, 25)).toEqual({ step: 1, levels: 9 });
  expect(indentationOf(12, 25)).toEqual({ step: 0.75, levels: 12 });
  expect(indentationOf(10_000, 25)).toEqual({ step: 0.5, levels: 9 });
});

test("a line runs on as far as the last child", () => {
  // a has the children b and e, and b has c and d.
  const parents = { a: undefined, b: "a", c: "b", d: "b", e: "a" };
  const nodes = Object.entries(parents).map(([id, parent]) => ({ id, parent, label: id }));
  const { placed } = layOut(nodes, forestOf(nodes), new Set(), () => ({ lines: [], width: 0 }));
  expect(continuingLines(placed, 9)).toEqual([[], [1], [1, 2], [1], []]);
  expect(continuingLines(placed, 9, placed.slice(0, 3))).toEqual([[], [], [], [], []]);
  expect(continuingLines(placed, 1)).toEqual([[], [1], [1], [1], []]);
});
