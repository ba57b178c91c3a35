import { useMemo } from "react";
import { counted } from "../../../logic/counted";
import { useClass } from "../../../state/sheets/class";
import type { Report } from "../../../teaching/hand-ins/class";
import { columnFor, fillGradebook, type Gradebook as Book } from "../../../teaching/hand-ins/gradebook";
import type { Sheet } from "../../../teaching/sheets/sheet";
import { download } from "../../browser/download";
import { Button } from "../../controls/Button";
import { Select } from "../../controls/Select";
import { Notice } from "../../layout/Notice";
import styles from "./Class.module.css";

interface GradebookProps {
  sheet: Sheet;
  reports: readonly Report[];
  name: string;
  book: Book;
  column?: string;
}

/** The gradebook with the marks in it: which column they go to, who is left out, and the file. */
export function Gradebook({ sheet, reports, name, book, column: chosen }: GradebookProps) {
  const suggested = columnFor(book, sheet.title);
  const column = chosen ?? suggested;
  const setColumn = (wanted: string) => useClass.setState({ gradebook: { name, book, column: wanted } });
  const { text, filled, leftOut, warnings } = useMemo(
    () => fillGradebook(book, sheet, reports, column),
    [book, sheet, reports, column],
  );
  const columns = [...new Set([...book.assignments, suggested])].map((value) => ({ value, label: value }));
  const save = () =>
    download(name.replace(/(?:\.\w+)?$/, " - marked.csv"), new Blob([text], { type: "text/csv" }));
  return (
    <Notice
      tone={leftOut.length > 0 ? "warning" : "success"}
      title={`${book.system} gradebook: ${counted(filled, "mark")} filled in.`}
      actions={
        <>
          {columns.length > 1 && (
            <Select size="small" label="Column" value={column} options={columns} onChange={setColumn} />
          )}
          <Button size="small" variant="primary" onClick={save}>
            Download the gradebook
          </Button>
        </>
      }
    >
      <ul className={styles.notes}>
        {leftOut.map(({ report, reason }, at) => (
          <li key={at}>
            <bdi>{report.student}</bdi> {reason}, and has no mark in it.
          </li>
        ))}
        {warnings.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
    </Notice>
  );
}
