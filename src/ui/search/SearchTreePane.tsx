import { useMemo } from "react";
import type { TreeSnapshot } from "../../teaching/search-tree/snapshot";
import { openDerivation } from "../../state/views/derivation";
import { askEngine } from "../../state/engine";
import { goTo, isUnderCursor, highlight, useHighlights } from "../../state/views/highlights";
import { useProblem } from "../../state/problem";
import { goToMove, openedNodes, pickedNode, searchService, searchStep } from "../../state/views/search";
import type { SnapshotRequest } from "../../worker/services/search";
import { Button } from "../controls/Button";
import { Tree } from "../tree/Tree";
import type { TreeAtStep } from "./tree-at-step";

const STATUS_NAMES = { pruned: "removed by a cut", waiting: "waits for a reply" };

interface SearchTreePaneProps {
  chart: TreeSnapshot;
  moment: TreeAtStep;
  wanted: SnapshotRequest;
  step: number;
  stale: boolean;
}

/** The search tree at one moment of its search. */
export function SearchTreePane({ chart, moment, wanted, step, stale }: SearchTreePaneProps) {
  const { round, nodes, byId } = moment;
  const asked = searchStep.useValue();
  const picked = pickedNode.useValue();
  const query = useProblem((problem) => problem.query);
  const cursor = useHighlights((pointing) => pointing.cursor);
  const lit = useMemo(() => {
    const uses =
      cursor === undefined
        ? []
        : [...byId.values()].filter(({ byClause, place }) => byClause && isUnderCursor(place, cursor));
    return new Set(uses.map(({ id }) => id));
  }, [byId, cursor]);
  const cutOffs = useMemo(
    () =>
      chart.nodes
        .filter(({ outcome }) => outcome === "cut-off")
        .map(({ enteredAt }) => enteredAt)
        .filter(Number.isFinite)
        .sort((a, b) => a - b),
    [chart],
  );

  const select = (id: number) => {
    pickedNode.set(id);
    const place = byId.get(id)?.place;
    if (place) goTo(place);
  };
  const activate = async (id: number) => {
    const details = await askEngine(searchService, "details", { ...wanted, round, id });
    if (details) openDerivation(details.target);
  };
  const expand = (id: number) => {
    // A vertex that the search has taken shows its first batch already, so the reader is asking for the second.
    const node = byId.get(id);
    openedNodes.set([
      ...wanted.opened,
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
      nodes={nodes}
      current={chart.moves[step]?.id}
      finished={asked === null && chart.state !== "going"}
      selected={picked ?? undefined}
      lit={lit}
      stale={stale}
      resetKey={JSON.stringify([query, wanted.inside])}
      statusNames={STATUS_NAMES}
      tools={tools}
      onSelect={select}
      onActivate={(id) => void activate(id)}
      onPoint={(id) => highlight(id === undefined ? undefined : byId.get(id)?.place)}
      onExpand={expand}
    />
  );
}
