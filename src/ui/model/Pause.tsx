import { counted } from "../../logic/counted";
import { keepGoing, setLevel } from "../../state/views/model";
import type { ModelOutline } from "../../worker/services/model";
import { Button } from "../controls/Button";
import { Notice } from "../layout/Notice";
import { ClauseLink } from "../text/ClauseLink";
import type { ModelState } from "./use-model";

/** Why the model is not at its fixed point, if a limit or the reader stopped it, and the way on. */
export function Pause({ model, outline }: { model: ModelState; outline: ModelOutline }) {
  const { ending, grounding, canExtend, level } = outline;
  const stopped = ending === undefined && model.selection.source.stopped && !model.choosing;
  const why = stopped ? `Stopped after ${counted(outline.size, "atom")}.` : limitReached(outline);
  if (!why) return null;
  const actions = (
    <>
      {(stopped || canExtend) && (
        <Button size="small" onClick={() => keepGoing(!stopped)}>
          Keep going
        </Button>
      )}
      {level === "meta" && !grounding && (
        <Button size="small" onClick={() => setLevel("base")}>
          Show the base level
        </Button>
      )}
    </>
  );
  return (
    <Notice tone="warning" actions={actions}>
      {why} {!stopped && !canExtend && "That is as far as the page goes."}
    </Notice>
  );
}

function limitReached({ ending, size, rounds, mayBeInfinite, pausedAt, grounding }: ModelOutline) {
  if (grounding && !grounding.whole)
    return `Paused at the limit of ${counted(size, "ground instance")}. There are more.`;
  const outlook = mayBeInfinite
    ? "More atoms follow, and with function symbols or arithmetic the model may be infinite."
    : "More atoms follow.";
  if (ending === "round-limit") return `Paused at the limit of ${counted(rounds, "round")}. ${outlook}`;
  if (ending === "atom-limit") return `Paused at the limit of ${counted(size, "atom")}. ${outlook}`;
  if (ending !== "step-limit" || !pausedAt) return undefined;
  return (
    <>
      Paused at the limit on work, while matching the clause in <ClauseLink place={pausedAt} />. Its body has
      a great many instances.
    </>
  );
}
