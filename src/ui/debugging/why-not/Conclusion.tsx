import type { ClausePlace } from "../../../logic/top-down/replay/step-formatter";
import { useAnswers } from "../../../state/views/answers";
import { debugGoal } from "../../../state/views/debugging";
import type { FailedGoal } from "../../../worker/services/missing-answer";
import { Question } from "../../answers/Question";
import { ClauseLink } from "../../text/ClauseLink";
import { Button } from "../../controls/Button";
import { Notice } from "../../layout/Notice";
import { Prose } from "../../text/Prose";
import { TermText } from "../../text/TermText";
import { slipOf } from "./GoalAttempts";

interface ConclusionProps {
  goals: readonly FailedGoal[];
  /** The clause in whose body the last goal stands. */
  neededBy: ClausePlace | undefined;
}

/** What the trail of a missing answer comes down to. */
export function Conclusion({ goals, neededBy }: ConclusionProps) {
  const isAsking = useAnswers(({ data }) => data?.kind === "search" && data.ending?.kind === "question");
  const { goal, typed, kind, outcome, stop, attempts, nearMisses, undefinedPredicate } = goals.at(-1)!;
  const term = <TermText text={goal} />;
  if (stop?.kind === "question" && outcome !== "holds")
    return isAsking ? <Notice>The question above needs a reply first.</Notice> : <Question question={stop} />;
  if (stop?.kind === "error" && outcome !== "holds")
    return (
      <Notice tone="warning" title="The search stops at an error.">
        {stop.diagnostic.message}
      </Notice>
    );
  if (outcome === "unsettled")
    return (
      <Notice tone="warning" title={<>{term} is not settled.</>}>
        Its search was cut short, so it may still have a proof. Pick a goal to look into it.
      </Notice>
    );
  if (outcome === "holds") {
    const blame = typed !== undefined && kind !== "built-in" && (
      <Button size="small" onClick={() => debugGoal(typed)}>
        It should not be
      </Button>
    );
    return (
      <Notice title={<>{term} can be proved.</>} actions={blame}>
        {goals.length === 1
          ? "If the search misses it, the fault lies in its order or its limits."
          : goals.at(-2)!.kind === "inner-search"
            ? "That is what decides the goal above it."
            : "If you expected another answer from it, pick a goal that fails."}
      </Notice>
    );
  }
  // A misspelt head further up lets the trail run on through the clauses that do match.
  const slip =
    goals
      .flatMap((station) => station.nearMisses)
      .find((miss) => miss.kind === "name" || miss.kind === "spelling") ??
    nearMisses.find((miss) => miss.kind !== "argument");
  const hint = slip && <Prose text={`Line ${slip.place.line} comes close, but ${slipOf(slip)}.`} />;
  const needed = neededBy && (
    <>
      It is needed on <ClauseLink place={neededBy} />.{" "}
    </>
  );
  if (kind === "atom" && attempts.length === 0)
    return (
      <Notice tone="warning" title={<>No clause covers {term}.</>}>
        {needed}
        {hint ??
          `If it is true in the intended interpretation, ${undefinedPredicate ? "its predicate needs clauses" : "a clause for it is missing"}.`}
        {goals.length > 1 && !slip && " If not, pick another goal above."}
      </Notice>
    );
  return (
    <Notice title={<>It comes down to {term}.</>}>
      {needed}
      {kind === "denied"
        ? "You replied that it is false."
        : kind === "built-in"
          ? "It is built in, and false."
          : "Pick a goal to look further."}{" "}
      {hint}
    </Notice>
  );
}
