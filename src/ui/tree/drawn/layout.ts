import { hierarchy, tree, type HierarchyNode } from "d3-hierarchy";
import { preorder, type Forest } from "../forest";
import type { NodeId, TreeNode } from "../tree-node";
import type { Box } from "./box";
import { TYPE, type Typesetter } from "./typesetter";
import type { TextBlock } from "./wrapping";

/** A node that is shown: its box, and the texts in and above it. */
export interface PlacedNode extends Box {
  /** Its row in the table of nodes. */
  index: number;
  /** Its place in `Layout.placed`. */
  order: number;
  parent: PlacedNode | undefined;
  depth: number;
  label: TextBlock;
  edge: TextBlock;
  note: TextBlock;
  /** The edge from the parent bends between these heights, where no level has a node or an edge's text. */
  bendTop: number;
  bendBottom: number;
  /** How many nodes are folded away below it. */
  hidden: number;
}

/** Where everything in a tree goes. The roots are centred on zero. */
export interface Layout {
  /** Parents first, left to right. */
  placed: readonly PlacedNode[];
  /** By row in the table; a node that is folded away has none. */
  byIndex: readonly (PlacedNode | undefined)[];
  bounds: Box;
  /** The depth of the deepest node. */
  depth: number;
}

/** Between a node's outline and its text. */
export const PADDING = { across: 7, down: 3 };

/** Between an edge's text and the node below it. */
export const EDGE_CLEARANCE = 6;

const GAP = { siblings: 12, cousins: 16, levels: 30, labelledLevels: 20 };

/** Lays a forest out tidily, in levels, in time linear in its size however deep it is. */
export function layOut(
  nodes: readonly TreeNode[],
  forest: Forest,
  folded: ReadonlySet<NodeId>,
  typeset: Typesetter,
): Layout {
  const isFolded = (index: number) => folded.has(nodes[index]!.id);
  const byIndex = nodes.map((): PlacedNode | undefined => undefined);
  const placed = preorder(forest, forest.roots, isFolded).map((index, order) => {
    const node = measured(nodes[index]!, index, order, byIndex[forest.parents[index]!], typeset);
    if (isFolded(index)) node.hidden = preorder(forest, [index]).length - 1;
    return (byIndex[index] = node);
  });
  const { left, width } = placeAcross(placed);
  const depth = placed.reduce((deepest, node) => Math.max(deepest, node.depth), 0);
  return { placed, byIndex, depth, bounds: { left, width, top: 0, height: placeDown(placed) } };
}

/** The height that a node's edge text takes above it. */
export function edgeHeightOf({ edge }: PlacedNode): number {
  return edge.lines.length === 0 ? 0 : edge.lines.length * TYPE.edge.leading + EDGE_CLEARANCE;
}

/** The box around a node and its edge's text. */
export function extentOf(node: PlacedNode): Box {
  const width = breadthOf(node);
  const above = edgeHeightOf(node);
  return {
    left: node.left + (node.width - width) / 2,
    top: node.top - above,
    width,
    height: node.height + above,
  };
}

/** The SVG path of the edge from a node's parent. It passes behind the edge's text. */
export function edgePathOf(node: PlacedNode, parent: PlacedNode): string {
  const from = parent.left + parent.width / 2;
  const to = node.left + node.width / 2;
  const middle = (node.bendTop + node.bendBottom) / 2;
  const bend = `V${node.bendTop}C${from} ${middle} ${to} ${middle} ${to} ${node.bendBottom}`;
  return `M${from} ${parent.top + parent.height}${bend}V${node.top}`;
}

function breadthOf(node: PlacedNode): number {
  return Math.max(node.width, node.edge.width);
}

function measured(
  node: TreeNode,
  index: number,
  order: number,
  parent: PlacedNode | undefined,
  typeset: Typesetter,
): PlacedNode {
  const label = typeset(node.label, "label");
  const final = typeset(node.finalLabel, "label");
  const note = typeset(node.note, "note");
  const edge = typeset(parent && node.edge, "edge");
  // An even width keeps both sides of a centred node on whole pixels.
  const width = 2 * Math.ceil(Math.max(label.width, final.width, note.width, 12) / 2 + PADDING.across);
  const height =
    Math.max(1, label.lines.length, final.lines.length) * TYPE.label.leading +
    note.lines.length * TYPE.note.leading +
    2 * PADDING.down;
  const depth = parent ? parent.depth + 1 : 0;
  return {
    index,
    order,
    parent,
    depth,
    label,
    edge,
    note,
    width,
    height,
    left: 0,
    top: 0,
    bendTop: 0,
    bendBottom: 0,
    hidden: 0,
  };
}

function placeAcross(placed: readonly PlacedNode[]): { left: number; width: number } {
  // Linked here, under one unseen root: `hierarchy` takes quadratic time to find the heights of a deep tree.
  const leaf = (breadth: number) => hierarchy(breadth, () => undefined);
  const root = leaf(0);
  const links: HierarchyNode<number>[] = [];
  for (const node of placed) {
    const link = leaf(breadthOf(node));
    link.parent = node.parent ? links[node.parent.order]! : root;
    (link.parent.children ??= []).push(link);
    links.push(link);
  }
  const separation = (one: HierarchyNode<number>, other: HierarchyNode<number>) =>
    (one.data + other.data) / 2 + (one.parent === other.parent ? GAP.siblings : GAP.cousins);
  tree<number>().nodeSize([1, 1]).separation(separation)(root);

  let left = 0;
  let right = 0;
  for (const node of placed) {
    const centre = Math.round(links[node.order]!.x!);
    node.left = centre - node.width / 2;
    left = Math.min(left, centre - breadthOf(node) / 2);
    right = Math.max(right, centre + breadthOf(node) / 2);
  }
  return { left, width: right - left };
}

/** Gives each level the height of its tallest node and edge text, and returns the height of them all. */
function placeDown(placed: readonly PlacedNode[]): number {
  const levels: { start: number; gap: number; above: number; height: number }[] = [];
  for (const node of placed) {
    const level = (levels[node.depth] ??= { start: 0, gap: 0, above: 0, height: 0 });
    level.above = Math.max(level.above, edgeHeightOf(node));
    level.height = Math.max(level.height, node.height);
    if (node.parent) level.gap = Math.max(level.gap, gapAbove(node, node.parent));
  }
  let bottom = 0;
  for (const level of levels) {
    level.start = bottom;
    bottom += level.gap + level.above + level.height;
  }
  for (const node of placed) {
    const { start, gap, above } = levels[node.depth]!;
    node.bendTop = start;
    node.bendBottom = start + gap;
    node.top = start + gap + above;
  }
  return bottom;
}

// An edge that goes straight down needs less room than one that bends.
function gapAbove(node: PlacedNode, parent: PlacedNode): number {
  const gap = node.edge.lines.length > 0 ? GAP.labelledLevels : GAP.levels;
  return node.left + node.width / 2 === parent.left + parent.width / 2 ? gap - 14 : gap;
}
