import { askEngine } from "../../state/engine";
import { filter, modelService, modelStep, stepSize } from "../../state/views/model";
import { ExportMenu } from "../figures/ExportMenu";
import { Segmented } from "../controls/Segmented";
import { TextField } from "../controls/TextField";
import styles from "./Model.module.css";
import type { ModelState } from "./use-model";

const STRIDES = [
  { value: "round", label: "By round" },
  { value: "atom", label: "By atom" },
] as const;

/** The size of a step, the filter and the export. */
export function TableTools({ model: { sight, page } }: { model: ModelState }) {
  function setStride(chosen: typeof sight.stepUnit) {
    if (sight.step !== null && page) modelStep.set(chosen === "round" ? page.step.round : page.step.to);
    stepSize.set(chosen);
  }

  async function supply() {
    const figure = await askEngine(modelService, "figure", sight);
    if (!figure) throw new Error("The knowledge base changed during the export. Try again.");
    return figure;
  }

  return (
    <>
      {!sight.source.choices && (
        <Segmented label="Steps" size="small" value={sight.stepUnit} options={STRIDES} onChange={setStride} />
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
          value={sight.filter}
          onChange={filter.set}
        />
      </div>
      <ExportMenu kind="table" name="minimal-model" supply={supply} disabled={!page?.atomCount} />
    </>
  );
}
