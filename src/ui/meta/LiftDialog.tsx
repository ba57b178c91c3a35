import { useState } from "react";
import { CHOOSABLE, KNOWN, overClauses } from "../../lessons/interpreters";
import { useEngine } from "../../state/engine";
import { metaService } from "../../state/views/meta";
import { Button } from "../controls/Button";
import { Dialog } from "../overlays/Dialog";
import { Notice } from "../layout/Notice";
import { Segmented } from "../controls/Segmented";
import { TermText } from "../text/TermText";
import styles from "./Meta.module.css";
import { changeLevel } from "./change-level";

const FORMS = [
  { value: "arrow", label: "h ⇐ a & b" },
  { value: "clause", label: "clause(h, oand(a, b))" },
] as const;

/** Asks under which interpreter, and in which form, to lift the knowledge base. */
export function LiftDialog({ onClose }: { onClose: () => void }) {
  const [chosen, setChosen] = useState(CHOOSABLE[0]!);
  const [form, setForm] = useState<"arrow" | "clause">("arrow");
  const interpreter = form === "arrow" ? chosen : overClauses(chosen);
  const { data, stale, fault } = useEngine(metaService, "lift", { interpreter, known: KNOWN });
  const lifted = data?.kind === "moved" ? data : undefined;
  const reason = fault ?? (data?.kind === "refused" ? data.reason : undefined);

  function lift() {
    if (lifted) changeLevel("at the base level", lifted);
    onClose();
  }

  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={!lifted || stale} onClick={lift}>
        Add
      </Button>
    </>
  );
  return (
    <Dialog open title="Add an interpreter" onClose={onClose} actions={actions}>
      <div className={styles.lifting}>
        {reason && (
          <Notice tone="warning" title="No interpreter can be added.">
            {reason}
          </Notice>
        )}
        <fieldset className={styles.interpreters} disabled={reason !== undefined}>
          <legend>Interpreter</legend>
          {CHOOSABLE.map((option) => (
            <label key={option.id}>
              <input
                type="radio"
                name="interpreter"
                checked={option === chosen}
                onChange={() => setChosen(option)}
              />
              <span>{option.title}</span>
              <small>{option.summary}</small>
            </label>
          ))}
        </fieldset>
        {!reason && (
          <div className={styles.setting}>
            <span aria-hidden>Write clauses as</span>
            <Segmented
              label="Write clauses as"
              size="small"
              value={form}
              options={FORMS}
              onChange={setForm}
            />
          </div>
        )}
        {lifted?.query.trim() && (
          <div className={styles.setting}>
            <span>New query</span>
            <TermText text={lifted.query} />
          </div>
        )}
        {lifted?.notes.map((note) => (
          <Notice key={note} tone="warning">
            {note}
          </Notice>
        ))}
      </div>
    </Dialog>
  );
}
