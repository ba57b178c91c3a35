import { X } from "lucide-react";
import { counted } from "../../../logic/counted";

import type { Report } from "../../../teaching/hand-ins/class";
import { commonMistakes } from "../../../teaching/hand-ins/summary";
import type { Mark } from "../../../teaching/marking/questions";
import type { Question } from "../../../teaching/sheets/sheet";
import { IconButton } from "../../controls/IconButton";
import { Prose } from "../../text/Prose";
import { Clauses } from "../prose/Markdown";
import { Feedback } from "../questions/Feedback";
import { ShowButton } from "../questions/PlaygroundButtons";
import styles from "./Class.module.css";

/** Characters of an answer that are shown. */
const SHOWN_LENGTH = 10_000;
const MISTAKES = 3;

function Answer({ question, mark: { answer } }: { question: Question; mark: Mark }) {
  const shown = answer.slice(0, SHOWN_LENGTH).trim();
  return (
    <>
      {question.kind === "text" ? <p className={styles.words}>{shown}</p> : <Clauses text={shown} />}
      {answer.length > SHOWN_LENGTH && (
        <p className={styles.remark}>The rest is only in the student’s file.</p>
      )}
    </>
  );
}

function Counterexample({ question, mark }: { question: Question; mark: Mark }) {
  return (
    <ShowButton question={question} shown={mark.counterexample}>
      Show in the playground
    </ShowButton>
  );
}

interface ChosenAnswerProps {
  report: Report;
  question: Question;
  number: number;
  onClose: () => void;
}

/** One student's answer to one question, with its feedback. */
export function ChosenAnswer({ report, question, number, onClose }: ChosenAnswerProps) {
  const mark = report.questions[number - 1]!;
  return (
    <section aria-label="The chosen answer" className={styles.chosen}>
      <div className={styles.titleRow}>
        <h3>
          <bdi>{report.student}</bdi>, question {number}: <Prose text={question.heading} />
        </h3>
        <IconButton size="small" label="Close the answer" onClick={onClose}>
          <X />
        </IconButton>
      </div>
      {mark.answer.trim() !== "" && <Answer question={question} mark={mark} />}
      <section aria-label="Feedback">
        <Feedback
          result={mark}
          isCurrent
          title={mark.verdict === "unmarked" ? undefined : `${mark.score} of ${mark.max}`}
          actions={mark.counterexample && <Counterexample question={question} mark={mark} />}
        />
      </section>
      <p className={styles.remark}>{report.file}</p>
    </section>
  );
}

/** For each question, how the class did and its commonest wrong answers. No student is named, so it can be shown in class. */
export function Mistakes({
  questions,
  reports,
}: {
  questions: readonly Question[];
  reports: readonly Report[];
}) {
  const read = reports.filter(({ readable }) => readable);
  return (
    <section aria-label="Commonest wrong answers" className={styles.mistakes}>
      <h3>Commonest wrong answers</h3>
      {questions.map((question, at) => {
        const count = (verdict: Mark["verdict"]) =>
          read.filter((report) => report.questions[at]!.verdict === verdict).length;
        const tally =
          question.kind === "text"
            ? `${count("unmarked")} to read`
            : `${count("right")} of ${read.length} right`;
        return (
          <div key={question.id}>
            <h4>
              Q{at + 1} <Prose text={question.heading} />{" "}
              <small>{count("blank") > 0 ? `${tally}, ${count("blank")} blank` : tally}</small>
            </h4>
            {commonMistakes(read, question.id, MISTAKES).map(({ mark, count: students }, rank) => (
              <div key={rank} className={styles.mistake}>
                <b>{counted(students, "student")}</b>
                <div>
                  <Answer question={question} mark={mark} />
                  <p className={styles.remark}>
                    <Prose text={mark.feedback} />
                  </p>
                  <Counterexample question={question} mark={mark} />
                </div>
              </div>
            ))}
          </div>
        );
      })}
    </section>
  );
}
