import fc from "fast-check";
import { expect, test } from "vitest";
import { overlap } from "./box";
import { forestOf, haveSameLayout } from "../forest";
import { extentOf, layOut } from "./layout";
import { visibleNodes } from "./visible-nodes";
import { monospace } from "../testing/monospace";
import type { TreeNode } from "../tree-node";

const laidOut = (nodes: TreeNode[], folded: number[] = []) =>
  layOut(nodes, forestOf(nodes), new Set(folded), monospace);

const treeOf = (size: number, parentOf: (id: number) => number): TreeNode[] =>
  Array.from({ length: size }, (_, id) => ({
    id,
    parent: id === 0 ? undefined : parentOf(id),
    label: `n${id}`,
  }));

const forests = fc
  .array(
    fc.record({
      pick: fc.nat(),
      label: fc.string({ maxLength: 90, size: "max" }),
      edge: fc.string({ maxLength: 50, size: "max" }),
    }),
    { maxLength: 30, size: "max" },
  )
  .map((rows) => rows.map(({ pick, ...texts }, id) => ({ id, parent: (pick % (id + 1)) - 1, ...texts })));

test("no two nodes overlap, edge texts included, and children are below their parents", () => {
  fc.assert(
    fc.property(forests, (nodes) => {
      const { placed } = laidOut(nodes);
      const collides = placed.filter((one) =>
        placed.some((other) => one !== other && overlap(extentOf(one), extentOf(other))),
      );
      expect(placed).toHaveLength(nodes.length);
      expect(collides).toEqual([]);
      expect(placed.filter(({ parent, top }) => parent && top <= parent.top + parent.height)).toEqual([]);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("siblings keep the table's order, even when they come before their parent", () => {
  const { placed } = laidOut([
    { id: "b", parent: "root", label: "b" },
    { id: "a", parent: "root", label: "a" },
    { id: "root", parent: undefined, label: "root" },
  ]);
  expect(placed.toSorted((one, other) => one.left - other.left).map(({ label }) => label.lines[0])).toEqual([
    "b",
    "root",
    "a",
  ]);
});

test("a folded node counts what it hides", () => {
  const { placed } = laidOut(
    treeOf(7, (id) => (id - 1) >> 1),
    [1],
  );
  expect(placed.map(({ index, hidden }) => `${index}:${hidden}`)).toEqual([
    "0:0",
    "1:2",
    "2:0",
    "5:0",
    "6:0",
  ]);
});

test.each([
  ["deep", (id: number) => id - 1],
  ["wide", () => 0],
])("of a %s tree of 20,000 nodes only a screenful is drawn", (_, parentOf) => {
  const layout = laidOut(treeOf(20_000, parentOf));
  const middle = layout.placed[10_000]!;
  const { nodes, edges } = visibleNodes(
    layout.placed,
    { left: middle.left - 500, top: middle.top - 300, width: 1000, height: 600 },
    undefined,
  );
  expect(nodes.includes(middle)).toBe(true);
  expect(nodes.length).toBeLessThan(20);
  expect(edges.length).toBeLessThan(100);
});

test("a change of status needs no new layout, and a change of label does", () => {
  const node: TreeNode = { id: 0, parent: undefined, label: "a", status: "open" };
  expect(haveSameLayout([node], [{ ...node, status: "proved" }])).toBe(true);
  expect(haveSameLayout([node], [{ ...node, label: "b" }])).toBe(false);
});
