import { useEffect, useRef, useState } from "react";
import { FIRST_PLACE } from "../../sharing/snapshot";
import { linkTo } from "../../state/documents/sharing";
import { markSolved } from "../../state/lessons/lessons";
import { useProblem } from "../../state/problem";
import { useViewWork } from "../../state/sheets/marking";
import { placeOf, showPlace } from "../../state/sheets/scenes";
import type { Counterexample } from "../../teaching/marking/marker";
import { takesClauses, type Question } from "../../teaching/sheets/sheet";
import { Button } from "../controls/Button";
import { Notice } from "../layout/Notice";
import { Feedback, useCheck } from "../sheets/questions/Feedback";
import { Hint, Solution } from "../sheets/questions/Help";
import styles from "./Lesson.module.css";

type Help = "hint" | "solution";

/** The buttons under a lesson's task. Its answer is what the student has in the editor, or has made in a view. */
export function Exercise({ lessonId, question }: { lessonId: string; question: Question }) {
  const isProgram = takesClauses(question.kind);
  const text = useProblem((problem) => (isProgram ? problem.text : ""));
  const [checked, check] = useCheck(question, useViewWork(question.kind) ?? { kind: "text", text });
  const isEdited = useProblem((problem) => problem.text.trim() !== question.knowledgeBase?.text);
  const mark = checked?.result && "verdict" in checked.result ? checked.result : undefined;

  const [help, setHelp] = useState<Help>();
  const [hasSeenHint, setHasSeenHint] = useState(false);
  const results = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (help ?? mark) results.current?.scrollIntoView({ block: "nearest" });
  }, [help, mark]);

  function toggle(wanted: Help) {
    setHelp(help === wanted ? undefined : wanted);
    setHasSeenHint(true);
  }

  async function submit() {
    setHelp(undefined);
    const result = await check();
    if ("verdict" in result && result.verdict === "right") markSolved(lessonId);
  }

  return (
    <div ref={results} className={styles.exercise}>
      <div className={styles.buttons}>
        <Button size="small" variant="primary" onClick={() => void submit()}>
          Check
        </Button>
        <Button size="small" aria-expanded={help === "hint"} onClick={() => toggle("hint")}>
          Hint
        </Button>
        {hasSeenHint && (
          <Button size="small" aria-expanded={help === "solution"} onClick={() => toggle("solution")}>
            Solution
          </Button>
        )}
      </div>
      {help === "hint" && <Hint question={question} />}
      {help === "solution" && <Solution question={question} />}
      {checked && !help && (
        <section aria-label="Feedback">
          {mark?.answer === "" && !isProgram ? (
            <Notice tone="warning" title="Not yet.">
              You have made nothing by hand yet. Follow the task’s link to begin. Steps that Hornbook takes
              for you do not count.
            </Notice>
          ) : (
            <Feedback
              {...checked}
              title={mark?.verdict === "right" ? "Solved." : "Not yet."}
              actions={
                isProgram &&
                checked.isCurrent &&
                mark?.counterexample && <ShowMe counterexample={mark.counterexample} />
              }
            />
          )}
          {!isProgram && isEdited && mark && mark.verdict !== "right" && (
            <p>This task is about the lesson’s own clauses, and you have edited them.</p>
          )}
        </section>
      )}
    </div>
  );
}

/** The editor holds the student's work, so a counterexample with other clauses opens in a tab of its own. */
function ShowMe({ counterexample }: { counterexample: Counterexample }) {
  const { isTrial, text = "" } = counterexample;
  const show = () =>
    isTrial
      ? open(linkTo({ ...FIRST_PLACE, ...placeOf(counterexample), text }), "_blank", "noopener")
      : showPlace(placeOf(counterexample));
  return (
    <Button size="small" onClick={show}>
      {isTrial ? "Show me in a new tab" : "Show me"}
    </Button>
  );
}
