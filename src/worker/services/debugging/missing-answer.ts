import { stateRefusal } from "../../../logic/top-down/order-dependence";
import {
  analyseFailure,
  type FailureReport,
  type FailureAnalysis,
} from "../../../teaching/debugging/missing-answer";
import { followFailure } from "../../../teaching/debugging/failure-path";
import { readQuery } from "../../../logic/knowledge-base/query";
import { displayOf } from "../../../logic/syntax/write/display";
import { endingText, type EndingText } from "../../endings";
import { Recent } from "../../recent";
import { programOf } from "../../searches";
import { oncePer, type Job, type Session } from "../../session";

const findingsOf = oncePer((_session: Session) => new Recent<FailureAnalysis>(200));

/** A goal on the failure path: its report, the lead that was followed from it, and the question or error that it met. */
export interface FailedGoal extends FailureReport {
  readonly followed: number | undefined;
  readonly stop: EndingText | undefined;
}

/** Why an expected answer is missing, or why it cannot be read or looked into. */
export type WhyNot =
  | { readonly kind: "unreadable"; readonly message: string | undefined }
  | {
      readonly kind: "path";
      readonly goals: readonly FailedGoal[];
      readonly arrow: string;
      readonly and: string;
    };

/** The path from an expected answer, along the chosen leads and on from there. */
export function* whyNot(
  session: Session,
  params: { expected: string; leads: readonly number[] },
): Job<WhyNot> {
  const { knowledgeBase, settings } = session;
  const { query, diagnostics } = readQuery(params.expected, knowledgeBase);
  if (!query) return { kind: "unreadable", message: diagnostics[0]?.message };
  const refusal = stateRefusal(knowledgeBase, query);
  if (refusal) return { kind: "unreadable", message: refusal };
  const { findings, leads } = yield* followFailure(knowledgeBase, query, params.leads, (goal, way) =>
    findingsOf(session).get([params.expected, way], () =>
      analyseFailure(programOf(knowledgeBase), goal, settings.replies),
    ),
  );
  const goals = findings.map(({ report, interruption }, i) => {
    return { ...report, followed: leads[i], stop: interruption && endingText(knowledgeBase, interruption) };
  });
  const { arrow, and } = displayOf(knowledgeBase);
  return { kind: "path", goals, arrow, and };
}
