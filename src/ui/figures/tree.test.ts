import { expect, test } from "vitest";
import { monospace } from "../tree/testing/monospace";
import type { TreeFigure } from "./figure";
import { asSvg } from "./svg";
import { drawTree } from "./tree-drawing";
import { treeAsLatex } from "./tree-latex";

const TREE: TreeFigure = {
  title: "<Proof>",
  nodes: [
    { id: 0, parent: undefined, label: "a" },
    { id: 1, parent: 0, label: "b" },
    { id: 2, parent: 1, label: "p([X], '<i>\u0000')", status: "proved" },
    { id: 3, parent: 0, label: "d", edge: "5%", status: "cut-off" },
  ],
};

test("SVG holds users' text as text, and a legend of the statuses used", () => {
  const svg = asSvg(drawTree(TREE, monospace));
  expect(svg).toContain("<title>&#60;Proof&#62;</title>");
  expect(svg).toContain("&#39;&#60;i&#62;\ufffd&#39;");
  expect(svg).toContain(">cut off</tspan>");
  expect(svg).not.toContain("still to prove");
});

test("LaTeX nests its brackets as the tree does", () => {
  const lines = treeAsLatex(TREE)
    .split("\n")
    .filter((line) => line.trimStart().startsWith("["));
  expect(lines).toEqual([
    "  [{\\texttt{a}}, is plain",
    "    [{\\texttt{b}}, is plain, l sep+=12pt",
    "      [{\\texttt{p({[}X{]}, \\textquotesingle{}\\textless{}i\\textgreater{}$\\langle$U+0000$\\rangle$\\textquotesingle{})}}, is proved]]",
    "    [{\\texttt{d}\\\\{\\scriptsize cut off}}, is cut off, edge label={node[reason]{\\texttt{5\\%}}}]]",
  ]);
});

test("LaTeX has no parameter sign, which an ordinary beamer frame refuses", () => {
  const nodes = [...TREE.nodes, { id: 4, parent: 0, label: "'#1'" }];
  expect(treeAsLatex({ ...TREE, nodes }).match(/.#/g)).toEqual(["\\#"]);
});

test("several roots hang from one that is not drawn", () => {
  const nodes = ["a", "b"].map((id) => ({ id, parent: undefined, label: id }));
  expect(treeAsLatex({ title: "", nodes })).toContain(
    "[, phantom\n  [{\\texttt{a}}, is plain]\n  [{\\texttt{b}}, is plain]\n  ]",
  );
});

test("a tree that TeX could not set is refused, with what to do", () => {
  const nodes = Array.from({ length: 10_000 }, (_, id) => ({ id, parent: id - 1, label: "a" }));
  expect(() => treeAsLatex({ title: "", nodes })).toThrow("Fold some of its branches");
});
