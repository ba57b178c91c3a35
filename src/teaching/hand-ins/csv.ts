import { dsvFormat } from "d3-dsv";
import type { Question } from "../sheets/sheet";
import type { Report } from "./class";

/** Without this mark at its start, Excel misreads every name in a file that is not plain ASCII. */
export const BYTE_ORDER_MARK = "\uFEFF";

/** Rows as CSV. A cell that a spreadsheet would run as a formula gets a `'` in front. */
export function writeRows(rows: readonly (readonly string[])[], delimiter = ","): string {
  const isFormula = (cell: string) => /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(cell) && !/^-?[\d.,]*$/.test(cell);
  return `${dsvFormat(delimiter).formatRows(rows.map((row) => row.map((cell) => (isFormula(cell) ? `'${cell}` : cell))))}\n`;
}

/** A table of students by questions. A cell is empty where there is no mark, and prose is given in full. */
export function marksTable(questions: readonly Question[], reports: readonly Report[]): string {
  const header = ["Student", "ID", "File", ...questions.map(({ id }) => id), "Score", "Max", "Notes"];
  const rows = reports.map(
    ({ student, id = "", file, late, readable, score, max, diagnostics, ...report }) => {
      const marks = report.questions.map((mark, at) =>
        questions[at]!.kind === "text" ? mark.answer : mark.verdict === "unmarked" ? "" : String(mark.score),
      );
      const notes = [
        ...(late ? ["Late."] : []),
        ...(readable ? [] : ["Not marked."]),
        ...diagnostics.map(({ message }) => message),
      ];
      return [student, id, file, ...marks, readable ? String(score) : "", String(max), notes.join(" ")];
    },
  );
  return BYTE_ORDER_MARK + writeRows([header, ...rows]);
}
