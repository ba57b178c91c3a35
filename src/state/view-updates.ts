// One keystroke makes about ten requests. The views are drawn once for all their results, and not once for each.
import { create } from "zustand";
import type { EngineInput } from "../worker/protocol";
import { useProblem } from "./problem";

/** How long the views wait for a slow result before they show what there is. */
const LONGEST_WAIT_MS = 60;

/** Changes whenever the views are to be brought up to date, and holds the problem as it was then. */
export const useViewUpdates = create<{ readonly problem: EngineInput }>(() => ({
  problem: useProblem.getState(),
}));

const awaited = new Set<object>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** The problem that the views show. It follows an edit once the results are there, or have proved to be slow. */
export function useShownProblem(): EngineInput {
  return useViewUpdates(({ problem }) => problem);
}

/** Whether there is an edit that the views do not show yet. */
export function areViewsBehind(): boolean {
  return useViewUpdates.getState().problem !== useProblem.getState();
}

/** Holds the views back for a moment, until this request has a result. */
export function awaitResult(request: object): void {
  awaited.add(request);
  timer ??= setTimeout(updateViews, LONGEST_WAIT_MS);
}

/** Notes that a request has a result, and updates the views if no other is awaited. */
export function resultArrived(request: object): void {
  awaited.delete(request);
  if (awaited.size === 0) updateViews();
}

/** Stops waiting for a request that has been cancelled. */
export function stopAwaiting(request: object): void {
  awaited.delete(request);
}

function updateViews(): void {
  clearTimeout(timer);
  timer = undefined;
  awaited.clear();
  useViewUpdates.setState({ problem: useProblem.getState() });
}

// Even an edit that no view asks about must reach the views.
useProblem.subscribe(() => (timer ??= setTimeout(updateViews, LONGEST_WAIT_MS)));
