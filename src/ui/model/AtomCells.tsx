/* oxlint-disable jsx-a11y/prefer-tag-over-role -- A table that scrolls is made of divs, where td may not stand. */
import { isUnderCursor, useHighlights } from "../../state/views/highlights";
import type { TableRow } from "../../teaching/model/tables";
import { classes } from "../browser/classes";
import { highlightOnHover } from "../text/ClauseLink";
import { TermText } from "../text/TermText";
import styles from "./Tables.module.css";
import type { ModelState } from "./use-model";

interface AtomCellsProps {
  row: TableRow;
  model: ModelState;
  onChoose: () => void;
}

/** An atom's arguments, and the round that added it; or, by hand, the step. */
export function AtomCells({ row, model: { step, selection }, onChoose }: AtomCellsProps) {
  const { number, text, cells, place, marked } = row;
  const { from = 0, to = 0, subject } = step ?? {};
  const isLit = useHighlights(({ cursor }) => isUnderCursor(place, cursor));
  const state = number >= to ? "upcoming" : number >= from ? "new" : undefined;
  const isPremise = subject?.premises.includes(number);
  const when = selection.source.choices ? `Step ${number + 1}` : `Round ${row.round}`;
  const remarks = [when, state === "upcoming" && "still to come", marked && "answers the query"];
  return (
    <div
      role="none"
      className={classes(styles.row, subject?.isChosen && number === subject.number && styles.chosen)}
      title={`${text}\n${remarks.filter(Boolean).join(", ")}`}
      data-atom={text}
      data-state={state}
      data-premise={isPremise || undefined}
      data-lit={isLit || undefined}
      onClick={onChoose}
      {...highlightOnHover(place)}
    >
      {cells.map((cell, column) => (
        <span key={column} role="cell">
          <TermText text={cell} mark={state === "upcoming" ? "faded" : undefined} />
        </span>
      ))}
      <span role="cell" className={styles.round} aria-label={remarks.filter(Boolean).join(", ")}>
        {marked && <b>✓ </b>}
        {(selection.source.choices ? number + 1 : row.round).toLocaleString("en")}
      </span>
    </div>
  );
}
