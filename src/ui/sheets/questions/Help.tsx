import { use } from "react";
import { useEngine } from "../../../state/engine";
import { markingService } from "../../../state/sheets/marking";
import type { Question } from "../../../teaching/sheets/sheet";
import { classes } from "../../browser/classes";
import { Prose } from "../../text/Prose";
import { BlockProse, Clauses } from "../prose/Markdown";
import prose from "../prose/Markdown.module.css";
import { PageContext } from "../prose/page-context";
import styles from "./Question.module.css";

/** A question's hint. */
export function Hint({ question: { hint } }: { question: Question }) {
  return (
    <div role="note" aria-label="Hint" className={classes(prose.text, styles.help)}>
      {hint && <BlockProse block={hint} />}
    </div>
  );
}

/** A question's solution: its author's, or else one that Hornbook works out. */
export function Solution({ question }: { question: Question }) {
  const { kind, solution, replace, explanation } = question;
  // A lesson's explanation links to its solution in a view.
  const isLesson = use(PageContext)?.lessonId !== undefined;
  return (
    <div role="note" aria-label="Solution" className={classes(prose.text, styles.help)}>
      {replace && (
        <>
          <p>{solution?.text ? "Replace" : "Take out"}</p>
          <Clauses text={replace.text} />
          {solution?.text && <p>by</p>}
        </>
      )}
      {solution?.text &&
        (kind === "text" ? <BlockProse block={solution} /> : <Clauses text={solution.text} />)}
      {!solution && !isLesson && <WorkedOut question={question} />}
      {explanation && <BlockProse block={explanation} />}
    </div>
  );
}

function WorkedOut({ question }: { question: Question }) {
  const { data, fault } = useEngine(markingService, "solution", question);
  if (!data) return <p data-waiting={!fault || undefined}>{fault ?? "Working it out…"}</p>;
  if ("message" in data) return <Prose text={data.message} />;
  if (data.text !== undefined) return <Clauses text={data.text} />;
  return !question.explanation && <p>The sheet gives no solution to this question.</p>;
}
