import { redo, undo } from "@codemirror/commands";
import { useState, type KeyboardEvent } from "react";
import type { Edit, Span } from "../../logic/diagnostic";
import { useProblem } from "../../state/problem";
import { highlight } from "../../state/views/highlights";
import { flipControl } from "../../state/views/house";
import { assume } from "../../state/views/model";
import type { Switchable } from "../../teaching/house/parts";
import type { HouseState } from "../../worker/services/house";
import { announce } from "../browser/announcer";
import { Switch } from "../controls/Switch";
import { knowledgeBaseEditor } from "../editor/knowledge-base-editor";
import { Prose } from "../text/Prose";
import { HouseDrawing } from "./HouseDrawing";
import styles from "./House.module.css";
import { caveat, flipSentence, lightsSentence } from "./wording";

/** The focus stays on a switch after a flip, so the editor's keys for undo and redo work from there. */
function undoInEditor(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  (key === "y" || event.shiftKey ? redo : undo)(knowledgeBaseEditor().view);
}

/** Where the first of some edits stands, once they are made. */
function editedSpan(edits: readonly Edit[]): Span | undefined {
  const [first] = edits.toSorted((one, other) => one.from - other.from);
  return first && { from: first.from, to: first.from + first.insert.trimEnd().length };
}

/** The drawing, with what there is to say about it. */
export function HouseContents({ house }: { house: HouseState }) {
  const assuming = assume.useValue();
  const problem = useProblem();
  const [latest, setLatest] = useState<{ about: typeof problem; sentence: string }>();

  const say = (sentence: string) => {
    setLatest({ about: useProblem.getState(), sentence });
    announce(sentence.replaceAll("`", ""));
  };
  const onFlip = (control: Switchable) =>
    void flipControl(control).then(
      (flip) => {
        if (!flip) return;
        say(flipSentence(flip));
        highlight(flip.kind === "refusal" ? flip.clause : editedSpan(flip.edits));
      },
      (error: Error) => say(`It could not be flipped: ${error.message}`),
    );

  const warning = caveat(house, assuming);
  const hint = `Flip a switch. Thick wires are live in the ${house.isBaseLevel ? "base level’s " : ""}model.`;
  return (
    // oxlint-disable-next-line jsx-a11y/no-static-element-interactions -- The keys come from the switches inside.
    <div className={styles.board} onKeyDown={undoInEditor}>
      <div className={styles.canvas}>
        <HouseDrawing house={house} onFlip={onFlip} />
      </div>
      <output className={styles.lights}>
        <Prose text={lightsSentence(house)} />
      </output>
      {warning && (
        <p className={styles.warning}>
          <Prose text={warning} />
        </p>
      )}
      <p className={styles.caption}>
        <Prose text={latest?.about === problem ? latest.sentence : hint} />
      </p>
      {house.hasAssumables && (
        <Switch checked={assuming} onChange={assume.set}>
          Assume every assumable
        </Switch>
      )}
    </div>
  );
}
