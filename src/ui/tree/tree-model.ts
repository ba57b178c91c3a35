import { useEffect, useMemo, useState } from "react";
import { layOut, type Layout, type PlacedNode } from "./drawn/layout";
import { makeTypesetter, type Typesetter } from "./drawn/typesetter";
import { forestOf, haveSameLayout, NONE, type Forest } from "./forest";
import type { NodeId, TreeNode } from "./tree-node";
import type { TreeProps } from "./tree-props";

/** A table of nodes, linked up, folded and laid out. */
export interface TreeModel<Id extends NodeId> {
  nodes: readonly TreeNode<Id>[];
  forest: Forest;
  layout: Layout;
  /** The layout without the reader's folds. It decides the tree's form, so that folding does not change that. */
  unfolded: Layout;
  /** The nodes that the reader can see, in the order of an outline. */
  shown: readonly PlacedNode[];
  /** Whether the node in some row of the table has arrived, or is shown before it does. */
  isShown: (index: number) => boolean;
  /** Where a node is, unless it is absent, folded away or hidden. */
  find: (id: Id | undefined) => PlacedNode | undefined;
  setFolded: (id: Id, folded: boolean) => void;
}

const NO_FOLDS: ReadonlySet<never> = new Set();

/** Keeps a tree's folds, and lays it out again only when its nodes, texts or folds change. */
export function useTreeModel<Id extends NodeId>({
  nodes,
  current,
  resetKey,
  hideUpcoming,
}: TreeProps<Id>): TreeModel<Id> {
  const [laidOut, setLaidOut] = useState(nodes);
  const basis = useMemo(() => (haveSameLayout(laidOut, nodes) ? laidOut : nodes), [laidOut, nodes]);
  if (basis !== laidOut) setLaidOut(basis);
  const forest = useMemo(() => forestOf(basis), [basis]);

  const [folds, setFolds] = useState({ resetKey, current, ids: NO_FOLDS as ReadonlySet<Id> });
  let folded = folds.ids;
  if (!Object.is(folds.resetKey, resetKey) || folds.current !== current) {
    folded = Object.is(folds.resetKey, resetKey) ? unfoldedTo(current, folded, basis, forest) : NO_FOLDS;
    setFolds({ resetKey, current, ids: folded });
  }

  const typeset = useTypesetter();
  const unfolded = useMemo(() => layOut(basis, forest, NO_FOLDS, typeset), [basis, forest, typeset]);
  const layout = useMemo(
    () => (folded.size === 0 ? unfolded : layOut(basis, forest, folded, typeset)),
    [basis, forest, folded, typeset, unfolded],
  );
  const isShown = (index: number) => !(hideUpcoming && nodes[index]?.upcoming);
  return {
    nodes,
    forest,
    layout,
    unfolded,
    shown: hideUpcoming ? layout.placed.filter(({ index }) => isShown(index)) : layout.placed,
    isShown,
    find(id) {
      const index = id === undefined ? NONE : (forest.indexOf.get(id) ?? NONE);
      return isShown(index) ? layout.byIndex[index] : undefined;
    },
    setFolded(id, fold) {
      if (folded.has(id) === fold) return;
      const ids = new Set(folded);
      if (!ids.delete(id)) ids.add(id);
      setFolds({ resetKey, current, ids });
    },
  };
}

/** The folds without those that hide a node. */
function unfoldedTo<Id extends NodeId>(
  id: Id | undefined,
  folded: ReadonlySet<Id>,
  nodes: readonly TreeNode<Id>[],
  { indexOf, parents }: Forest,
): ReadonlySet<Id> {
  const index = id === undefined ? undefined : indexOf.get(id);
  if (index === undefined || folded.size === 0) return folded;
  const kept = new Set(folded);
  for (let above = parents[index]!; above !== NONE; above = parents[above]!) kept.delete(nodes[above]!.id);
  return kept.size === folded.size ? folded : kept;
}

// Widths measured before a font arrived are those of its fallback.
function useTypesetter(): Typesetter {
  const [typeset, setTypeset] = useState(() => makeTypesetter("elided"));
  useEffect(() => {
    const renew = () => setTypeset(() => makeTypesetter("elided"));
    document.fonts.addEventListener("loadingdone", renew);
    return () => document.fonts.removeEventListener("loadingdone", renew);
  }, []);
  return typeset;
}
