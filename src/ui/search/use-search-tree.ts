import { useMemo } from "react";
import { useEngine } from "../../state/engine";
import { useDisplay } from "../../state/page/display";
import { useProblem } from "../../state/problem";
import { openLibrary } from "../../state/views/derivation";
import { insideSearches, openedNodes, searchService, searchStep } from "../../state/views/search";
import type { TreeSnapshot } from "../../teaching/search-tree/snapshot";
import type { SnapshotRequest } from "../../worker/services/search";
import { treeAtStep } from "./tree-at-step";

/** A search of up to this many moves is shown whole at first. Of a longer one, only the beginning is. */
const WHOLE = 200;
const BEGINNING = 12;

/** The most moves that are ever drawn. */
export const MOST_MOVES = 25_600;

/** The number of moves to fetch in order to show one: it doubles, so that most steps need nothing new. */
function movesFor(step: number): number {
  let moves = WHOLE;
  while (moves <= step + 1 && moves < MOST_MOVES) moves *= 2;
  return moves;
}

const firstStep = ({ moves, state }: TreeSnapshot) =>
  Math.min(moves.length - 1, state === "going" ? BEGINNING : WHOLE);

/** The search tree, at the transport's step. `reach` is the furthest step that the reader has been to. */
export function useSearchTree(reach: number) {
  const presenting = useDisplay((display) => display.presenting);
  // In front of a class the search begins at its start, so that the clicker has somewhere to go.
  const asked = searchStep.useValue() ?? (presenting ? 0 : null);
  const breadthFirst = useProblem(({ settings }) => settings.strategy === "breadth-first");
  const request: SnapshotRequest = {
    inside: insideSearches.useValue(),
    openLibrary: openLibrary.useValue(),
    moves: movesFor(Math.max(asked ?? 0, reach)),
    opened: openedNodes.useValue(),
  };
  const live = useEngine(searchService, "snapshot", request);
  const snapshot = live.data?.kind === "snapshot" ? live.data : undefined;
  const step = snapshot
    ? Math.max(0, asked === null ? firstStep(snapshot) : Math.min(asked, snapshot.moves.length - 1))
    : 0;
  const tree = useMemo(
    () => snapshot && treeAtStep(snapshot, step, breadthFirst && snapshot.inside.length === 0),
    [snapshot, step, breadthFirst],
  );
  return { ...live, request, snapshot, step, tree };
}
