import { useEffect } from "react";
import { useEngine } from "../../../state/engine";
import { useLinked } from "../../../state/link-state";
import { pointAt } from "../../../state/views/highlights";
import type { Reached } from "../../../worker/services/loop";
import { loopService } from "../services";

/** The search's loop and its remedies. Its clauses are lit until the reader points elsewhere or takes a step. */
export function useLoop(reached: Reached | null) {
  const live = useEngine(loopService, "explanation", reached);
  const loop = live.stale || !reached ? undefined : live.data?.loop;
  useEffect(() => {
    if (!loop) return undefined;
    pointAt(...loop.links.map(({ place }) => place));
    const unsubscribe = useLinked.subscribe(() => pointAt());
    return () => {
      unsubscribe();
      pointAt();
    };
  }, [loop]);
  return live;
}
