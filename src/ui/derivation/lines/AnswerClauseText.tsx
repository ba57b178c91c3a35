import { Fragment } from "react";
import type { DerivationRow } from "../../../teaching/derivation/rows";
import type { DerivationOutline } from "../../../worker/services/derivation";
import { TermText } from "../../text/TermText";
import styles from "../Derivation.module.css";

/** Which atoms of an answer clause are marked. */
export interface ClauseMarks {
  /** How the atom that is selected next is underlined, if it is. */
  readonly selected: "selected" | "clash" | undefined;
  /** Whether the atoms that the last step brought in are lit. */
  readonly added: boolean;
}

interface AnswerClauseTextProps {
  row: DerivationRow;
  outline: DerivationOutline;
  marks: ClauseMarks;
  onExpand: () => void;
}

/** An answer clause, `yes(A) ← live(A)`, with its atoms marked. It wraps between atoms. */
export function AnswerClauseText({ row, outline, marks, onExpand }: AnswerClauseTextProps) {
  const { clause, step, selects } = row;
  const first = step ? clause.goals.findIndex(({ position }) => position >= step.position) : -1;
  const isNew = (i: number) => marks.added && first >= 0 && i >= first && i < first + step!.added;
  // A comma stays with the atom before it, so that no line starts with one.
  const comma = outline.and === ", ";
  return (
    <>
      <TermText text={`${clause.head} ${outline.arrow}`} onExpand={onExpand} />
      {clause.goals.map(({ text, position, waiting }, i) => {
        const own = waiting ? "waiting" : position === selects ? marks.selected : undefined;
        return (
          <Fragment key={position}>
            <TermText
              text={i === 0 || comma ? " " : outline.and}
              mark={isNew(i) && isNew(i - 1) ? "new" : undefined}
            />
            <span className={styles.goal} title={waiting ? "Waits until it can be decided" : undefined}>
              <TermText text={text} mark={own ?? (isNew(i) ? "new" : undefined)} onExpand={onExpand} />
              {comma && i < clause.goals.length - 1 && (
                <TermText text="," mark={isNew(i) && isNew(i + 1) ? "new" : undefined} />
              )}
            </span>
          </Fragment>
        );
      })}
      {clause.more && <TermText text={`${outline.and}…`} onExpand={onExpand} />}
    </>
  );
}
