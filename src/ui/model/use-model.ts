import { useState } from "react";
import { useEngine } from "../../state/engine";
import { useDisplay } from "../../state/page/display";
import { modelProofService, modelService, useChosenAtom, useModelRequest } from "../../state/views/model";
import type { ModelOutline } from "../../worker/services/model";

/** Everything that the parts of the view share. */
export type ModelState = ReturnType<typeof useModel>;

/** How many rows the short tables may hold between them, until the reader asks for more tables. */
const ROWS_AT_FIRST = 400;

/** The model, its tables, the transport's step and, while the reader chooses, what can be chosen. */
export function useModel() {
  const selection = useModelRequest();
  const { source, filter, onlyMarked } = selection;
  const [mostRows, setMostRows] = useState(ROWS_AT_FIRST);
  const presenting = useDisplay((display) => display.presenting);
  const choosing = source.choices !== null && !source.finish;

  const tablesRequest = { source, filter, onlyMarked, mostRows };
  const built = useEngine(modelService, "outline", source);
  const tables = useEngine(modelService, "tables", tablesRequest);
  const step = useEngine(modelService, "step", { ...selection, mostRows, atom: useChosenAtom() });
  const options = useEngine(
    modelProofService,
    "instanceOptions",
    choosing ? { source, step: selection.step, filter } : null,
  );

  // While a new model is being built the last outline stays, as its tables do.
  const [outline, setOutline] = useState<ModelOutline>();
  const building = built.data && "building" in built.data ? built.data.building : undefined;
  if (built.data && !("building" in built.data) && built.data !== outline) setOutline(built.data);

  const length = outline && (selection.stepUnit === "round" ? outline.rounds : outline.size);
  const finishedByHand = choosing && options.data?.none === true && options.data.before === outline?.size;
  return {
    selection,
    tablesRequest,
    outline,
    building,
    tables: tables.data,
    step: step.data,
    options,
    choosing,
    hidesUpcoming: presenting || choosing,
    length,
    atEnd: step.data?.step === length,
    isFixedPoint:
      outline?.ending === "fixed-point" ||
      (finishedByHand && !outline.notes.some(({ severity }) => severity === "error")),
    stale: tables.stale || step.stale,
    fault: built.fault ?? tables.fault ?? step.fault,
    showMoreTables: () => setMostRows(mostRows + ROWS_AT_FIRST),
  };
}
