import { Fragment } from "react";
import type { DerivationRow } from "../../teaching/derivation/rows";
import type { DerivationOutline } from "../../worker/services/derivation";
import { TermText } from "../text/TermText";
import styles from "./Derivation.module.css";

interface AnswerClauseTextProps {
  row: DerivationRow;
  outline: DerivationOutline;
  /** The latest row lights the goals that its step brought in. Earlier ones underline the atom selected next. */
  mark: "selected" | "new" | "stuck";
  onExpand: () => void;
}

/** An answer clause, `yes(A) ← live(A)`, with its atoms marked. */
export function AnswerClauseText({ row, outline, mark, onExpand }: AnswerClauseTextProps) {
  const { clause, step, selects } = row;
  const first = step ? clause.goals.findIndex(({ position }) => position >= step.position) : -1;
  const isNew = (i: number) => mark === "new" && first >= 0 && i >= first && i < first + step!.added;
  return (
    <span className={styles.clause}>
      <TermText text={`${clause.head} ${outline.arrow}`} onExpand={onExpand} />
      {clause.goals.map(({ text, position, waiting }, i) => {
        const chosen = mark !== "new" && position === selects;
        const own = waiting ? "waiting" : chosen ? (mark === "stuck" ? "clash" : "selected") : undefined;
        return (
          <Fragment key={position}>
            <TermText
              text={i === 0 ? " " : outline.and}
              mark={isNew(i) && isNew(i - 1) ? "new" : undefined}
            />
            <span className={styles.goal} title={waiting ? "Waits until it can be decided" : undefined}>
              <TermText text={text} mark={own ?? (isNew(i) ? "new" : undefined)} onExpand={onExpand} />
            </span>
          </Fragment>
        );
      })}
      {clause.more && <TermText text={`${outline.and}…`} onExpand={onExpand} />}
    </span>
  );
}
