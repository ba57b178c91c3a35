import { forestOf } from "../tree/forest";
import { layOut, type PlacedNode } from "../tree/drawn/layout";
import { NODE_STYLES, nameOf, type NodeStyle, type Tone } from "../tree/node-styles";
import type { NodeStatus } from "../tree/tree-node";
import { TYPE, type Typesetter } from "../tree/drawn/typesetter";
import { wrap } from "../tree/drawn/wrapping";
import type { TreeFigure } from "./figure";
import { latexCode, latexDocument, latexText } from "./latex";
import { coloursOf } from "./palette";

// TeX has no length over 16,383 points, and with its usual memory `forest` manages trees of about this size.
const MOST = { nodes: 500, depth: 100, pixels: 16_000 };

const BASELINE_SKIP = 12;

const typewriter: Typesetter = (text = "", role) =>
  wrap(text, { width: TYPE[role].width, lines: Infinity }, () => TYPE[role].size / 2);

const SHAPES: Readonly<Record<NodeStyle["shape"], string>> = {
  rounded: "rounded corners=3pt",
  pill: "rounded corners=7pt",
  square: "sharp corners",
  chamfered: "chamfered rectangle, inner sep=1.5pt",
  pointed: "chamfered rectangle, chamfered rectangle xsep=8pt, inner sep=1.5pt",
  torn: "tape, tape bend top=none, tape bend height=4pt",
  slanted: "trapezium, trapezium left angle=80, trapezium right angle=100, trapezium stretches body",
};

const LINES: Readonly<Record<NodeStyle["line"], string>> = {
  solid: "solid",
  heavy: "very thick",
  dashed: "dashed",
  dotted: "densely dotted",
};

/** A tree as a LaTeX document for the `forest` package. No style takes an argument: `#1` fails in a beamer frame. */
export function treeAsLatex({ nodes, statusNames }: TreeFigure): string {
  const { placed, bounds } = layOut(nodes, forestOf(nodes), new Set(), typewriter);
  const tooDeep = placed.some(({ depth }) => depth > MOST.depth);
  if (placed.length > MOST.nodes || tooDeep || Math.max(bounds.width, bounds.height) > MOST.pixels) {
    throw new Error("This tree is too large for LaTeX. Fold some of its branches, or export it as SVG.");
  }
  const statusOf = ({ index }: PlacedNode) => nodes[index]!.status ?? "plain";
  const rows = placed.map((node, order) => {
    const isLeaf = placed[order + 1]?.parent !== node;
    // A paper has no legend, so a leaf that needs explaining says what it is.
    const isExplained = !isLeaf || statusOf(node) === "proved" || node.note.lines.length > 0;
    return rowsOf(node, isExplained ? "" : nameOf(statusOf(node), statusNames));
  });
  const tallest: number[] = [];
  for (const { depth, order } of placed) tallest[depth] = Math.max(tallest[depth] ?? 0, rows[order]!.length);
  const lines = placed.map((node, order) => {
    const closed = node.depth + 1 - (placed[order + 1]?.depth ?? 0);
    // The edges from a short node start to spread only below its taller neighbours.
    const slack = closed > 0 ? 0 : BASELINE_SKIP * (tallest[node.depth]! - rows[order]!.length);
    const options = styleNameOf(statusOf(node)) + edgeOf(node) + (slack > 0 ? `, l sep+=${slack}pt` : "");
    return `${"  ".repeat(node.depth + 1)}[{${rows[order]!.join("\\\\")}}, ${options}${"]".repeat(closed)}`;
  });
  const edgeLines = placed.reduce((most, { edge }) => Math.max(most, edge.lines.length), 0);
  const statuses = [...new Set(placed.map(statusOf))];
  const forest = [
    ...[...new Set(statuses.map((status) => NODE_STYLES[status].tone))].flatMap(colourDefinitionsOf),
    "\\begin{forest}",
    ...statuses.map(styleOf),
    `  for tree={tier/.option=level, align=center, inner sep=3pt, anchor=north, parent anchor=south, child anchor=north, s sep=10pt, l sep=${18 + 10 * edgeLines}pt},`,
    ...(edgeLines > 0 ? labelledEdges(10 + 10 * edgeLines) : []),
    ...(placed.filter(({ depth }) => depth === 0).length === 1 ? lines : ["  [, phantom", ...lines, "  ]"]),
    "\\end{forest}",
  ];
  const preamble = ["\\usepackage{forest}", "\\usetikzlibrary{shapes.geometric,shapes.misc,shapes.symbols}"];
  return latexDocument("[border=8pt]{standalone}", preamble, forest.join("\n"));
}

/** Edges that come straight down through their labels, for the last so many points. */
function labelledEdges(drop: number): string[] {
  return [
    `  for tree={edge path'={(!u.parent anchor) |- ([yshift=${drop}pt].child anchor) -- (.child anchor)}},`,
    "  /tikz/reason/.style={anchor=south, yshift=2pt, fill=white, inner sep=1pt, align=center, font=\\scriptsize},",
  ];
}

function styleNameOf(status: NodeStatus): string {
  return `is ${status.replace("-", " ")}`;
}

function styleOf(status: NodeStatus): string {
  const { shape, line, tone } = NODE_STYLES[status];
  const options = [`draw=${tone}line`, `fill=${tone}fill`, SHAPES[shape], LINES[line]];
  if (tone === "faint") options.push("text=black!60");
  return `  ${styleNameOf(status)}/.style={${options.join(", ")}},`;
}

function colourDefinitionsOf(tone: Tone): string[] {
  return Object.entries(coloursOf(tone)).map(
    ([use, colour]) => `\\definecolor{${tone}${use}}{HTML}{${colour.slice(1).toUpperCase()}}%`,
  );
}

function rowsOf({ label, note }: PlacedNode, remark: string): string[] {
  const small = (remark ? [remark] : note.lines).map((line) => `{\\scriptsize ${latexText(line)}}`);
  return [...label.lines.map((line) => latexCode(line)), ...small];
}

function edgeOf({ edge, width }: PlacedNode): string {
  if (edge.lines.length === 0) return "";
  // `forest` keeps nodes apart but not edge labels, so a node is made as wide as its label.
  const room = edge.width > width ? `, minimum width=${Math.ceil(edge.width * 0.6)}pt` : "";
  return `${room}, edge label={node[reason]{${edge.lines.map((line) => latexCode(line)).join("\\\\")}}}`;
}
