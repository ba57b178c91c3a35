import { useEffect, useRef, type FormEvent } from "react";
import { focusView } from "../../browser/focus";
import { useAnswers } from "../../../state/views/answers";
import { askWhyNot, followedGoals, expectedAnswer } from "../../../state/views/debugging";
import { useEngine } from "../../../state/engine";
import { useClauseInUse } from "../../../state/views/highlights";
import { useProblem } from "../../../state/problem";
import { TextField } from "../../controls/TextField";
import { Conclusion } from "./Conclusion";
import styles from "../Debugging.module.css";
import { missingAnswerService } from "../services";
import { ToolLayout } from "../ToolLayout";
import { GoalAttempts } from "./GoalAttempts";

/** Follows a missing answer down, through the clauses that could have given it, to the goal that has no proof. */
export function WhyNot() {
  const query = useProblem((problem) => problem.query);
  const [typed, leads] = [expectedAnswer.useValue(), followedGoals.useValue()];
  const hasAnswers = useAnswers(({ data }) => data?.kind === "search" && data.groups.length > 0);
  const expected = typed ?? query;
  const live = useEngine(missingAnswerService, "whyNot", { expected, leads });
  const path = live.data?.kind === "path" ? live.data : undefined;
  const goals = path?.goals ?? [];
  const [needer, last] = [goals.at(-2), goals.at(-1)];
  const neededBy = needer?.attempts.find(({ instances }) =>
    instances.some(({ parts }) => parts.some(({ lead }) => lead === needer.followed)),
  )?.place;
  useClauseInUse(neededBy);
  const isUntyped = hasAnswers && typed === null && goals[0]?.outcome === "holds";
  // The tool cannot begin until an answer is typed. The focus is not taken from someone who is typing elsewhere.
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (!isUntyped || !document.activeElement?.matches("#view, #open-why-not, body")) return;
    form.current?.querySelector("input")?.focus();
    form.current?.querySelector("input")?.select();
  }, [isUntyped]);
  function leave(event: FormEvent) {
    event.preventDefault();
    focusView();
  }
  return (
    <>
      <form ref={form} onSubmit={leave}>
        <TextField
          className={styles.expected}
          label="The answer you expected"
          code
          value={expected}
          onChange={askWhyNot}
          error={live.data?.kind === "unreadable" && live.data.message}
          hint={isUntyped && "Put the values that you expected in place of the variables."}
        />
      </form>
      <ToolLayout
        live={live}
        follow={last && `${goals.length} ${last.goal}`}
        footer={last && !isUntyped && <Conclusion goals={goals} neededBy={neededBy} />}
      >
        <ol className={styles.cards}>
          {path?.goals.map((failed, i) => (
            <li key={i}>
              <GoalAttempts
                failed={failed}
                notation={path}
                onFollow={(lead) =>
                  followedGoals.set([...goals.slice(0, i).map(({ followed }) => followed!), lead])
                }
              />
            </li>
          ))}
        </ol>
      </ToolLayout>
    </>
  );
}
