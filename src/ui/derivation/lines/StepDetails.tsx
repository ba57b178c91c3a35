import { counted } from "../../../logic/counted";
import { useDisplay } from "../../../state/page/display";
import { enterInnerSearch, setLibraryOpen } from "../../../state/views/derivation";
import { goTo } from "../../../state/views/highlights";
import { openUnification } from "../../../state/views/unify";
import type { RowStep } from "../../../teaching/derivation/rows";
import { Button } from "../../controls/Button";
import { TermText } from "../../text/TermText";
import styles from "../Derivation.module.css";

const EXPLANATIONS: Record<string, string> = {
  "built-in": "A built-in, which succeeds in one step.",
  library: "A library predicate, shown as one step.",
  "inner search": "The result of a search of its own.",
  cut: "The cut drops the other choices made since its clause was chosen.",
  "left side": "The left side of the disjunction takes its place.",
  "right side": "The right side of the disjunction takes its place.",
  "if … then": "Its condition is tried, and only the first answer counts.",
  else: "Its condition has no answer, so the else takes its place.",
  call: "The goal that it names takes its place.",
  phrase: "The grammar takes its place, with two more arguments: the words, and what is left of them.",
  catch: "Its goal takes its place. If that throws a ball, the search comes back here.",
  caught: "Its goal threw a ball that matches, so the recovery takes its place.",
  "you said yes": "It is askable, and you said yes.",
  assumed: "It is assumable, so the answer assumes it.",
};

const CHANGES = { added: "It adds", removed: "It removes", set: "It sets" };
const LISTED_CHANGES = 3;

interface StepDetailsProps {
  /** The number of the answer clause that the step is taken from. */
  index: number;
  step: RowStep;
  /** The unifier is too long for the line, so it stands here. */
  withUnifier: boolean;
}

/** What an open line adds: the renamed clause that the step uses, or else what it does. */
export function StepDetails({ index, step, withUnifier }: StepDetailsProps) {
  const { selected, clause, head, unifier, output, kind, how, place, changes, changeCount } = step;
  const presenting = useDisplay((display) => display.presenting);
  const link = (label: string, action: () => void) => (
    <Button variant="link" onClick={action}>
      {label}
    </Button>
  );
  // A shortened term would not read back.
  const canUnify = head !== undefined && head.includes("(") && !`${head}${selected}`.includes("…");
  return (
    <div className={styles.details}>
      {" "}
      {clause ? (
        <>
          with <TermText text={clause} className={styles.term} />
        </>
      ) : (
        EXPLANATIONS[how]
      )}
      {changes.slice(0, LISTED_CHANGES).map(({ kind: change, text }, i) => (
        <span key={i}>
          {" "}
          {CHANGES[change]} <TermText text={text} className={styles.term} />.
        </span>
      ))}
      {changeCount > LISTED_CHANGES && ` It makes ${counted(changeCount - LISTED_CHANGES, "more change")}.`}
      {withUnifier && (
        <>
          {" "}
          and the unifier <TermText text={unifier} className={styles.term} />
        </>
      )}
      {output && (
        <>
          {" "}
          It writes <samp>{output.slice(0, 400)}</samp>
        </>
      )}{" "}
      <span className={styles.links}>
        {kind === "inner-search" && link("Open the inner search", () => enterInnerSearch(index))}
        {kind === "library" && link("Show its steps", () => setLibraryOpen(true))}
        {canUnify && link("Show how", () => openUnification(selected, head))}{" "}
        {kind === "clause" && place && !presenting && link("Edit", () => goTo(place))}
      </span>
    </div>
  );
}
