import { counted } from "../../logic/counted";
import type { Answers } from "../../worker/services/answers";
import type { SearchProgress } from "../../worker/services/debugging/loop";

/** What a search has found so far. */
export type SearchSoFar = Extract<Answers, { kind: "search" }>;

/** How far a search got, if it ran out of steps or memory, or keeps repeating its answers, and so may be in a loop. */
export function reachedBy(answers: Answers | undefined): SearchProgress | undefined {
  if (answers?.kind !== "search") return undefined;
  const { ending, steps, groups } = answers;
  const ranOut =
    ending?.kind === "step-limit" || (ending?.kind === "error" && ending.diagnostic.code === "limit");
  const derivations = groups.reduce((sum, group) => sum + group.derivations.length, 0);
  const repeats = ending?.kind === "answer-limit" && derivations > 2 * groups.length;
  return ranOut || repeats ? { steps, answers: groups.length } : undefined;
}

/** How a search stands, in words. Only one that is exhausted says "no" or "no more". */
export function endingSentence(
  { groups, ending, steps, inconsistent }: SearchSoFar,
  stopped: boolean,
  bound: number | null,
): string {
  const answers = counted(groups.length, "answer");
  const soFar = groups.length === 0 ? "Nothing found yet." : `${answers} so far.`;
  switch (ending?.kind) {
    case undefined:
      return `${soFar} Searching: ${counted(steps, "step")}…`;
    case "exhausted":
      if (groups.length > 0) return `${answers}. There are no more.`;
      return inconsistent > 0
        ? "Every derivation needs assumptions that prove false."
        : "Every derivation fails.";
    case "answer-limit":
      return `${soFar} There may be more.`;
    case "step-limit":
      return `${soFar} ${stopped ? "Stopped" : "Paused"} after ${counted(steps, "step")}.`;
    case "depth-bound":
      return `${groups.length === 0 ? "Nothing found" : answers} within depth ${bound}. The bound cut the search off, so there may be ${groups.length === 0 ? "an answer" : "more"} deeper down.`;
    case "question":
      if (ending.reads) return `${groups.length > 0 ? `${soFar} ` : ""}The program is waiting for input.`;
      return `${soFar} The search is waiting for your reply.`;
    case "halted":
      return `${groups.length === 0 ? "The" : `${answers}, and then the`} program stopped itself with halt.`;
    case "error":
      return groups.length === 0 ? "The search stopped at an error." : `${answers}, then an error.`;
  }
}
