import { useState } from "react";
import type { AnswerGroup } from "../../teaching/derivation/answer-groups";
import { closeTool } from "../../state/views/debugging";
import { pickDerivation } from "../../state/views/derivation";
import { Button } from "../controls/Button";
import { Chip } from "../controls/Chip";
import { TermText } from "../text/TermText";
import styles from "./Answers.module.css";
import { useShownGroup } from "./shown-group";

const AT_FIRST = 12;

/** The longest stretch of a chip. The chosen answer is written out under the chips if it is longer. */
export const CHIP_LENGTH = 90;

/** What is kept of a longer answer, which would otherwise fill the room twice. */
const CLIPPED_LENGTH = 40;

const clipped = (text: string) =>
  text.length > CHIP_LENGTH ? `${text.slice(0, CLIPPED_LENGTH).trimEnd()}…` : text;

/** A button for each distinct answer, which shows its derivation; or the word "no". */
export function AnswerChips({ groups, no }: { groups: readonly AnswerGroup[]; no: boolean }) {
  const shown = useShownGroup(groups);
  const [expanded, setExpanded] = useState(false);
  if (groups.length === 0)
    return (
      no && (
        <Chip tone="failed" className={styles.no}>
          <TermText text="no" />
        </Chip>
      )
    );
  const listed = groups.filter((group, i) => expanded || i < AT_FIRST || group === shown);
  return (
    <>
      {listed.map((group) => (
        <Chip
          key={group.derivations[0]}
          selected={group === shown}
          title={group.instance}
          onClick={() => {
            closeTool();
            pickDerivation({ answer: group.derivations[0] });
          }}
        >
          <span className={styles.answer}>
            <TermText text={clipped(group.bindings.join(", ") || "yes")} />
            <Condition word="assuming" atoms={group.assumed} />
            <Condition word="if" atoms={group.pending} />
            {group.derivations.length > 1 && (
              <span className={styles.count}> {group.derivations.length} derivations</span>
            )}
          </span>
        </Chip>
      ))}
      {groups.length > AT_FIRST && (
        <Button variant="quiet" size="small" onClick={() => setExpanded(!expanded)}>
          {expanded ? "Show fewer" : `Show all ${groups.length.toLocaleString("en")}`}
        </Button>
      )}
    </>
  );
}

function Condition({ word, atoms }: { word: string; atoms: readonly string[] }) {
  if (atoms.length === 0) return null;
  return (
    <>
      <span className={styles.word}> {word} </span>
      <TermText text={atoms.join(", ")} />
    </>
  );
}
