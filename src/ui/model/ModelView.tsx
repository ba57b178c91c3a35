import { runAgain } from "../../state/engine";
import { modelStep, openAtom, startChoosingInstances, stopChoosingInstances } from "../../state/views/model";
import { useClauseInUse } from "../../state/views/highlights";
import { Button } from "../controls/Button";
import { Notice } from "../layout/Notice";
import { Panes } from "../layout/Panes";
import { Transport } from "../controls/transport/Transport";
import { View } from "../layout/View";
import { AtomTables } from "./AtomTables";
import { Chooser } from "./Chooser";
import styles from "./Model.module.css";
import { ModelProof, useProof } from "./ModelProof";
import { ModelToolbar } from "./ModelToolbar";
import { Progress } from "./Progress";
import { useModel } from "./use-model";
import { fixedPointSentence, stepSentence } from "./wording";

/** The minimal model, built bottom up under the transport, by the machine or by hand. */
export function ModelView() {
  const model = useModel();
  const { sight, outline, page, choosing, length, atEnd, isFixedPoint, fault } = model;
  const isOpen = openAtom.useValue() !== null;
  const showsProof = !choosing || isOpen;
  const proof = useProof(sight, showsProof);
  const step = Math.min(sight.step ?? Infinity, length ?? 0);
  const added = page && page.step.to - page.step.from === 1 ? page.step.added[0] : undefined;
  useClauseInUse(sight.step !== null || choosing ? added?.home : undefined);

  const ending = atEnd && isFixedPoint && outline ? ` ${fixedPointSentence(outline.size)}` : "";
  const unit = sight.stepUnit === "round" ? "Round" : "Step";
  const more = !outline || isFixedPoint || outline.ending === "error" ? "" : "+";
  return (
    <View>
      <ModelToolbar model={model} />
      {fault && (
        <Notice tone="error" className={styles.fault} actions={<Button onClick={runAgain}>Try again</Button>}>
          {fault}
        </Notice>
      )}

      <Panes weights={choosing ? [3, 4, 3] : [3, 2]}>
        {choosing && <Chooser key="chooser" model={model} />}
        <AtomTables key="tables" model={model} proved={showsProof ? proof.data?.number : undefined} />
        {showsProof && <ModelProof key="proof" proof={proof} />}
      </Panes>
      <Progress model={model} />
      <Transport
        step={step}
        length={length}
        disabled={!outline}
        onStep={(to) => modelStep.set(to >= (length ?? 0) ? null : to)}
        position={`${unit} ${step.toLocaleString("en")} of ${(length ?? 0).toLocaleString("en")}${more}`}
        description={page && (stepSentence(page.step, sight) + ending).replaceAll("`", "")}
      >
        {sight.source.choices ? (
          <Button onClick={stopChoosingInstances}>Stop choosing</Button>
        ) : (
          <Button onClick={startChoosingInstances}>Let me choose</Button>
        )}
      </Transport>
    </View>
  );
}
