import { runAgain } from "../../state/engine";
import { useProblem } from "../../state/problem";
import { useSearch } from "../../state/views/answers";
import { useTool } from "../../state/views/debugging";
import { Button } from "../controls/Button";
import { Boundary } from "../layout/Boundary";
import { deferred } from "../layout/deferred";
import { Notice } from "../layout/Notice";
import { Stale } from "../layout/Stale";
import { SkippedNotice } from "../text/SkippedNotice";
import { AnswerChips } from "./AnswerChips";
import styles from "./Answers.module.css";
import { reachedBy } from "./ending-sentence";
import { EndingLine, SearchError } from "./EndingLine";
import { FullAnswer } from "./FullAnswer";
import { Output } from "./Output";
import { Question } from "./Question";
import { Replies } from "./Replies";
import { ToolButtons } from "./ToolButtons";

const Console = deferred(async () => (await import("./Console")).Console);
const LoopNotice = deferred(async () => (await import("../debugging/loop/LoopNotice")).LoopNotice);

/** The query's answers, how the search ended, and what it asked and wrote on the way. */
export function Answers() {
  const { data, stale, running, fault } = useSearch();
  const hasReplies = useProblem(({ settings }) => settings.replies.length > 0);
  const hasInput = useProblem(({ settings }) => settings.input !== undefined);
  const search = data?.kind === "search" ? data : undefined;
  const ending = search?.ending;
  const reached = reachedBy(data);
  const tool = useTool();
  const error =
    ending?.kind === "error"
      ? { message: ending.diagnostic.message, notice: <SearchError diagnostic={ending.diagnostic} /> }
      : undefined;
  return (
    <section aria-label="Answers">
      <Stale stale={stale} className={styles.answers}>
        {fault && (
          <Notice
            tone="error"
            actions={
              <Button size="small" onClick={runAgain}>
                Run again
              </Button>
            }
          >
            {fault}
          </Notice>
        )}
        <div className={styles.line}>
          {data?.kind === "blank" && <p className={styles.ending}>Type a query to see its answers.</p>}
          {data?.kind === "unreadable" && (
            <p className={styles.ending} data-unreadable>
              Answers appear once the query can be read.
            </p>
          )}
          {search && <AnswerChips groups={search.groups} no={ending?.kind === "exhausted"} />}
          {search && <EndingLine search={search} running={running} />}
          {data && <ToolButtons answers={data} />}
        </div>
        {search && !tool && <SkippedNotice />}
        {search && <FullAnswer groups={search.groups} />}
        {reached && !tool ? (
          <Boundary name="The explanation of the loop" waiting={error?.notice}>
            <LoopNotice reached={stale ? null : reached} limit={error} />
          </Boundary>
        ) : (
          error?.notice
        )}
        {ending?.kind === "question" && !ending.reads && <Question question={ending} />}
        {hasReplies && <Replies />}
        {search && (search.echoes.length > 0 || hasInput || (ending?.kind === "question" && ending.reads)) ? (
          <Boundary name="The program's input and output">
            <Console search={search} />
          </Boundary>
        ) : (
          search?.output && <Output text={search.output} />
        )}
      </Stale>
    </section>
  );
}
