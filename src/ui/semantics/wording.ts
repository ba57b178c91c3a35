import type { NonDatalog } from "../../logic/semantics/non-datalog";

/** For each thing beyond Datalog, its name and why these interpretations cannot cover it. */
const NON_DATALOG_REASONS: Record<NonDatalog["kind"], [subject: string, reason: string]> = {
  "function-symbol": [
    "Function symbols are",
    "uses one. With a function symbol there are infinitely many ground terms, so they cannot be listed.",
  ],
  "built-in": ["Built-ins are", "has a fixed meaning, which an interpretation is not free to choose."],
  negation: [
    "Negation is",
    "says that a proof fails. That depends on the whole knowledge base, not on one interpretation.",
  ],
  disjunction: [
    "Disjunction is",
    "is not an atom. Write one clause for each alternative: that means the same.",
  ],
  askable: [
    "Askables are",
    "is settled by your reply, not by the clauses. State it as a fact to see its models.",
  ],
  assumable: [
    "Assumables are",
    "may be assumed, although it does not follow from the clauses. State it as a fact to see its models.",
  ],
};

/** What is not in this view, and a sentence on why. */
export function explainObstacle({ kind, culprit }: NonDatalog): { title: string; reason: string } {
  const [subject, reason] = NON_DATALOG_REASONS[kind];
  return { title: `${subject} not in this view`, reason: `\`${culprit}\` ${reason}` };
}
