import type { TableFigure } from "./figure";
import { latexCode, latexTable, latexText, longest, wrappingWidth } from "./latex";
import { markdownCode, markdownTable, markdownText } from "./markdown";

const NUMBER = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i;
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

function csvCell(text: string): string {
  // A leading apostrophe is how a spreadsheet is told that a cell is text.
  const inert = FORMULA.test(text) && !NUMBER.test(text) ? `'${text}` : text;
  // Some spreadsheets split at semicolons or tabs, which could start a formula in mid-cell.
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** A table as CSV in which no cell is a formula. Its note is a last row, so that a partial table says so. */
export function tableAsCsv({ columns, rows, note }: TableFigure): string {
  const line = (cells: readonly string[]) => `${cells.map(csvCell).join(",")}\r\n`;
  const noteLine = note ? line(columns.map((_, column) => (column === 0 ? note : ""))) : "";
  return line(columns) + rows.map(line).join("") + noteLine;
}

/** A table as Markdown. */
export function tableAsMarkdown({ columns, rows, note }: TableFigure): string {
  return markdownTable(
    columns.map(markdownText),
    rows.map((row) => row.map(markdownCode)),
    note,
  );
}

/** A table as a LaTeX document. */
export function tableAsLatex({ columns, rows, note }: TableFigure): string {
  const lengths = columns.map((head, column) =>
    Math.max(head.length, longest(rows.map((row) => row[column]))),
  );
  const width = wrappingWidth(lengths);
  return latexTable({
    lengths,
    heads: columns.map((head) => `\\textbf{${latexText(head)}}`),
    rows: rows.map((row) =>
      row.map((cell, column) => latexCode(cell, lengths[column]! > width ? width : Infinity)),
    ),
    note,
  });
}
