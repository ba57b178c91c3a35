import { useState } from "react";
import type { Hint } from "../../teaching/by-hand/hint";
import type { Choice } from "../../logic/top-down/search/choices";
import { choose, finishWith, practice } from "../../state/views/choosing";
import { askEngine } from "../../state/engine";
import type { HandPosition } from "../../worker/services/choose";
import { Button } from "../controls/Button";
import { Select } from "../controls/Select";
import styles from "./Choose.module.css";
import { chooseService } from "./service";

const HINTS: Record<Hint["kind"], string> = {
  reachable: "An answer is still reachable from here.",
  "dead-end": "This is a dead end: every derivation from here fails. Undo a choice.",
  unknown:
    "Hornbook cannot tell. It found no answer from here, but there were too many derivations to try them all.",
};

const TASKS = [
  { value: "off", label: "I only choose" },
  { value: "unifier", label: "I type the unifier" },
  { value: "answer-clause", label: "I type the answer clause" },
] as const;

/** Undo, a hint, the machine's help, and the practice setting. */
export function ChooserTools({
  at,
  undo,
  ended,
}: {
  at: HandPosition;
  undo: readonly Choice[] | undefined;
  ended: boolean;
}) {
  const [hint, setHint] = useState<Hint["kind"]>();
  const look = async (finish: boolean) => {
    const found = await askEngine(chooseService, "hint", at);
    if (finish && found?.kind === "reachable")
      finishWith(found.choices, Math.min(at.step, at.target.choices?.length ?? 0));
    else setHint(found?.kind);
  };
  return (
    <>
      <div className={styles.tools}>
        <Button size="small" disabled={!undo} onClick={() => choose(undo!)}>
          Undo
        </Button>
        <Button size="small" disabled={!undo} onClick={() => choose([])}>
          Start again
        </Button>
        <Button size="small" disabled={ended} onClick={() => void look(false)}>
          Hint
        </Button>
        <Button size="small" disabled={ended} onClick={() => void look(true)}>
          Finish for me
        </Button>
        <Select
          label="Practice"
          showLabel
          size="small"
          value={practice.useValue()}
          options={[...TASKS]}
          onChange={practice.set}
        />
      </div>
      <output>{hint && HINTS[hint]}</output>
    </>
  );
}
