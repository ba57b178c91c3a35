import { counted } from "../../../logic/counted";
import { useAnswers } from "../../../state/views/answers";
import { useClauseInUse } from "../../../state/views/highlights";
import { reachedBy } from "../../answers/ending-sentence";
import { ClauseLink } from "../../text/ClauseLink";
import { EmptyState } from "../../layout/EmptyState";
import { TermText } from "../../text/TermText";
import styles from "../Debugging.module.css";
import { effectOf, LeftRecursionAdvice, LoopFixButton } from "./LoopFixes";
import { ToolLayout } from "../ToolLayout";
import { useLoop } from "./use-loop";

/** The loop's atoms and clauses, why they never end, and what each way out does. */
export function LoopCycle() {
  const { data: answers, stale, running } = useAnswers();
  const reached = reachedBy(answers);
  const live = useLoop(stale ? null : (reached ?? null));
  const found = reached || running ? live.data : undefined;
  useClauseInUse(found?.loop.links.find(({ place }) => place)?.place);
  if (!found)
    return running || live.running || live.fault ? (
      <ToolLayout live={{ ...live, data: undefined, running: true }}>{null}</ToolLayout>
    ) : (
      <EmptyState title={reached ? "No loop was found." : "The search is not stuck in a loop."}>
        {reached && "The search may just be long. Keep going gives it more steps."}
      </EmptyState>
    );
  const { kind, links, omitted, again } = found.loop;
  return (
    <ToolLayout live={live}>
      <ol className={styles.cycle} aria-label="The cycle">
        {links.map(({ atom, clause, place }, i) => (
          <li key={i}>
            <TermText text={atom} mark={i === 0 ? "new" : undefined} className={styles.atom} />
            <p className={styles.link}>
              {place ? <ClauseLink place={place} /> : clause ? "library clause" : "its inner search"}{" "}
              {clause && <TermText text={clause} />}
            </p>
          </li>
        ))}
        {omitted > 0 && <li className={styles.link}>and {counted(omitted, "more atom")}</li>}
        <li>
          <TermText text={again} mark="new" className={styles.atom} />
        </li>
      </ol>
      <p>
        {kind === "variant"
          ? "The last atom is the same as the first, except for the names of its variables. So the same clauses apply again, and this branch never ends."
          : "The same clauses have been used hundreds of times, each time on a larger atom, and no argument is getting closer to a base case."}{" "}
        <LeftRecursionAdvice {...found} />
      </p>
      <h3>What would work</h3>
      <ul className={styles.fixes}>
        {found.fixes.map((fix) => (
          <li key={fix.kind}>
            <LoopFixButton fix={fix} stale={live.stale} />
            {fix.kind === "reorder" && <TermText text={fix.clause} />}
            <span className={styles.remark}>{effectOf(fix)}</span>
          </li>
        ))}
      </ul>
      {!found.leftRecursion && (
        <p className={styles.remark}>
          To mend the clauses, make each recursive call work on something smaller, such as the rest of a list.
        </p>
      )}
    </ToolLayout>
  );
}
