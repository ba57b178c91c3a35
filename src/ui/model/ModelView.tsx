import { runAgain } from "../../state/engine";
import { useClauseInUse } from "../../state/views/highlights";
import {
  LAST_STEP,
  modelStep,
  openAtom,
  startChoosingInstances,
  stopChoosingInstances,
} from "../../state/views/model";
import { Button } from "../controls/Button";
import { Transport } from "../controls/transport/Transport";
import { Notice } from "../layout/Notice";
import { Panes } from "../layout/Panes";
import { View } from "../layout/View";
import { AtomTables } from "./AtomTables";
import { InstanceChooser } from "./InstanceChooser";
import styles from "./Model.module.css";
import { ModelProof } from "./ModelProof";
import { ModelToolbar } from "./ModelToolbar";
import { useModel } from "./use-model";
import { fixedPointSentence, stepSentence } from "./wording";

/** The minimal model, built bottom up under the transport, by the machine or by hand. */
export function ModelView() {
  const model = useModel();
  const { selection, outline, step: shown, choosing, length, atEnd, isFixedPoint, fault } = model;
  const atom = openAtom.useValue();
  const step = Math.min(selection.step ?? Infinity, length ?? 0);
  const subject = shown?.subject;
  useClauseInUse(selection.step !== null || choosing || subject?.isChosen ? subject?.place : undefined);

  const ending = atEnd && isFixedPoint && outline ? ` ${fixedPointSentence(outline.size)}` : "";
  const unit = selection.stepUnit === "round" ? "Round" : "Step";
  const more = !outline || isFixedPoint || outline.ending === "error" ? "" : "+";
  return (
    <View>
      <ModelToolbar model={model} />
      {fault && (
        <Notice tone="error" className={styles.fault} actions={<Button onClick={runAgain}>Try again</Button>}>
          {fault}
        </Notice>
      )}

      <Panes weights={[3, 2]}>
        <AtomTables key="tables" model={model} />
        {choosing && <InstanceChooser key="chooser" model={model} />}
        {atom !== null && <ModelProof key="proof" selection={selection} atom={atom} />}
      </Panes>
      <Transport
        step={step}
        length={length}
        disabled={!outline}
        onStep={(to) => modelStep.set(to >= (length ?? 0) ? LAST_STEP : to)}
        position={`${unit} ${step.toLocaleString("en")} of ${(length ?? 0).toLocaleString("en")}${more}`}
        description={shown && (stepSentence(shown, selection) + ending).replaceAll("`", "")}
      >
        {selection.source.choices ? (
          <Button onClick={stopChoosingInstances}>Stop choosing</Button>
        ) : (
          <Button onClick={startChoosingInstances}>Let me choose</Button>
        )}
      </Transport>
    </View>
  );
}
