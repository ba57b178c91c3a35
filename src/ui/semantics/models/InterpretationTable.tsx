/* oxlint-disable jsx-a11y/prefer-tag-over-role -- The rows of a virtual table are no `tr`, so cannot hold a `td`. */
import type { CSSProperties } from "react";
import { counted } from "../../../logic/counted";
import type { TableRow } from "../../../logic/semantics/table-rows";
import { isUnderCursor, useClauseInUse, useHighlights } from "../../../state/views/highlights";
import { trueAtoms } from "../../../state/views/semantics";
import type { TruthTableWindow } from "../../../worker/services/semantics/truth-table";
import { classes } from "../../browser/classes";
import { TermText } from "../../text/TermText";
import { VirtualList } from "../../layout/list/VirtualList";
import { lineHighlighter } from "../LineLink";
import shared from "../semantics.module.css";
import { rowAt } from "../row-range";
import { AtomHeadings } from "./AtomHeadings";
import styles from "./Models.module.css";

/** A longer clause than this is named by its line. */
const BRIEF_CLAUSE = 12;

/** Whether a table has so many columns that it needs more than half of the view. */
export function isWideTable({ atoms }: TruthTableWindow): boolean {
  return atoms.length > 6;
}

/** "3 of 16 interpretations are models". */
export function summaryOf({ models, interpretations }: TruthTableWindow): string {
  const verb = models === 1 ? "is a model" : "are models";
  return `${models.toLocaleString("en")} of ${counted(interpretations, "interpretation")} ${verb}`;
}

/** Rows of the table as a figure to export. */
export function figureOf({ atoms, window }: TruthTableWindow, rows: readonly TableRow[]) {
  const verdictOf = ({ falsified, isMinimalModel }: TableRow) =>
    falsified ? ["no", falsified.text] : [isMinimalModel ? "yes, minimal" : "yes", ""];
  return {
    columns: ["Row", ...atoms, "Model", "False clause"],
    rows: rows.map((row) => [
      `${row.number}`,
      ...row.values.map((value) => (value ? "T" : "F")),
      ...verdictOf(row),
    ]),
    note:
      rows.length < window.count
        ? `The first ${rows.length.toLocaleString("en")} of ${counted(window.count, "row")}.`
        : undefined,
  };
}

interface InterpretationTableProps {
  table: TruthTableWindow;
  current: number | undefined;
  onRange: (start: number, end: number) => void;
}

/** A row for each interpretation, marked as a model or with the clause that it falsifies. */
export function InterpretationTable({ table, current, onRange }: InterpretationTableProps) {
  const { atoms, window } = table;
  useClauseInUse(current === undefined ? undefined : rowAt(window, current)?.falsified?.span);
  function choose(index: number) {
    const row = rowAt(window, index);
    if (row) trueAtoms.set(atoms.filter((_, atom) => row.values[atom]));
  }
  const isWide = isWideTable(table);
  const columns = { "--atoms": atoms.length, "--digits": table.interpretations.toLocaleString("en").length };
  const header = (
    <>
      <span role="columnheader">
        <span className="visually-hidden">Row</span>
      </span>
      <AtomHeadings atoms={atoms} />
      <span role="columnheader" className={classes(styles.verdict, shared.muted)}>
        A model?
      </span>
    </>
  );
  return (
    <div className={classes(styles.table, isWide && styles.dense)} style={columns as CSSProperties}>
      <VirtualList
        label="Truth table"
        kind="table"
        rowHeight={1.625}
        count={window.count}
        header={header}
        rowClassName={styles.row}
        current={current}
        onCurrent={choose}
        onRange={onRange}
        renderRow={(index) => {
          const row = rowAt(window, index);
          return row && <Cells row={row} onChoose={() => choose(index)} />;
        }}
      />
    </div>
  );
}

function Cells({ row, onChoose }: { row: TableRow; onChoose: () => void }) {
  const { values, falsified, isMinimalModel } = row;
  const number = row.number.toLocaleString("en");
  const lit = useHighlights(({ cursor }) => isUnderCursor(falsified?.span, cursor));
  return (
    <>
      <span role="rowheader" className={styles.number}>
        <button
          type="button"
          aria-label={`Interpretation ${number}`}
          title={falsified && `Falsifies ${falsified.text}, on line ${falsified.line}`}
          tabIndex={-1}
          onClick={onChoose}
          {...lineHighlighter(falsified?.span)}
        >
          {number}
        </button>
      </span>
      {values.map((value, atom) => (
        <span key={atom} role="cell" className={value ? styles.true : styles.false}>
          {value ? "T" : "F"}
        </span>
      ))}
      <span role="cell" className={classes(styles.verdict, lit && shared.lit)}>
        {falsified ? (
          <>
            <span className={shared.no}>✗</span> <span className={shared.muted}>falsifies</span>{" "}
            {falsified.text.length > BRIEF_CLAUSE ? (
              `line ${falsified.line}`
            ) : (
              <TermText text={falsified.text} className={styles.falsified} />
            )}
          </>
        ) : (
          <b className={shared.yes}>✓ {isMinimalModel ? "minimal model" : "model"}</b>
        )}
      </span>
    </>
  );
}
