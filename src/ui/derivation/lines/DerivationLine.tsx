import { useState, type CSSProperties, type MouseEvent } from "react";
import { useEngine } from "../../../state/engine";
import { derivationService, useDerivationRequest } from "../../../state/views/derivation";
import { isUnderCursor, useHighlights } from "../../../state/views/highlights";
import type { DerivationRow, RowStep } from "../../../teaching/derivation/rows";
import type { DerivationOutline } from "../../../worker/services/derivation";
import { classes } from "../../browser/classes";
import { highlightOnHover } from "../../text/ClauseLink";
import { gamma } from "../../text/gamma";
import { GlossaryTerm } from "../../text/GlossaryTerm";
import { TermText } from "../../text/TermText";
import { AnswerClauseText, type ClauseMarks } from "./AnswerClauseText";
import styles from "../Derivation.module.css";
import { DerivationEnd } from "./DerivationEnd";
import { StepDetails } from "./StepDetails";

const EXPANDED = { maxLength: 4_000, maxGoals: 400 };
/** A longer unifier is written out only when its line is open. */
const UNIFIER_LENGTH = 44;

interface DerivationLineProps {
  index: number;
  row: DerivationRow;
  /** The step that is taken from this answer clause, unless there is none or it must not be shown yet. */
  next: RowStep | undefined;
  outline: DerivationOutline;
  marks: ClauseMarks;
  /** Whether the transport has yet to reach the answer clause, and the step from it. */
  upcoming: "clause" | "step" | undefined;
  isOpen: boolean;
  onOpen: () => void;
}

/** One answer clause, with the unifier and the clause of the step that is taken from it. */
export function DerivationLine(props: DerivationLineProps) {
  const { index, next, outline, marks, upcoming, isOpen, onOpen } = props;
  const request = useDerivationRequest();
  const [expanded, setExpanded] = useState(false);
  const long = useEngine(
    derivationService,
    "rows",
    expanded ? { ...request, indexes: [index], detail: EXPANDED } : null,
  );
  const row = long.data?.[0]?.[1] ?? props.row;
  const isLit = useHighlights(({ cursor }) => next?.kind === "clause" && isUnderCursor(next.place, cursor));
  const isLong = next !== undefined && next.unifier.length > UNIFIER_LENGTH;
  const level = outline.base && next?.written?.level;

  // Anywhere on the line opens it, but for its links. The keyboard has the button at the right.
  const pointer = next && {
    ...highlightOnHover(next.place),
    onClick: ({ target }: MouseEvent) => target instanceof Element && !target.closest("button") && onOpen(),
  };

  return (
    <div
      className={classes(styles.line, outline.base && styles.twoLevels)}
      style={{ "--digits": String(outline.length).length } as CSSProperties}
      data-open={isOpen || undefined}
      data-upcoming={upcoming}
      data-lit={isLit || undefined}
      {...pointer}
    >
      <span className={styles.gamma}>
        <GlossaryTerm term="γ" repeated>
          <TermText text={gamma(index)} />
        </GlossaryTerm>{" "}
      </span>
      <div className={styles.text}>
        <AnswerClauseText row={row} outline={outline} marks={marks} onExpand={() => setExpanded(true)} />{" "}
        {index === outline.length && outline.end.kind === "answer" && (
          <span className={styles.result}>
            <DerivationEnd end={outline.end} />
          </span>
        )}
        {next && (
          <span className={styles.reason}>
            {next.unifier !== "{}" && <TermText text={isLong ? "{…}" : next.unifier} />}{" "}
            <button
              type="button"
              className={classes(
                styles.how,
                next.place && next.kind === "clause" && !level && styles.lineNumber,
                level && styles[level],
              )}
              title={level && `A ${level}-level clause`}
              aria-expanded={isOpen}
              onClick={onOpen}
            >
              {next.how}
            </button>
          </span>
        )}
      </div>
      {isOpen && next && <StepDetails index={index} step={next} withUnifier={isLong} />}
    </div>
  );
}
