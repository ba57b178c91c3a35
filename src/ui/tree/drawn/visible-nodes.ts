import { overlap, type Box } from "./box";
import { extentOf, type PlacedNode } from "./layout";

/** The part of a layout that is in sight. An edge is named by the node that it leads to. */
export interface VisibleNodes {
  nodes: PlacedNode[];
  edges: PlacedNode[];
}

// Edges that only pass through the view, as under a node with thousands of children, merge into a band anyway.
const MOST_PASSING_EDGES = 60;

/** What has to be drawn to show a box of a layout. The node `kept` is included wherever it is. */
export function visibleNodes(
  shown: readonly PlacedNode[],
  sight: Box,
  kept: PlacedNode | undefined,
): VisibleNodes {
  const nodes: PlacedNode[] = [];
  const edges: PlacedNode[] = [];
  const passing: PlacedNode[] = [];
  for (const node of shown) {
    const inSight = overlap(extentOf(node), sight);
    if (inSight || node === kept) nodes.push(node);
    if (!node.parent) continue;
    if (inSight) edges.push(node);
    else if (overlap(spanOf(node, node.parent), sight)) passing.push(node);
  }
  const stride = Math.ceil(passing.length / MOST_PASSING_EDGES);
  return { nodes, edges: edges.concat(passing.filter(({ order }) => order % stride === 0)) };
}

function spanOf(node: PlacedNode, parent: PlacedNode): Box {
  const from = parent.left + parent.width / 2;
  const to = node.left + node.width / 2;
  return {
    left: Math.min(from, to),
    width: Math.abs(from - to),
    top: parent.top,
    height: node.top - parent.top,
  };
}
