/* oxlint-disable jsx-a11y/prefer-tag-over-role -- A virtual table is made of divs, where th and td may not stand. */
import type { AtomRow } from "../../teaching/model/rows";
import { counted } from "../../logic/counted";
import { isUnderCursor, useHighlights } from "../../state/views/highlights";
import { ClauseLink, highlightOnHover } from "../text/ClauseLink";
import { Button } from "../controls/Button";
import { classes } from "../browser/classes";
import { TermText } from "../text/TermText";
import styles from "./Tables.module.css";
import { factWord } from "./wording";

/** The heading of one predicate's table. */
export function HeadingCells({ predicate, count }: { predicate: string | undefined; count: number }) {
  return (
    <div role="rowheader" aria-colspan={3} className={styles.heading}>
      {predicate === undefined ? <strong>Without arguments</strong> : <code translate="no">{predicate}</code>}{" "}
      <span>{counted(count, "atom")}</span>
    </div>
  );
}

interface AtomCellsProps {
  row: AtomRow;
  /** Its round, or by hand its step. */
  when: number;
  isNew: boolean;
  isOpen: boolean;
  onOpen: () => void;
  onExpand: () => void;
}

/** An atom, the rest of the clause instance that added it, and when that was. */
export function AtomCells({ row, when, isNew, isOpen, onOpen, onExpand }: AtomCellsProps) {
  const { text, because, home, marked } = row;
  const isLit = useHighlights(({ cursor }) => isUnderCursor(home, cursor));
  const isElided = typeof row.key === "number" || because?.includes("…");
  return (
    <div
      role="none"
      className={classes(styles.row, isOpen && styles.open, isLit && styles.lit)}
      data-lit={isLit || undefined}
      {...highlightOnHover(home)}
    >
      <span role="cell" className={styles.atom}>
        {marked && (
          <span title="Answers the query" className={styles.mark}>
            <span aria-hidden>✓</span>
            <span className="visually-hidden">Answers the query: </span>
          </span>
        )}
        <button
          type="button"
          className={styles.opener}
          aria-pressed={isOpen}
          title="Show its proof tree"
          onClick={onOpen}
        >
          <TermText text={text} mark={isNew ? "new" : undefined} />
        </button>
      </span>
      <span role="cell" className={styles.reason}>
        {because ? (
          <TermText text={because} />
        ) : (
          <span className={styles.fact}>{because === "" ? factWord(home) : "…"}</span>
        )}
        <span className={styles.links}>
          {isElided && (
            <Button variant="link" onClick={onExpand}>
              Show more
            </Button>
          )}{" "}
          <ClauseLink place={home} />
        </span>
      </span>
      <span role="cell" className={styles.round}>
        {when.toLocaleString("en")}
      </span>
    </div>
  );
}
