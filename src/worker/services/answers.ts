import { AnswerGroups, answerText, type AnswerGroup } from "../../teaching/derivation/answer-groups";
import type { Echo } from "../../logic/journal/input";
import { displayOf } from "../../logic/syntax/write/display";
import type { SearchLimits } from "../../logic/top-down/search/search";
import type { Ending } from "../../logic/top-down/search/endings";
import { endingText, type EndingText } from "../endings";
import { searchOf } from "../searches";
import { oncePer, type Job, type Session } from "../session";

/** What the search has found. */
export type Answers = {
  /** Whether the knowledge base has assumables, and so may have explanations, conflicts and diagnoses. */
  readonly diagnosable: boolean;
} & (
  | { readonly kind: "blank" | "unreadable" }
  | {
      readonly kind: "search";
      readonly groups: readonly AnswerGroup[];
      /** Undefined while the search runs. */
      readonly ending: EndingText | undefined;
      readonly steps: number;
      readonly output: string;
      readonly echoes: readonly Echo[];
      readonly usedSeed: boolean;
      readonly inconsistent: number;
    }
);

const groupsOf = oncePer(
  (session: Session) => new AnswerGroups(searchOf(session)!, displayOf(session.knowledgeBase)),
);

/** Runs the search to its ending or a limit, reporting answers as they come. */
export function* answers(session: Session, limits: SearchLimits): Job<Answers> {
  const search = searchOf(session);
  const { knowledgeBase } = session;
  const diagnosable = knowledgeBase.assumables.length > 0;
  if (!search) return { kind: session.queryDiagnostics.length > 0 ? "unreadable" : "blank", diagnosable };
  const groups = groupsOf(session);
  const report = (ending?: Ending): Answers => ({
    kind: "search",
    groups: groups.groups,
    ending: ending && endingText(knowledgeBase, ending),
    steps: search.steps,
    output: search.output,
    echoes: search.echoes,
    usedSeed: search.usedSeed,
    inconsistent: search.inconsistent,
    diagnosable,
  });
  const run = search.run(limits);
  for (;;) {
    const next = run.next();
    while (groups.addNext()) yield report;
    if (next.done) return report(next.value);
    yield report;
  }
}

/** One answer, written at greater length than a chip has room for. */
export function* expanded(
  session: Session,
  params: { answer: number; maxLength: number; limits: SearchLimits },
) {
  const search = searchOf(session);
  if (!search) return undefined;
  yield* search.run({ ...params.limits, maxAnswers: params.answer + 1 });
  const answer = search.answers[params.answer];
  const display = displayOf(session.knowledgeBase, { maxLength: params.maxLength });
  return answer && { ...answerText(answer, search.variables, display), elided: display.elided };
}
