import { optionsFor, type StepOptions } from "../../teaching/by-hand/top-down";
import { hintAt, type Hint } from "../../teaching/by-hand/hint";
import { faultInAnswerClause, faultInUnifier } from "../../teaching/by-hand/typed-steps";
import { displayOf } from "../../logic/syntax/write/display";
import type { Choice } from "../../logic/top-down/search/choices";
import { goalsOf } from "../../logic/top-down/goal";
import { choicesOf } from "../../logic/top-down/replay/node";
import { orderDependence, whyOrderIsRefused } from "../../logic/top-down/order-dependence";
import { derivationFinder, type DerivationRequest } from "../searches";
import type { Job, Session } from "../session";

const find = derivationFinder();

/** An answer clause of the derivation that is being made by hand. */
export interface HandPosition extends DerivationRequest {
  readonly step: number;
}

function* nodeAt(session: Session, at: HandPosition) {
  const found = yield* find(session, at);
  const step = Math.min(at.step, (found?.nodes.length ?? 1) - 1);
  return found && { tree: found.tree, node: found.nodes[step]!, before: found.nodes[step - 1] };
}

/** Where a student stands. `undo` is the derivation without its last step. */
export type HandOptions =
  | { readonly kind: "refused"; readonly reason: string }
  | {
      readonly kind: "turn";
      readonly undo: readonly Choice[] | undefined;
      readonly options: StepOptions | undefined;
    };

/** The ways on from an answer clause, for the atom at a position if one has been selected. */
export function* handOptions(
  session: Session,
  params: HandPosition & { position?: number; most: number },
): Job<HandOptions | undefined> {
  const { knowledgeBase, query } = session;
  const dependence = query && orderDependence(knowledgeBase, query);
  if (dependence) return { kind: "refused", reason: whyOrderIsRefused(dependence) };
  const at = yield* nodeAt(session, params);
  if (!at) return undefined;
  const { tree, node, before } = at;
  const goal = goalsOf(node.body)[params.position ?? -1];
  const ready = goal && !tree.isWaiting(node, goal);
  const options = ready
    ? yield* optionsFor(tree, node, goal, displayOf(knowledgeBase), params.most)
    : undefined;
  return { kind: "turn", undo: before && choicesOf(before), options };
}

/** Whether an answer can still be reached from an answer clause. */
export function* hint(session: Session, params: HandPosition): Job<Hint> {
  const at = yield* nodeAt(session, params);
  return at ? yield* hintAt(at.tree, at.node) : { kind: "unknown" };
}

/** Checks what a student has typed for the last step of a derivation. */
export function* check(
  session: Session,
  params: DerivationRequest & { task: "unifier" | "answer-clause"; typed: string },
): Job<{ right: boolean; difference: string | undefined }> {
  const found = yield* find(session, params);
  if (!found) return { right: false, difference: undefined };
  const { tree, node } = found;
  const difference =
    params.task === "unifier"
      ? yield* faultInUnifier(tree, node, params.typed)
      : faultInAnswerClause(tree, node, params.typed);
  return { right: difference === undefined, difference };
}
