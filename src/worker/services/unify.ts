import { windowOf, type RowRange, type RowWindow } from "../../logic/semantics/row-window";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { Compound } from "../../logic/terms/term";
import { variablesOf } from "../../logic/terms/variables";
import { unifyStepwise, type Unification } from "../../logic/unification/algorithm";
import {
  showOutcome,
  showState,
  showVerdict,
  type ShownOutcome,
  type ShownState,
  type ShownVerdict,
  type TermListWriter,
} from "../../teaching/unification/shown-steps";
import { readSubstitution } from "../../teaching/unification/typed-substitution";
import { readTypedTerms } from "../../teaching/unification/typed-terms";
import { keepingLatest } from "../recent";
import type { Job, Session } from "../session";

/** The two terms, as typed. */
export interface TypedTerms {
  readonly first: string;
  readonly second: string;
}

/** Two terms of which one is blank or has a problem. */
export interface UnreadTerms {
  readonly kind: "unread";
  readonly problems: readonly (string | undefined)[];
}

/** A run of the algorithm. It has one state more than it has steps. */
export interface UnificationRun {
  readonly kind: "run";
  readonly states: RowWindow<ShownState>;
  readonly outcome: ShownOutcome;
}

/** Characters of one term, and of a list of them: in a step, in a result, and in a result that is expanded. */
const LENGTHS = { step: [64, 72], result: [160, 240], expanded: [2_000, 8_000] } as const;
const MAX_EXPORTED_STEPS = 500;

const unificationOf = keepingLatest(function* (
  knowledgeBase,
  ...texts: [string, string]
): Task<Unification | UnreadTerms> {
  const [first, second] = readTypedTerms(texts, knowledgeBase);
  if (first?.term === undefined || second?.term === undefined)
    return { kind: "unread", problems: [first?.problem, second?.problem] };
  return yield* unifyStepwise(first.term, second.term);
});

function pageOf(
  { knowledgeBase }: Session,
  [maxLength, listLength]: readonly [number, number],
): TermListWriter {
  return { display: displayOf(knowledgeBase, { maxLength }), listLength };
}

/** A window of the algorithm's states, and how it ends. */
export function* run(
  session: Session,
  params: TypedTerms & RowRange & { expanded: boolean },
): Job<UnificationRun | UnreadTerms> {
  const unification = yield* unificationOf(session.knowledgeBase, params.first, params.second);
  if ("kind" in unification) return unification;
  const page = pageOf(session, LENGTHS.step);
  return {
    kind: "run",
    states: windowOf(unification.steps.length + 1, params, (step) => showState(unification, step, page)),
    outcome: showOutcome(unification, pageOf(session, params.expanded ? LENGTHS.expanded : LENGTHS.result)),
  };
}

/** The first states of the algorithm, for a figure. */
export function* figure(session: Session, terms: TypedTerms): Job<RowWindow<ShownState> | undefined> {
  const unification = yield* unificationOf(session.knowledgeBase, terms.first, terms.second);
  if ("kind" in unification) return undefined;
  const page = pageOf(session, LENGTHS.result);
  const range = { start: 0, end: MAX_EXPORTED_STEPS + 1 };
  return windowOf(unification.steps.length + 1, range, (step) => showState(unification, step, page));
}

/** The verdict on a typed substitution, or undefined while the terms cannot be read. */
export function* verdict(
  session: Session,
  params: TypedTerms & { substitution: string },
): Job<ShownVerdict | { kind: "malformed"; problem: string } | undefined> {
  const unification = yield* unificationOf(session.knowledgeBase, params.first, params.second);
  if ("kind" in unification) return undefined;
  const variables = variablesOf(new Compound("=", [unification.first, unification.second]));
  const typed = readSubstitution(params.substitution, session.knowledgeBase, variables);
  if ("problem" in typed) return { kind: "malformed", problem: typed.problem };
  return showVerdict(unification, typed.substitution, pageOf(session, LENGTHS.result));
}
