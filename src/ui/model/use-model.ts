import { useState } from "react";
import { useEngine } from "../../state/engine";
import { modelProofService, modelService, useModelRequest } from "../../state/views/model";
import type { ModelOutline } from "../../worker/services/model";

/** Everything that the parts of the view share. */
export type ModelState = ReturnType<typeof useModel>;

/** The model, the lines of it that are in sight, and while the reader chooses, what can be chosen. */
export function useModel() {
  const sight = useModelRequest();
  const { source, step, filter } = sight;
  const [range, setRange] = useState({ start: 0, end: 64 });
  const [expanded, setExpanded] = useState<number | null>(null);
  const choosing = source.choices !== null && !source.finish;
  const built = useEngine(modelService, "outline", source);
  const page = useEngine(modelService, "page", { ...sight, ...range, expanded });
  const offer = useEngine(modelProofService, "instanceOptions", choosing ? { source, step, filter } : null);

  // While a new model is being built the last outline stays, as its tables do.
  const [outline, setOutline] = useState<ModelOutline>();
  const building = built.data && "building" in built.data ? built.data.building : undefined;
  if (built.data && !("building" in built.data) && built.data !== outline) setOutline(built.data);

  const length = outline && (sight.stepUnit === "round" ? outline.rounds : outline.size);
  const atEnd = page.data?.step.step === length;
  const finishedByHand = choosing && offer.data?.none === true && offer.data.before === outline?.size;
  return {
    sight,
    outline,
    building,
    page: page.data,
    offer,
    choosing,
    length,
    atEnd,
    isFixedPoint:
      outline?.ending === "fixed-point" ||
      (finishedByHand && !outline.notes.some(({ severity }) => severity === "error")),
    stale: page.stale,
    fault: built.fault ?? page.fault,
    showRange: (start: number, end: number) => setRange({ start, end }),
    expand: setExpanded,
  };
}
