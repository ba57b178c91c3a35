import { useEffect } from "react";
import { useEngine } from "../../../state/engine";
import { useLinkState } from "../../../state/link-state";
import { highlight } from "../../../state/views/highlights";
import type { SearchProgress } from "../../../worker/services/debugging/loop";
import { loopService } from "../services";

/** The search's loop and its fixes. Its clauses are lit until the reader points elsewhere or takes a step. */
export function useLoop(reached: SearchProgress | null) {
  const live = useEngine(loopService, "explanation", reached);
  const loop = live.stale || !reached ? undefined : live.data?.loop;
  useEffect(() => {
    if (!loop) return undefined;
    highlight(...loop.links.map(({ place }) => place));
    const unsubscribe = useLinkState.subscribe(() => highlight());
    return () => {
      unsubscribe();
      highlight();
    };
  }, [loop]);
  return live;
}
