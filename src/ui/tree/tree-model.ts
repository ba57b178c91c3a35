import { useEffect, useMemo, useState } from "react";
import { forestOf, haveSameLayout, NONE, type Forest } from "./forest";
import { layOut, type Layout, type PlacedNode } from "./drawn/layout";
import type { NodeId, TreeNode } from "./tree-node";
import { makeTypesetter, type Typesetter } from "./drawn/typesetter";

/** A table of nodes, linked up, folded and laid out. */
export interface TreeModel<Id extends NodeId> {
  nodes: readonly TreeNode<Id>[];
  forest: Forest;
  layout: Layout;
  /** Where a node is, unless it is absent or folded away. */
  find: (id: Id | undefined) => PlacedNode | undefined;
  setFolded: (id: Id, folded: boolean) => void;
}

const NO_FOLDS: ReadonlySet<never> = new Set();

/** Keeps a tree's folds, and lays it out again only when its nodes, texts or folds change. */
export function useTreeModel<Id extends NodeId>(
  nodes: readonly TreeNode<Id>[],
  current: Id | undefined,
  resetKey: unknown,
): TreeModel<Id> {
  const [laidOut, setLaidOut] = useState(nodes);
  const basis = useMemo(() => (haveSameLayout(laidOut, nodes) ? laidOut : nodes), [laidOut, nodes]);
  if (basis !== laidOut) setLaidOut(basis);
  const forest = useMemo(() => forestOf(basis), [basis]);

  const [folds, setFolds] = useState({ resetKey, current, ids: NO_FOLDS as ReadonlySet<Id> });
  let folded = folds.ids;
  if (!Object.is(folds.resetKey, resetKey) || folds.current !== current) {
    folded = Object.is(folds.resetKey, resetKey) ? uncovering(current, folded, basis, forest) : NO_FOLDS;
    setFolds({ resetKey, current, ids: folded });
  }

  const typeset = useTypesetter();
  const layout = useMemo(() => layOut(basis, forest, folded, typeset), [basis, forest, folded, typeset]);
  return {
    nodes,
    forest,
    layout,
    find: (id) => (id === undefined ? undefined : layout.byIndex[forest.indexOf.get(id) ?? NONE]),
    setFolded(id, fold) {
      if (folded.has(id) === fold) return;
      const ids = new Set(folded);
      if (!ids.delete(id)) ids.add(id);
      setFolds({ resetKey, current, ids });
    },
  };
}

/** The folds without those that hide a node. */
function uncovering<Id extends NodeId>(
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
