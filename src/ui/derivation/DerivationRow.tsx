import { useState, type CSSProperties } from "react";
import type { DerivationRow } from "../../teaching/derivation/rows";
import { derivationService, selectedStep, useDerivationRequest } from "../../state/views/derivation";
import { useEngine } from "../../state/engine";
import { goTo, isUnderCursor, useHighlights } from "../../state/views/highlights";
import type { DerivationOutline } from "../../worker/services/derivation";
import { classes } from "../browser/classes";
import { TermText } from "../text/TermText";
import { AnswerClauseText } from "./AnswerClauseText";
import { highlightOnHover } from "../text/ClauseLink";
import styles from "./Derivation.module.css";
import { gamma } from "../text/gamma";
import { theta } from "./wording";

const EXPANDED = { maxLength: 4_000, maxGoals: 400 };

interface DerivationRowProps {
  index: number;
  /** How many steps just before this one are hidden. */
  hidden: number;
  row: DerivationRow;
  outline: DerivationOutline;
  /** The row is the last that the transport has reached. */
  latest: boolean;
  selected: boolean;
  /** The student selects the next atom, so the selection rule's is not marked. */
  choosing: boolean;
}

/** One answer clause, under the step that led to it. */
export function DerivationRow({
  index,
  hidden,
  row: brief,
  outline,
  latest,
  selected,
  choosing,
}: DerivationRowProps) {
  const sought = useDerivationRequest();
  const [expanded, setExpanded] = useState(false);
  const long = useEngine(
    derivationService,
    "rows",
    expanded ? { ...sought, indexes: [index], detail: EXPANDED } : null,
  );
  const row = long.data?.[0]?.[1] ?? brief;
  const { step } = row;
  const underCursor = useHighlights(
    ({ cursor }) => step?.kind === "clause" && isUnderCursor(step.place, cursor),
  );
  const stuck = index === outline.length && (outline.end.kind === "failure" || outline.end.kind === "error");
  // Under an interpreter it matters more which of its clauses was used. The step's card has the unifier.
  const written = outline.base && step?.written;
  const detail = written?.clause ?? (step && theta(step));
  const choose = () => {
    selectedStep.set(latest ? null : index);
    if (step?.place) goTo(step.place);
  };
  return (
    <div
      className={classes(styles.row, outline.base && styles.twoLevels, selected && styles.selected)}
      style={{ "--digits": String(outline.length).length } as CSSProperties}
    >
      {hidden > 0 && (
        <span className={styles.hidden}>
          {hidden === 1 ? "1 conjunction step" : `${hidden} conjunction steps`} hidden
        </span>
      )}
      {step && (
        <button
          type="button"
          className={classes(styles.reason, written && styles[written.level], underCursor && styles.used)}
          aria-pressed={selected}
          onClick={choose}
          {...highlightOnHover(step.place)}
        >
          <span className={styles.brief}>
            <span className={styles.how}>{step.how}</span>
            {detail && <TermText text={` · ${detail}`} />}
          </span>
        </button>
      )}
      <span className={styles.gamma}>
        <TermText text={gamma(index)} />{" "}
      </span>
      <AnswerClauseText
        row={row}
        outline={outline}
        mark={latest && choosing ? "new" : stuck ? "stuck" : latest && step ? "new" : "selected"}
        onExpand={() => setExpanded(true)}
      />
    </div>
  );
}
