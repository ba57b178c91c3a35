import { useMemo } from "react";
import type { TreeSnapshot } from "../../teaching/search-tree/snapshot";
import { openLibrary } from "../../state/views/derivation";
import { useEngine } from "../../state/engine";
import { useProblem } from "../../state/problem";
import { insideSearches, openedNodes, searchService, searchStep } from "../../state/views/search";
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
  const asked = searchStep.useValue();
  const breadthFirst = useProblem(({ settings }) => settings.strategy === "breadth-first");
  const wanted: SnapshotRequest = {
    inside: insideSearches.useValue(),
    openLibrary: openLibrary.useValue(),
    moves: movesFor(Math.max(asked ?? 0, reach)),
    opened: openedNodes.useValue(),
  };
  const live = useEngine(searchService, "snapshot", wanted);
  const chart = live.data?.kind === "snapshot" ? live.data : undefined;
  const step = chart
    ? Math.max(0, asked === null ? firstStep(chart) : Math.min(asked, chart.moves.length - 1))
    : 0;
  const moment = useMemo(
    () => chart && treeAtStep(chart, step, breadthFirst && chart.inside.length === 0),
    [chart, step, breadthFirst],
  );
  return { ...live, wanted, chart, step, moment };
}
