import { memo, useId, useState } from "react";
import { create } from "zustand";
import { counted } from "../../../logic/counted";
import { setAnswer, useAnswer, usePrintsSolutions } from "../../../state/sheets/open-sheet";
import { turnToKnowledgeBase } from "../../../state/sheets/playground";
import { starterOf, type FrontMatter, type Question } from "../../../teaching/sheets/sheet";
import { Button } from "../../controls/Button";
import { Prose } from "../../text/Prose";
import { Clauses } from "../prose/Markdown";
import { AnswerBox } from "./AnswerBox";
import { Feedback, useCheck } from "./Feedback";
import { Hint, Solution } from "./Help";
import { ShowButton, TakeButton, TryButton } from "./PlaygroundButtons";
import styles from "./Question.module.css";
import { HOW_TO_ANSWER, PROBLEM_LABELS } from "./wording";

/** The question that was checked last. Its feedback is the one region of that name. */
const useLastChecked = create<string>(() => "");

interface QuestionCardProps {
  question: Question;
  number: number;
  frontMatter: FrontMatter;
}

/** A question: its problem, the box for the answer, and what helps with it. */
export const QuestionCard = memo(function QuestionCard({ question, number, frontMatter }: QuestionCardProps) {
  const { id, kind, points, problem, hint, solution, explanation } = question;
  const labelId = useId();
  const answer = useAnswer(id) ?? starterOf(question);
  const [checked, check] = useCheck(question, { kind: "text", text: answer });
  const [help, setHelp] = useState<"hint" | "solution">();
  const printsSolution = usePrintsSolutions();
  const FeedbackBox = useLastChecked((last) => last === id) ? "section" : "div";
  const canCheck = frontMatter.feedback && kind !== "text";
  const hasSolution =
    !frontMatter.isStudentsCopy && (kind !== "text" || (solution ?? explanation) !== undefined);

  function submit() {
    if (!canCheck) return;
    useLastChecked.setState(id, true);
    void check();
  }

  const write = (text: string) => setAnswer(id, text === starterOf(question) ? undefined : text);
  const helpButton = (wanted: "hint" | "solution", label: string) => (
    <Button
      size="small"
      variant="quiet"
      aria-expanded={help === wanted}
      onClick={() => setHelp(help === wanted ? undefined : wanted)}
    >
      {label}
    </Button>
  );

  return (
    <fieldset
      aria-label={`Question ${number}`}
      className={styles.question}
      data-kind={kind}
      data-line={problem.line}
    >
      {problem.text.trim() !== "" && (
        <div className={styles.problem}>
          {PROBLEM_LABELS[kind] && <span>{PROBLEM_LABELS[kind]}</span>}
          {kind === "text" ? <p>{problem.text}</p> : <Clauses text={problem.text} />}
        </div>
      )}
      <p id={labelId} className={styles.label}>
        <b>Question {number}</b> <span>{counted(points, "point")}.</span>{" "}
        <span>
          <Prose text={HOW_TO_ANSWER[kind]} />
        </span>
      </p>
      <div
        className={styles.answer}
        onFocus={() => kind !== "text" && turnToKnowledgeBase(question.knowledgeBase?.text ?? "")}
      >
        {kind === "text" ? (
          <textarea
            aria-label="Your answer"
            aria-describedby={labelId}
            rows={Math.max(4, answer.split("\n").length)}
            className={styles.words}
            value={answer}
            onChange={({ target }) => write(target.value)}
          />
        ) : (
          <AnswerBox text={answer} placeholder="" describedBy={labelId} onChange={write} onSubmit={submit} />
        )}
      </div>
      <div className={styles.buttons}>
        {canCheck && (
          <Button size="small" variant="primary" onClick={submit}>
            Check
          </Button>
        )}
        <TryButton question={question} answer={answer} />
        <TakeButton question={question} onTake={write} />
        {hint && helpButton("hint", "Hint")}
        {hasSolution && frontMatter.feedback && helpButton("solution", "Solution")}
      </div>
      {checked && (
        <FeedbackBox
          aria-label={FeedbackBox === "section" ? "Feedback" : undefined}
          className={styles.onScreen}
        >
          <Feedback
            {...checked}
            actions={
              checked.result &&
              "verdict" in checked.result &&
              checked.result.counterexample && (
                <ShowButton question={question} shown={checked.result.counterexample}>
                  Show me
                </ShowButton>
              )
            }
          />
        </FeedbackBox>
      )}
      {help && (
        <div className={styles.onScreen}>
          {help === "hint" ? <Hint question={question} /> : <Solution question={question} />}
        </div>
      )}
      <div className={styles.onPaper} data-solved={printsSolution || undefined}>
        {!printsSolution ? (
          <span data-answer={kind === "edit" && answer === starterOf(question) ? "" : answer} />
        ) : (
          hasSolution && <Solution question={question} />
        )}
      </div>
    </fieldset>
  );
});
