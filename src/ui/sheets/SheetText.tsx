import { memo, useCallback } from "react";
import { counted } from "../../logic/counted";
import { usePrintsSolutions } from "../../state/sheets/open-sheet";
import { useSheetWork } from "../../state/sheets/work";
import { sumOf, type Block, type Sheet } from "../../teaching/sheets/sheet";
import { classes } from "../browser/classes";
import { Prose } from "../text/Prose";
import { HandIn } from "./HandIn";
import { Clauses, PageText } from "./prose/Markdown";
import prose from "./prose/Markdown.module.css";
import { QuestionCard } from "./questions/QuestionCard";
import styles from "./Sheet.module.css";

/** A longer knowledge base is shown whole only in the playground. */
const SHOWN_LINES = 200;

/** A whole sheet, as one page of questions. */
export const SheetText = memo(function SheetText({ sheet }: { sheet: Sheet }) {
  const { title, pages, questions, frontMatter } = sheet;
  const showBlock = useCallback(
    (block: Block) => {
      if (block.name === "kb") return <KnowledgeBase text={block.text} />;
      const at = questions.findIndex(({ problem }) => problem === block);
      return (
        at >= 0 && (
          <QuestionCard
            key={questions[at]!.id}
            question={questions[at]!}
            number={at + 1}
            frontMatter={frontMatter}
          />
        )
      );
    },
    [questions, frontMatter],
  );
  return (
    <article className={styles.sheet}>
      <header>
        <h2>{title}</h2>
        {questions.length > 0 && (
          <p className={styles.remark}>
            {counted(questions.length, "question")},{" "}
            {counted(sumOf(questions.map(({ points }) => points)), "point")}
          </p>
        )}
        {questions.length > 0 && <NameLine />}
      </header>
      {pages.map(({ heading, line }, number) => (
        <div key={number} className={classes(prose.text, styles.page)} data-line={line}>
          {heading !== "" && (
            <h3 id={`page-${line}`} tabIndex={-1}>
              <Prose text={heading} />
            </h3>
          )}
          <PageText sheet={sheet} number={number} showBlock={showBlock} />
        </div>
      ))}
      {questions.length > 0 && <HandIn sheet={sheet} />}
    </article>
  );
});

/** On paper, a line for the student's name. */
function NameLine() {
  const student = useSheetWork((work) => work?.student);
  return !usePrintsSolutions() && <div className={styles.name} data-name={student} />;
}

function KnowledgeBase({ text }: { text: string }) {
  const lines = text.split("\n");
  const shown = lines
    .slice(0, SHOWN_LINES)
    .join("\n")
    .slice(0, 100 * SHOWN_LINES);
  if (text.trim() === "") return null;
  return (
    <div className={styles.knowledgeBase}>
      <Clauses text={shown} />
      {shown !== text && (
        <p className={styles.remark}>
          This is only its start. The playground has all {counted(lines.length, "line")}.
        </p>
      )}
    </div>
  );
}
