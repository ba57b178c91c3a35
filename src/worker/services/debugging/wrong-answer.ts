import { stateRefusal } from "../../../logic/top-down/order-dependence";
import { findBuggyClause, type BugSearch, type Verdicts } from "../../../teaching/debugging/wrong-answer";
import type { SearchLimits } from "../../../logic/top-down/search/search";
import { derivationFinder } from "../../searches";
import type { Job, Session } from "../../session";

const find = derivationFinder();

/** How far the verdicts lead into the proof of the search's nth answer, if there is one; or why it cannot be debugged. */
export function* bugSearch(
  session: Session,
  { answer, limits, verdicts }: { answer: number; limits: SearchLimits; verdicts: Verdicts },
): Job<BugSearch | string | undefined> {
  const refusal = session.query && stateRefusal(session.knowledgeBase, session.query);
  if (refusal) return refusal;
  const found = yield* find(session, { target: { answer }, limits });
  if (found?.answer !== answer) return undefined;
  return found.end.kind === "answer"
    ? yield* findBuggyClause(found, verdicts)
    : "This answer's proof is too long.";
}
