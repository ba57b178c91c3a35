import { useState } from "react";
import type { DerivationRow } from "../../teaching/derivation/rows";
import { stopChoosing } from "../../state/views/choosing";
import { useDerivationRequest } from "../../state/views/derivation";
import { useEngine } from "../../state/engine";
import type { DerivationOutline } from "../../worker/services/derivation";
import { DerivationEnd } from "../derivation/lines/DerivationEnd";
import { Button } from "../controls/Button";
import { Card } from "../layout/Card";
import { Chip } from "../controls/Chip";
import { Notice } from "../layout/Notice";
import { TermText } from "../text/TermText";
import styles from "./Choose.module.css";
import { ChooserTools } from "./ChooserTools";
import { useKeptFocus } from "./kept-focus";
import { OptionList } from "./OptionList";
import { chooseService } from "./service";

const BATCH = 30;

/** Lets the student select an atom of γₖ, and then choose a clause for it. */
export function Chooser({
  step,
  row,
  outline,
}: {
  step: number;
  row: DerivationRow;
  outline: DerivationOutline;
}) {
  const at = { ...useDerivationRequest(), step };
  const key = JSON.stringify([at.target, step]);
  const [selection, setSelection] = useState({ key: "", position: 0, most: BATCH });
  const { goals } = row.clause;
  const ready = goals.filter(({ waiting }) => !waiting);
  const { position, most } =
    selection.key === key
      ? selection
      : { position: ready.length === 1 ? ready[0]!.position : undefined, most: BATCH };
  const { data, stale } = useEngine(chooseService, "handOptions", { ...at, position, most });
  const card = useKeptFocus(stale ? undefined : `${key} ${position}`);

  if (data?.kind === "refused")
    return (
      <Notice
        title="These choices cannot be made by hand."
        actions={
          <Button size="small" onClick={stopChoosing}>
            Let Hornbook choose
          </Button>
        }
      >
        {data.reason}
      </Notice>
    );
  const ended = ready.length === 0;
  return (
    <div ref={card} className={styles.chooser}>
      {ended && step === outline.length && <DerivationEnd end={outline.end} />}
      {!ended && (
        <Card className={styles.card}>
          <fieldset className={styles.group}>
            <legend>Select an atom</legend>
            <div className={styles.atoms}>
              {goals.map((goal) => (
                <Chip
                  key={goal.position}
                  selected={goal.position === position}
                  disabled={goal.waiting}
                  title={goal.waiting ? "This must wait until its variables have values" : undefined}
                  onClick={() => setSelection({ key, position: goal.position, most: BATCH })}
                >
                  <TermText text={goal.text} mark={goal.waiting ? "waiting" : undefined} />
                </Chip>
              ))}
            </div>
          </fieldset>
          {position !== undefined && data?.options && !stale && (
            <OptionList
              key={`${key} ${position}`}
              options={data.options}
              onMore={() => setSelection({ key, position, most: 2 * most })}
            />
          )}
          {step < outline.length && (
            <p className={styles.remark}>If you choose here, your new step replaces the later ones.</p>
          )}
        </Card>
      )}
      <ChooserTools key={key} at={at} undo={data?.undo} ended={ended} />
    </div>
  );
}
