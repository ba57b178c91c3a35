import { askEngine } from "../../state/engine";
import { filter, modelService, modelStep, stepSize } from "../../state/views/model";
import { Segmented } from "../controls/Segmented";
import { TextField } from "../controls/TextField";
import { ExportMenu } from "../figures/ExportMenu";
import styles from "./Model.module.css";
import type { ModelState } from "./use-model";

const STEP_UNITS = [
  { value: "round", label: "By round" },
  { value: "atom", label: "By atom" },
] as const;

/** The size of a step, the filter and the export. */
export function TableTools({ model: { selection, step, tables } }: { model: ModelState }) {
  function setStepUnit(chosen: typeof selection.stepUnit) {
    if (selection.step !== null && step) modelStep.set(chosen === "round" ? step.round : step.to);
    stepSize.set(chosen);
  }

  async function supply() {
    const figure = await askEngine(modelService, "figure", selection);
    if (!figure) throw new Error("The knowledge base changed during the export. Try again.");
    return figure;
  }

  return (
    <>
      <span className={styles.columnName}>
        Last column: the {selection.source.choices ? "step" : "round"}
      </span>
      {!selection.source.choices && (
        <Segmented
          label="Steps"
          size="small"
          value={selection.stepUnit}
          options={STEP_UNITS}
          onChange={setStepUnit}
        />
      )}
      <div className={styles.filter}>
        <TextField
          label="Filter"
          hideLabel
          code
          size="small"
          type="search"
          placeholder="Filter"
          maxLength={200}
          title="Some text, or an atom such as p(a, X)"
          value={selection.filter}
          onChange={filter.set}
        />
      </div>
      <ExportMenu
        kind="table"
        name="minimal-model"
        supply={supply}
        disabled={!tables?.atomCount || !step?.to}
      />
    </>
  );
}
