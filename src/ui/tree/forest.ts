import type { NodeId, TreeNode } from "./tree-node";

/** Stands for no node where an index into the table is expected. */
export const NONE = -1;

/** The links between the rows of a table of nodes, by index. */
export interface Forest {
  indexOf: ReadonlyMap<NodeId, number>;
  parents: Int32Array;
  children: readonly (readonly number[] | undefined)[];
  roots: readonly number[];
  /** Each node's place among its siblings, from 1. */
  ranks: Int32Array;
}

/** Links up a table of nodes, which may be in any order. */
export function forestOf(nodes: readonly TreeNode[]): Forest {
  const indexOf = new Map<NodeId, number>();
  nodes.forEach((node, index) => indexOf.set(node.id, index));
  const parents = new Int32Array(nodes.length);
  const ranks = new Int32Array(nodes.length);
  const children = nodes.map((): number[] | undefined => undefined);
  const roots: number[] = [];
  nodes.forEach((node, index) => {
    const parent = node.parent === undefined ? NONE : (indexOf.get(node.parent) ?? NONE);
    parents[index] = parent;
    ranks[index] = (parent === NONE ? roots : (children[parent] ??= [])).push(index);
  });
  return { indexOf, parents, children, roots, ranks };
}

/** The nodes from these down, parents first and left to right, without going below a closed one. */
export function preorder(
  forest: Forest,
  tops: readonly number[],
  isClosed?: (index: number) => boolean,
): number[] {
  const order: number[] = [];
  const stack = tops.toReversed();
  for (let index = stack.pop(); index !== undefined; index = stack.pop()) {
    order.push(index);
    const children = forest.children[index];
    if (!children || isClosed?.(index)) continue;
    for (let nth = children.length - 1; nth >= 0; nth--) stack.push(children[nth]!);
  }
  return order;
}

/** Whether two tables would be laid out alike: they differ at most in statuses. */
export function haveSameLayout(left: readonly TreeNode[], right: readonly TreeNode[]): boolean {
  if (left === right) return true;
  return (
    left.length === right.length &&
    left.every(({ id, parent, label, finalLabel, edge, note }, index) => {
      const other = right[index]!;
      return (
        id === other.id &&
        parent === other.parent &&
        label === other.label &&
        finalLabel === other.finalLabel &&
        edge === other.edge &&
        note === other.note
      );
    })
  );
}
