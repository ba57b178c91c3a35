import type { ReactNode } from "react";
import type { RowStep } from "../../teaching/derivation/rows";
import { enterInnerSearch, goToStep, openLibrary } from "../../state/views/derivation";
import { openUnification } from "../../state/views/unify";
import { Button } from "../controls/Button";
import { Facts } from "../layout/Facts";
import { TermText } from "../text/TermText";
import styles from "./Derivation.module.css";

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
  "you said yes": "It is askable, and you said yes.",
  assumed: "It is assumable, so the answer assumes it.",
};

/** Shows or folds the steps inside library predicates. Step numbers change with that. */
export function setLibraryOpen(open: boolean): void {
  openLibrary.set(open);
  goToStep(null);
}

/** The selected atom, the renamed clause and the unifier of the step that leads to γₖ. */
export function StepCard({ index, step }: { index: number; step: RowStep }) {
  const { selected, clause, head, unifier, output, kind, how } = step;
  const link = (label: string, action: () => void) => (
    <Button variant="link" className={styles.cardLink} onClick={action}>
      {label}
    </Button>
  );
  const rows: [string, ReactNode][] = [["Selected", <TermText key="selected" text={selected} />]];
  if (clause) rows.push(["Clause", <TermText key="clause" text={clause} />]);
  else
    rows.push([
      "By",
      <span key="by" className={styles.explanation}>
        {EXPLANATIONS[how]}{" "}
        {kind === "inner-search" && link("Open the inner search", () => enterInnerSearch(index - 1))}
        {kind === "library" && link("Show its steps", () => setLibraryOpen(true))}
      </span>,
    ]);
  if (clause || unifier !== "{}") {
    // A clipped term would not read back.
    const unifiable = head !== undefined && head.includes("(") && !`${head}${selected}`.includes("…");
    rows.push([
      "Unifier",
      <span key="unifier" className={styles.unifier}>
        <TermText text={`θ = ${unifier}`} />{" "}
        {unifiable && link("Show how", () => openUnification(selected, head))}
      </span>,
    ]);
  }
  if (output) rows.push(["Writes", <samp key="output">{output.slice(0, 400)}</samp>]);
  return <Facts rows={rows} />;
}
