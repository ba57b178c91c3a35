import type { ChosenInstance as Addition } from "../../teaching/by-hand/bottom-up";
import { judgeDerivation, judgeFixedPoint, type WantedDerivation } from "../../teaching/marking/by-hand";
import {
  interpretationOfRow,
  judgeInterpretation,
  judgeSubstitution,
} from "../../teaching/marking/typed-answers";
import type { Feedback } from "../../teaching/marking/feedback";
import { judgeClauses, type TestQueries } from "../../teaching/marking/test-queries";
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import type { Interpretation } from "../../logic/semantics/interpretation";
import { displayOf } from "../../logic/syntax/write/display";
import { Lines } from "../../logic/syntax/lines";
import type { Task } from "../../logic/task";
import type { Choice } from "../../logic/top-down/search/choices";
import type { Job, Session } from "../session";

type Check =
  | { kind: "answers"; trials: readonly TestQueries[] }
  | ({ kind: "derivation" } & WantedDerivation)
  | { kind: "fixed-point"; using: Addition }
  | { kind: "row" | "interpretation"; truths: Readonly<Record<string, boolean>> }
  | { kind: "substitution"; terms: readonly string[]; instance: string };

/** What a student has done in the views. Null stands for nothing. */
export interface StudentWork {
  readonly choices: readonly Choice[] | null;
  readonly additions: readonly Addition[] | null;
  readonly trueAtoms: readonly string[] | null;
  readonly interpretation: Interpretation | null;
  readonly substitution: string;
}

/** Runs a task's check on the student's clauses and work. `given` is the lesson's knowledge base. */
export function* judge(
  session: Session,
  params: { check: Check; given: string; work: StudentWork },
): Job<{ finding: Feedback }> {
  return {
    finding: yield* findingOf(session, params.check, yield* readKnowledgeBase(params.given), params.work),
  };
}

function* findingOf(session: Session, check: Check, given: KnowledgeBase, work: StudentWork): Task<Feedback> {
  const { knowledgeBase, queryText: query, settings } = session;
  switch (check.kind) {
    case "answers":
      return firstError(knowledgeBase) ?? (yield* judgeClauses(knowledgeBase, check.trials));
    case "derivation":
      return (
        changeFrom(given, knowledgeBase) ??
        (yield* judgeDerivation(given, check, { query, settings, choices: work.choices }))
      );
    case "fixed-point":
      return changeFrom(given, knowledgeBase) ?? (yield* judgeFixedPoint(given, check.using, work.additions));
    case "row":
      return yield* judgeInterpretation(
        given,
        check.truths,
        work.trueAtoms && interpretationOfRow(work.trueAtoms),
      );
    case "interpretation":
      return yield* judgeInterpretation(given, check.truths, work.interpretation);
    case "substitution":
      return judgeSubstitution(given, check, work.substitution);
  }
}

function firstError({ diagnostics, text }: KnowledgeBase): Feedback {
  const error = diagnostics.find(({ severity }) => severity === "error");
  return error && `Line ${new Lines(text).locate(error.span.from).line} has an error. ${error.message}`;
}

/** Choices are numbers of clauses, so they mean what the task takes them to mean only among the same clauses. */
function changeFrom(given: KnowledgeBase, { clauses }: KnowledgeBase): Feedback {
  const { clause: write } = displayOf(given);
  const isSame =
    clauses.length === given.clauses.length &&
    clauses.every((clause, id) => write(clause) === write(given.clauses[id]!));
  return isSame
    ? undefined
    : "This task is about the lesson’s own clauses. Undo your edits, or start the lesson again.";
}
