import type { ClausePlace } from "../../../logic/top-down/replay/step-formatter";
import { useAnswers } from "../../../state/views/answers";
import { debugGoal, openTool } from "../../../state/views/debugging";
import type { FailedGoal } from "../../../worker/services/debugging/missing-answer";
import { Question } from "../../answers/Question";
import { ClauseLink } from "../../text/ClauseLink";
import { Button } from "../../controls/Button";
import { Notice } from "../../layout/Notice";
import { GlossaryTerm } from "../../text/GlossaryTerm";
import { Prose } from "../../text/Prose";
import { TermText } from "../../text/TermText";
import { describeDifference } from "./GoalAttempts";

interface ConclusionProps {
  goals: readonly FailedGoal[];
  /** The clause in whose body the last goal stands. */
  neededBy: ClausePlace | undefined;
}

/** Why an answer is missing: what is wrong with the last goal that was followed. */
export function Conclusion({ goals, neededBy }: ConclusionProps) {
  const ending = useAnswers(({ data }) => (data?.kind === "search" ? data.ending?.kind : undefined));
  const isAsking = ending === "question";
  const { goal, typed, kind, outcome, stop, attempts, nearMisses, undefinedPredicate, meant } = goals.at(-1)!;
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
      <Notice tone="warning" title={<>Hornbook cannot tell whether {term} can be proved.</>}>
        Its search did not finish. Pick a goal above to look into it.
      </Notice>
    );
  if (outcome === "holds" && goals.length === 1 && (ending === "step-limit" || ending === "error"))
    return (
      <Notice
        tone="warning"
        title={<>{term} can be proved, but the search has not come to an end.</>}
        actions={
          <Button size="small" onClick={() => openTool("loop")}>
            Look for a loop
          </Button>
        }
      >
        A loop can keep a search from ever reaching a proof.
      </Notice>
    );
  if (outcome === "holds") {
    const blame = typed !== undefined && kind !== "built-in" && (
      <Button size="small" onClick={() => debugGoal(typed)}>
        Find out why it is proved
      </Button>
    );
    return (
      <Notice title={<>{term} can be proved.</>} actions={blame}>
        {goals.length === 1
          ? ending === "depth-bound" && "If it is missing from the answers, raise the depth bound."
          : goals.at(-2)!.kind === "inner-search"
            ? "That is what decides the goal above it."
            : "If you expected another answer from it, pick a goal that fails."}
      </Notice>
    );
  }
  // The misspelt head may belong to an earlier goal, for which other clauses did match.
  const nearMiss =
    goals
      .flatMap((failed) => failed.nearMisses)
      .find((miss) => miss.kind === "name" || miss.kind === "spelling") ??
    nearMisses.find((miss) => miss.kind !== "argument");
  const hint = nearMiss ? (
    <Prose text={`Line ${nearMiss.place.line} comes close, but ${describeDifference(nearMiss)}.`} />
  ) : (
    meant && <Prose text={`Its predicate has no clauses. Did you mean \`${meant}\`?`} />
  );
  const needed = neededBy && (
    <>
      It is needed on <ClauseLink place={neededBy} />.{" "}
    </>
  );
  if (kind === "atom" && attempts.length === 0)
    return (
      <Notice tone="warning" title={<>No clause matches {term}.</>}>
        {needed}
        {hint ?? (
          <>
            If it is true in the <GlossaryTerm term="intended interpretation" />,{" "}
            {undefinedPredicate ? "its predicate needs clauses" : "a clause for it is missing"}.
          </>
        )}
        {goals.length > 1 && !hint && " If not, pick another goal above."}
      </Notice>
    );
  return (
    <Notice title={<>The proof stops at {term}.</>}>
      {needed}
      {kind === "denied"
        ? "You replied that it is false."
        : kind === "built-in"
          ? "It is a built-in, and it fails."
          : "Pick a goal to look further."}{" "}
      {hint}
    </Notice>
  );
}
