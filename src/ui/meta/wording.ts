// Each interpreter's result in a comparison, in words. Only a search that is exhausted has shown a "no".
import { counted } from "../../logic/counted";
import type { ComparedAnswer } from "../../teaching/meta/comparison";
import type { InterpreterRun } from "../../worker/services/meta";

const UNSETTLED = {
  "answer-limit": "paused",
  "step-limit": "paused",
  "depth-bound": "cut off",
  question: "waiting",
  halted: "halted",
  error: "error",
} as const;

/** What it means that an interpreter has not found an answer. */
export function absence(
  { ending }: InterpreterRun,
  bound: number | undefined,
): { text: string; settled: boolean } {
  if (ending !== "exhausted") return { text: `not known: ${UNSETTLED[ending]}`, settled: false };
  return { text: bound === undefined ? "not provable" : `not within depth ${bound}`, settled: true };
}

/** How many answers a search has, and how it ended. */
export function endingOf({ ending, steps, error }: InterpreterRun, found: number): string {
  const soFar = found === 0 ? "Nothing found yet." : `${counted(found, "answer")} so far.`;
  switch (ending) {
    case "exhausted":
      return found === 0 ? "No answer." : `${counted(found, "answer")}, and no more.`;
    case "answer-limit":
      return `${soFar} There may be more.`;
    case "step-limit":
      return `${soFar} Paused after ${counted(steps, "step")}.`;
    case "depth-bound":
      return `${soFar} The search’s own depth bound cut it off.`;
    case "question":
      return `${soFar} It needs a reply.`;
    case "halted":
      return `${soFar} It stopped at halt.`;
    case "error":
      return `${found === 0 ? "Stopped at" : `${counted(found, "answer")}, then`} an error. ${error}`;
  }
}

/** How the answers in one column differ from the first column's, as far as that is settled. */
export function differenceOf(
  runs: readonly InterpreterRun[],
  answers: readonly ComparedAnswer[],
  column: number,
): string | undefined {
  if (column === 0) return undefined;
  const onlyIn = (has: number, lacks: number) =>
    runs[lacks]!.ending === "exhausted"
      ? answers.filter(({ found }) => found[has] !== undefined && found[lacks] === undefined).length
      : undefined;
  const [gained, lost] = [onlyIn(column, 0), onlyIn(0, column)];
  if (gained === 0 && lost === 0) return "The same";
  return [gained && `${gained} more`, lost && `${lost} fewer`].filter(Boolean).join(", ") || undefined;
}
