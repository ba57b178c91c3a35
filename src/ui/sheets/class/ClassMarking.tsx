import { useEffect, useRef, useState } from "react";
import { counted } from "../../../logic/counted";
import { safeName } from "../../../sharing/names";
import {
  addFiles,
  clearClass,
  markClass,
  setGradebook,
  stopMarking,
  useClass,
} from "../../../state/sheets/class";
import type { Report } from "../../../teaching/hand-ins/class";
import { marksTable } from "../../../teaching/hand-ins/csv";
import type { Sheet } from "../../../teaching/sheets/sheet";
import { useDropReceiver } from "../../app/file-commands";
import { download } from "../../browser/download";
import { Button } from "../../controls/Button";
import { Notice } from "../../layout/Notice";
import { Prose } from "../../text/Prose";
import styles from "./Class.module.css";
import { ChosenAnswer, Mistakes } from "./Details";
import { FileButton } from "./FileButton";
import { Gradebook } from "./Gradebook";
import { MarksTable, type Cell } from "./MarksTable";
import { droppedFiles, pickedFiles } from "./picked-files";

const RECEIVER = {
  invitation: "Drop to mark. Nothing leaves this browser.",
  receive: (drop: DataTransfer) =>
    void droppedFiles(drop).then(addFiles, ({ message }: Error) => useClass.setState({ error: message })),
};

const add = (files: File[]) => void addFiles(pickedFiles(files));

/** Marks the hand-ins that are dropped or picked, and shows the class's marks. */
export function ClassMarking({ sheet }: { sheet: Sheet }) {
  const { status, source, reports, total, gradebook, error } = useClass();
  const [chosen, setChosen] = useState<Cell>();
  const details = useRef<HTMLDivElement>(null);
  useEffect(() => {
    details.current?.scrollTo(0, 0);
  }, [chosen]);
  useEffect(() => {
    useDropReceiver.setState(RECEIVER, true);
    return () => useDropReceiver.setState(undefined, true);
  }, []);
  // Marks by an earlier text of the sheet would be wrong, and may not even fit its questions.
  const isStale = status !== "none" && source !== sheet.source;
  useEffect(() => {
    if (isStale) markClass();
  }, [isStale]);

  const notices = (
    <>
      {error && (
        <Notice tone="error">
          <Prose text={error} />
        </Notice>
      )}
      {sheet.frontMatter.isStudentsCopy && (
        <Notice tone="warning" title="This is the students’ copy.">
          It has no trials, so clauses that only list the answers would pass. Open your own copy to mark with.
        </Notice>
      )}
    </>
  );
  if (status === "none" || isStale)
    return (
      <div className={styles.empty}>
        <h2>Drop the hand-ins here</h2>
        <p>
          Drop the zip from Canvas or Moodle, a folder, or some files. They are marked in this browser, and
          nothing is sent anywhere.
        </p>
        <div className={styles.buttons}>
          <FileButton variant="primary" picks="files" onPick={add}>
            Choose files
          </FileButton>
          <FileButton picks="folder" onPick={add}>
            Choose a folder
          </FileButton>
        </div>
        {gradebook && <p>The gradebook “{gradebook.name}” is ready for their marks.</p>}
        {notices}
      </div>
    );

  const { questions, title } = sheet;
  const unread = reports.filter(({ readable }) => !readable).length;
  const report = chosen && reports[chosen[0]];
  const saveTable = () =>
    download(
      `${safeName(title)} - marks.csv`,
      new Blob([marksTable(questions, reports)], { type: "text/csv" }),
    );
  return (
    <div className={styles.marking}>
      <h2 className="visually-hidden">The marks of the class</h2>
      <div className={styles.top}>
        <output>
          {status === "done"
            ? `${unread > 0 ? `${total - unread} of ` : ""}${counted(total, "hand-in")} marked`
            : status === "stopped"
              ? `Stopped after ${reports.length} of ${total}`
              : "Marking"}
        </output>
        {status === "marking" && (
          <>
            <progress
              aria-label="Hand-ins marked"
              {...(total > 0 && { value: reports.length, max: total })}
            />
            <span>{total > 0 && `${reports.length} of ${total}`}</span>
            <Button size="small" onClick={stopMarking}>
              Stop
            </Button>
          </>
        )}
        {status === "stopped" && (
          <Button size="small" onClick={markClass}>
            Mark again
          </Button>
        )}
        <span className={styles.gap} />
        <FileButton size="small" variant="quiet" picks="files" onPick={add}>
          Add hand-ins
        </FileButton>
        <Button size="small" variant="quiet" onClick={() => (setChosen(undefined), clearClass())}>
          Clear
        </Button>
        <FileButton size="small" picks="file" onPick={([file]) => void setGradebook(file!)}>
          Fill in a gradebook
        </FileButton>
        <Button size="small" variant="primary" disabled={status !== "done"} onClick={saveTable}>
          Download CSV
        </Button>
      </div>
      <div className={styles.columns}>
        <MarksTable questions={questions} reports={reports} chosen={chosen} onChoose={setChosen} />
        {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls by keyboard. */}
        <div ref={details} className={styles.details} tabIndex={0}>
          {report && questions[chosen[1]] ? (
            <ChosenAnswer
              report={report}
              question={questions[chosen[1]]!}
              number={chosen[1] + 1}
              onClose={() => setChosen(undefined)}
            />
          ) : undefined}
          {notices}
          {gradebook && status === "done" && <Gradebook sheet={sheet} reports={reports} {...gradebook} />}
          {status !== "marking" && <Problems reports={reports} />}
          {status !== "marking" && reports.length > 0 && <Mistakes questions={questions} reports={reports} />}
        </div>
      </div>
    </div>
  );
}

/** The files that could not be read, and whatever else in them needs a person's look. */
function Problems({ reports }: { reports: readonly Report[] }) {
  const troubled = reports
    .filter(({ diagnostics }) => diagnostics.length > 0)
    .toSorted((one, other) => Number(one.readable) - Number(other.readable));
  if (troubled.length === 0) return null;
  return (
    <Notice tone="warning" title={`Look at ${counted(troubled.length, "hand-in")} yourself.`}>
      <ul className={styles.notes}>
        {troubled.map(({ student, readable, diagnostics }, at) => (
          <li key={at}>
            <bdi>{student}</bdi>
            {readable ? "" : " has no mark"}.{" "}
            <Prose
              text={diagnostics
                .map(({ file = "", message }) => `“${file.replace(/^.*\/|`/g, "")}”: ${message}`)
                .join(" ")}
            />
          </li>
        ))}
      </ul>
    </Notice>
  );
}
