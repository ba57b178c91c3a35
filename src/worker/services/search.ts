import { databaseAt, hasDatabase, type DatabaseView } from "../../teaching/derivation/database";
import { endOf, howOf, type EndText } from "../../teaching/derivation/rows";
import type { InnerDerivationRef, DerivationTarget } from "../../teaching/derivation/target";
import { SnapshotBuilder, type TreeSnapshot } from "../../teaching/search-tree/snapshot";
import { Replay } from "../../teaching/search-tree/replay";
import { planFor, type InnerSearchRef } from "../../teaching/search-tree/scope";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import type { Choice } from "../../logic/top-down/search/choices";
import { StepFormatter, type StepText } from "../../logic/top-down/replay/step-formatter";
import { choicesOf, shownStep } from "../../logic/top-down/replay/node";
import { orderRefusal } from "../../logic/top-down/order-dependence";
import { programOf } from "../searches";
import { oncePer, type Job, type Session } from "../session";

/** Which snapshot is wanted: of which search, how many moves, and with which vertices opened by hand. */
export interface SnapshotRequest {
  readonly inside: readonly (readonly Choice[])[];
  readonly openLibrary: boolean;
  readonly moves: number;
  readonly opened: readonly number[];
}

export type SnapshotResult =
  | { readonly kind: "no-query" }
  | { readonly kind: "refused"; readonly reason: string }
  /** `inside` holds the goals whose inner searches have been entered. */
  | ({ readonly kind: "snapshot"; readonly inside: readonly string[] } & TreeSnapshot);

interface Scope {
  readonly key: string;
  readonly builder: SnapshotBuilder;
  readonly entered: readonly InnerSearchRef[];
}

const DATABASE_EFFORT = 20_000_000;
const LABEL_LENGTH = 48;
const latestOf = oncePer<Session, { scope?: Scope }>(() => ({}));

function* scopeOf(session: Session, { inside, openLibrary }: SnapshotRequest): Task<Scope | undefined> {
  const { knowledgeBase, query, settings } = session;
  const [latest, key] = [latestOf(session), JSON.stringify([inside, openLibrary])];
  if (!query || latest.scope?.key === key) return latest.scope;
  const { plan, entered } = yield* planFor(programOf(knowledgeBase), query, settings, openLibrary, inside);
  const builder = new SnapshotBuilder(
    new Replay(plan),
    displayOf(knowledgeBase, { maxLength: LABEL_LENGTH }),
  );
  return (latest.scope = { key, builder, entered });
}

/** The search tree and the replay of its search. */
export function* snapshot(session: Session, wanted: SnapshotRequest): Job<SnapshotResult> {
  const { knowledgeBase, query, settings } = session;
  const refusal = query && orderRefusal(knowledgeBase, query, settings);
  if (refusal) return { kind: "refused", reason: refusal.message };
  const scope = yield* scopeOf(session, wanted);
  if (!scope) return { kind: "no-query" };
  const display = displayOf(knowledgeBase);
  const inside = scope.entered.map(({ tree, node }) =>
    new StepFormatter(tree, display).atom(node, node.selected!),
  );
  return { kind: "snapshot", inside, ...(yield* scope.builder.snapshot(wanted.moves, wanted.opened)) };
}

/** One vertex in full. */
export interface VertexDetails {
  readonly depth: number;
  readonly line: string;
  readonly step: (StepText & { readonly how: string }) | undefined;
  readonly end: EndText | undefined;
  readonly hasInnerSearch: boolean;
  /** Present if the search has a database. */
  readonly state: { readonly database: DatabaseView | undefined } | undefined;
  /** Its choices within its own tree, and its derivation as the Derivation view names it. */
  readonly choices: readonly Choice[];
  readonly target: DerivationTarget;
}

/** A vertex of a snapshot. */
export function* details(
  session: Session,
  params: SnapshotRequest & { round: number; id: number },
): Job<VertexDetails | undefined> {
  const scope = yield* scopeOf(session, params);
  if (!scope) return undefined;
  const { builder, entered } = scope;
  if (!builder.vertex(params.round, params.id)) yield* builder.snapshot(params.moves, params.opened);
  const vertex = builder.vertex(params.round, params.id);
  if (!vertex) return undefined;
  yield* vertex.load(1);
  const { tree, node, depth, end } = vertex;
  const display = displayOf(session.knowledgeBase);
  const formatter = new StepFormatter(tree, display);
  const step = depth > 0 ? formatter.step(node) : undefined;
  const state = hasDatabase(tree)
    ? { database: yield* databaseAt(tree, node, display, DATABASE_EFFORT) }
    : undefined;
  const levels = [...entered.map(({ choices }) => choices), choicesOf(node)];
  const inner = entered.map(({ at }, i): InnerDerivationRef => ({ at, choices: levels[i + 1] }));
  return {
    depth,
    line: formatter.line(node),
    step: step && { ...step, how: howOf(step, shownStep(node)!) },
    end: end && endOf(tree, { node, end }, display),
    hasInnerSearch: node.selected?.call.searchesInside ?? false,
    state,
    choices: levels.at(-1)!,
    target: { choices: levels[0], inner },
  };
}
