import { useMemo } from "react";
import { askEngine } from "../../state/engine";
import { useDisplay } from "../../state/page/display";
import { useViewUpdates } from "../../state/view-updates";
import { openDerivation } from "../../state/views/derivation";
import { highlight, useIdsUnderCursor } from "../../state/views/highlights";
import { goToMove, openedNodes, pickedNode, searchService, searchStep } from "../../state/views/search";
import type { TreeSnapshot } from "../../teaching/search-tree/snapshot";
import type { SnapshotRequest } from "../../worker/services/search";
import { Button } from "../controls/Button";
import { GlossaryTerm } from "../text/GlossaryTerm";
import { Tree } from "../tree/Tree";
import type { TreeAtStep } from "./tree-at-step";

const STATUS_NAMES = { pruned: "removed by a cut", waiting: "waits for a reply" };
const WITH_THROWS = { ...STATUS_NAMES, pruned: "removed by a cut or a throw" };

const statusNamesFor = ({ nodes }: TreeSnapshot) =>
  nodes.some(({ outcome }) => outcome === "thrown") ? WITH_THROWS : STATUS_NAMES;

interface SearchTreePaneProps {
  snapshot: TreeSnapshot;
  tree: TreeAtStep;
  request: SnapshotRequest;
  step: number;
  stale: boolean;
}

/** The search tree after one move of its search. */
export function SearchTreePane({ snapshot, tree, request, step, stale }: SearchTreePaneProps) {
  const { round, nodes, byId } = tree;
  const asked = searchStep.useValue();
  const presenting = useDisplay((display) => display.presenting);
  const picked = pickedNode.useValue();
  const query = useViewUpdates(({ problem }) => problem.query);
  const uses = useMemo(() => [...byId.values()].filter(({ byClause }) => byClause), [byId]);
  const lit = useIdsUnderCursor(uses);
  const cutOffs = useMemo(
    () =>
      snapshot.nodes
        .filter(({ outcome }) => outcome === "cut-off")
        .map(({ enteredAt }) => enteredAt)
        .filter(Number.isFinite)
        .sort((a, b) => a - b),
    [snapshot],
  );

  const activate = async (id: number) => {
    const details = await askEngine(searchService, "details", { ...request, round, id });
    if (details) openDerivation(details.target);
  };
  const expand = (id: number) => {
    // A vertex that the search has taken shows its first batch already, so the reader is asking for the second.
    const node = byId.get(id);
    openedNodes.set([
      ...request.opened,
      ...(node && node.opened === 0 && node.enteredAt <= step ? [id, id] : [id]),
    ]);
  };
  const tools = cutOffs.length > 0 && (
    <Button
      variant="quiet"
      size="small"
      onClick={() => goToMove(cutOffs.find((at) => at > step) ?? cutOffs[0]!)}
    >
      Next cut-off
    </Button>
  );
  return (
    <Tree
      title="Search tree"
      heading={<GlossaryTerm term="search tree">Search tree</GlossaryTerm>}
      hideUpcoming={presenting}
      nodes={nodes}
      current={snapshot.moves[step]?.id}
      finished={asked === null && !presenting && snapshot.state !== "going"}
      selected={picked ?? undefined}
      lit={lit}
      stale={stale}
      resetKey={JSON.stringify([query, request.inside])}
      statusNames={statusNamesFor(snapshot)}
      tools={tools}
      onSelect={pickedNode.set}
      onActivate={(id) => void activate(id)}
      onPoint={(id) => highlight(id === undefined ? undefined : byId.get(id)?.place)}
      onExpand={expand}
    />
  );
}
