import { memo, useState, type KeyboardEvent } from "react";
import type { Report } from "../../../teaching/hand-ins/class";
import type { Mark } from "../../../teaching/marking/questions";
import type { Question } from "../../../teaching/sheets/sheet";
import { Button } from "../../controls/Button";
import styles from "./Class.module.css";

/** One answer: the numbers of its report and of its question. */
export type Cell = readonly [row: number, column: number];

interface MarksTableProps {
  questions: readonly Question[];
  reports: readonly Report[];
  chosen: Cell | undefined;
  onChoose: (cell: Cell) => void;
}

/** Rows are drawn so many at a time. */
const ROWS = 400;
const MOVES: Partial<Record<string, Cell>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Students by questions. The table is one stop for Tab, and the arrow keys move through it. */
export function MarksTable({ questions, reports, chosen, onChoose }: MarksTableProps) {
  const [shown, setShown] = useState(ROWS);
  const [row, column] = chosen ?? [reports.findIndex(({ readable }) => readable), 0];
  return (
    <div className={styles.table}>
      <table aria-label="Marks">
        <thead>
          <tr>
            <th scope="col">Student</th>
            {questions.map(({ id, heading, points }, at) => (
              <th key={id} scope="col" title={heading}>
                Q{at + 1} <small>of {points}</small>
              </th>
            ))}
            <th scope="col">
              Total <small>of {reports[0]?.max}</small>
            </th>
          </tr>
        </thead>
        <tbody>
          {reports.slice(0, shown).map((report, at) => (
            <Row
              key={at}
              report={report}
              row={at}
              stop={at === row ? column : undefined}
              isChosen={at === row && chosen !== undefined}
              onChoose={onChoose}
            />
          ))}
        </tbody>
      </table>
      {reports.length > shown && (
        <Button size="small" className={styles.more} onClick={() => setShown(shown + ROWS)}>
          Show more students
        </Button>
      )}
    </div>
  );
}

function move(event: KeyboardEvent<HTMLElement>, [row, column]: Cell): void {
  const [down, right] = MOVES[event.key] ?? [];
  if (down === undefined) return;
  event.preventDefault();
  const { rows } = event.currentTarget.closest("tbody")!;
  let next = row + down;
  // A hand-in that could not be read has no cells.
  while (down !== 0 && rows[next] && !rows[next]!.querySelector("button")) next += down;
  const button = rows[next]?.querySelectorAll("button")[column + right!];
  button?.focus();
  button?.click();
}

interface RowProps {
  report: Report;
  row: number;
  /** The column whose cell Tab stops at, if it is in this row. */
  stop: number | undefined;
  isChosen: boolean;
  onChoose: (cell: Cell) => void;
}

const Row = memo(function Row({ report, row, stop, isChosen, onChoose }: RowProps) {
  const { student, file, late, readable, questions, score } = report;
  return (
    <tr>
      <th scope="row" title={file}>
        <bdi>{student}</bdi> {late && <small>late</small>}
      </th>
      {readable ? (
        questions.map((mark, column) => (
          <td key={mark.id}>
            <button
              type="button"
              data-verdict={mark.verdict}
              aria-label={`${student}, question ${column + 1}: ${mark.verdict}, ${mark.score} of ${mark.max}`}
              aria-pressed={isChosen && column === stop}
              tabIndex={column === stop ? 0 : -1}
              onClick={() => onChoose([row, column])}
              onKeyDown={(event) => move(event, [row, column])}
            >
              {cellText(mark)}
            </button>
          </td>
        ))
      ) : (
        <td colSpan={questions.length} className={styles.unread}>
          Could not be read
        </td>
      )}
      <td className={styles.total}>{readable ? score : "–"}</td>
    </tr>
  );
});

function cellText({ verdict, score }: Mark): string | number {
  return verdict === "blank" ? "–" : verdict === "unmarked" ? "read" : score;
}
