import { piecesOf } from "../text/term-pieces";
import type { Box } from "../tree/drawn/box";
import { forestOf } from "../tree/forest";
import { edgeHeightOf, edgePathOf, layOut, PADDING, type PlacedNode } from "../tree/drawn/layout";
import { NODE_STYLES, nameOf, shapePath, statusesIn, STROKES, type NodeStyle } from "../tree/node-styles";
import { TYPE, type TextRole, type Typesetter } from "../tree/drawn/typesetter";
import type { Drawing, Mark, TextMark } from "./drawing";
import type { TreeFigure } from "./figure";
import { coloursOf, PRINT } from "./palette";

const MARGIN = 16;
const KEY = { width: 26, height: 16, gap: 6, spacing: 18, leading: 22 };
const BADGE = "M-7.5 0a7.5 7.5 0 0 0 15 0a7.5 7.5 0 0 0 -15 0";

/** A tree as the canvas draws it, with its legend below. */
export function drawTree(figure: TreeFigure, typeset: Typesetter): Drawing {
  const { nodes, title } = figure;
  const { placed, bounds } = layOut(nodes, forestOf(nodes), new Set(), typeset);
  const lookOf = ({ index }: PlacedNode) => NODE_STYLES[nodes[index]!.status ?? "plain"];
  const legend = legendOf(figure, typeset, bounds.width);
  const width = Math.ceil(Math.max(bounds.width, legend.width) + 2 * MARGIN);
  const height = Math.ceil(bounds.height + legend.height + 2 * MARGIN);
  const tree = [
    ...placed.flatMap((node) => edgeOf(node, lookOf(node))),
    ...placed.flatMap((node) => nodeOf(node, lookOf(node))),
  ];
  const marks = [
    blank({ left: 0, top: 0, width, height }),
    ...moved(tree, Math.round((width - bounds.width) / 2 - bounds.left), MARGIN),
    ...moved(legend.marks, MARGIN, bounds.height + MARGIN),
  ];
  return { title, width, height, marks };
}

function moved(marks: readonly Mark[], across: number, down: number): Mark[] {
  return marks.map((mark) => ({ ...mark, x: mark.x + across, y: mark.y + down }));
}

function blank({ left, top, width, height }: Box): Mark {
  return { kind: "path", x: left, y: top, path: shapePath("square", width, height), fill: PRINT.paper };
}

function edgeOf(node: PlacedNode, { tone }: NodeStyle): Mark[] {
  if (!node.parent) return [];
  const line = tone === "faint" ? STROKES.dotted : { strokeWidth: 1.25 };
  return [{ kind: "path", x: 0, y: 0, path: edgePathOf(node, node.parent), stroke: PRINT.edge, ...line }];
}

function shapeOf(look: NodeStyle, width: number, height: number): Mark {
  const { line, fill } = coloursOf(look.tone);
  const path = shapePath(look.shape, width, height);
  return { kind: "path", x: 0, y: 0, path, fill, stroke: line, ...STROKES[look.line] };
}

function signOf(text: string, x: number, middle: number, fill: string): Mark {
  return {
    kind: "text",
    x,
    y: middle + 3.5,
    anchor: "middle",
    font: "prose",
    size: 10,
    runs: [{ text, fill }],
  };
}

function nodeOf(node: PlacedNode, look: NodeStyle): Mark[] {
  const { width, height, label, edge, note } = node;
  const centre = width / 2;
  const above = -edgeHeightOf(node);
  const marks = [shapeOf(look, width, height)];
  if (edge.lines.length > 0) {
    marks.push(
      blank({ left: centre - 2, top: above, width: 4, height: edge.lines.length * TYPE.edge.leading }),
    );
  }
  if (look.struck) {
    const path = `M0 0H${label.width}`;
    const y = PADDING.down + TYPE.label.leading / 2;
    marks.push({ kind: "path", x: centre - label.width / 2, y, path, stroke: PRINT.muted });
  }
  if (look.badge) {
    marks.push({ kind: "path", x: width - 2, y: 1, path: BADGE, fill: coloursOf(look.tone).line });
    marks.push(signOf(look.badge, width - 2, 1, PRINT.paper));
  }
  const texts = [
    ...linesOf(edge.lines, "edge", above, true),
    ...linesOf(label.lines, "label", PADDING.down, look.tone !== "faint"),
    ...linesOf(note.lines, "note", PADDING.down + label.lines.length * TYPE.label.leading, false),
  ];
  return moved([...marks, ...moved(texts, centre, 0)], node.left, node.top);
}

function linesOf(lines: readonly string[], role: TextRole, top: number, coloured: boolean): TextMark[] {
  const { font, size, leading } = TYPE[role];
  const ink = coloured && role === "label" ? PRINT.ink : PRINT.muted;
  return lines.map((line, row) => {
    const pieces = coloured ? piecesOf(line) : [{ text: line }];
    const runs = pieces.map(({ text, colour }) => ({ text, fill: colour ? PRINT[colour] : ink }));
    const y = Math.round(top + (row + 0.5) * leading + size / 3);
    return { kind: "text", x: 0, y, anchor: "middle", font, size, runs };
  });
}

function legendOf({ nodes, statusNames }: TreeFigure, typeset: Typesetter, room: number) {
  const legend = { marks: [] as Mark[], width: 0, height: 0 };
  let left = Infinity;
  for (const status of statusesIn(nodes, statusNames)) {
    const look = NODE_STYLES[status];
    const name = typeset(nameOf(status, statusNames), "note");
    const width = KEY.width + KEY.gap + name.width;
    if (left + width > room) {
      left = 0;
      legend.height = Math.max(legend.height, MARGIN) + KEY.leading;
    }
    const sign = look.struck ? "—" : look.badge;
    const key = [shapeOf(look, KEY.width, KEY.height)];
    if (sign) key.push(signOf(sign, KEY.width / 2, KEY.height / 2, coloursOf(look.tone).line));
    for (const line of linesOf(name.lines, "note", 0, false))
      key.push({ ...line, x: KEY.width + KEY.gap, anchor: "start" });
    legend.marks.push(...moved(key, Math.round(left), legend.height - KEY.height));
    legend.width = Math.max(legend.width, left + width);
    left += width + KEY.spacing;
  }
  return legend;
}
