import {
  hasParseTree,
  parseTreeAfter,
  parseTreeOf,
  type ParseTree,
} from "../../teaching/derivation/parse-tree";
import { displayOf, type Display } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { StepFormatter } from "../../logic/top-down/replay/step-formatter";
import { databaseAt, hasDatabase, type DatabaseView } from "../../teaching/derivation/database";
import { abridgementOf, GIVEN_STEP_EFFORT, type FoundDerivation } from "../../teaching/derivation/finder";
import { proofAfter, type ProofView } from "../../teaching/derivation/proof-view";
import { endOf, rowOf, type DerivationRow, type EndText } from "../../teaching/derivation/rows";
import { baseProofOf, type BaseProof } from "../../teaching/meta/base-proof";
import { baseProofAfter } from "../../teaching/meta/base-view";
import { interpreterOf } from "../../teaching/meta/interpreter";
import { keepingLatest } from "../recent";
import { derivationFinder, type DerivationRequest } from "../searches";
import type { Job, Session } from "../session";

const find = derivationFinder();
const interpreterIn = keepingLatest(interpreterOf);
const parseTrees = new WeakMap<FoundDerivation, ParseTree>();
const baseProofs = new WeakMap<FoundDerivation, BaseProof | undefined>();

/** Recovering the base level holds several cells for each step, so the very longest derivations go without. */
const MOST_META_STEPS = 200_000;

function* baseProofIn(
  { knowledgeBase }: Session,
  found: FoundDerivation,
): Task<BaseProof | "too-long" | undefined> {
  const interpreter = yield* interpreterIn(knowledgeBase);
  if (interpreter.predicates.size === 0) return undefined;
  if (found.node.length > MOST_META_STEPS) return "too-long";
  if (!baseProofs.has(found)) baseProofs.set(found, yield* baseProofOf(found, interpreter));
  return baseProofs.get(found);
}

/** What does not change as a derivation is stepped. */
export interface DerivationOutline extends Pick<FoundDerivation, "answer" | "among"> {
  /** The number of steps. */
  readonly length: number;
  readonly end: EndText;
  /** Why only its beginning is shown: it is longer than a tree may hold, or the search found no end to it. */
  readonly abridged: "too-long" | "endless" | undefined;
  /** The goals whose inner searches it is in, outermost first. */
  readonly inside: readonly string[];
  readonly arrow: string;
  readonly and: string;
  /** How its steps bear on the base level, if it runs a meta-interpreter. */
  readonly base: Pick<BaseProof, "subjects" | "splits"> | undefined;
  readonly tooLongForBase: boolean;
  readonly hasParseTree: boolean;
  /** Whether the search can change clauses or global variables. */
  readonly hasDatabase: boolean;
}

/** The derivation that is asked for, or undefined if there is no query. */
export function* outline(session: Session, request: DerivationRequest): Job<DerivationOutline | undefined> {
  const found = yield* find(session, request);
  if (!found) return undefined;
  const display = displayOf(session.knowledgeBase);
  const { answer, among, nodes } = found;
  const { arrow, and } = display;
  const base = yield* baseProofIn(session, found);
  return {
    answer,
    among,
    length: nodes.length - 1,
    end: endOf(found.tree, found, display),
    abridged: abridgementOf(found),
    inside: insideOf(found, display),
    arrow,
    and,
    base: typeof base === "object" ? { subjects: base.subjects, splits: base.splits } : undefined,
    hasDatabase: hasDatabase(found.tree),
    tooLongForBase: base === "too-long",
    hasParseTree: hasParseTree(found),
  };
}

function insideOf(found: FoundDerivation, display: Display): string[] {
  const goals: string[] = [];
  for (let { outer } = found; outer; outer = outer.found.outer) {
    const { tree, nodes, proof, selected } = outer.found;
    const goal = proof[selected[outer.at + 1] ?? -1]?.goal ?? nodes[outer.at]!.selected!;
    goals.unshift(new StepFormatter(tree, display).atom(nodes[outer.at]!, goal));
  }
  return goals;
}

/** How much of a row to write. */
export interface Detail {
  readonly maxLength: number;
  readonly maxGoals: number;
}

/** The rows with these numbers, of those that exist. */
export function* rows(
  session: Session,
  params: DerivationRequest & { indexes: readonly number[]; detail?: Detail },
): Job<[number, DerivationRow][]> {
  const found = yield* find(session, params);
  const display = displayOf(session.knowledgeBase, params.detail && { maxLength: params.detail.maxLength });
  const written: [number, DerivationRow][] = [];
  for (const index of params.indexes) {
    if (found?.nodes[index]) written.push([index, rowOf(found, index, display, params.detail?.maxGoals)]);
    yield;
  }
  return written;
}

/** The database as it stands after a step. */
export function* database(
  session: Session,
  params: DerivationRequest & { step: number },
): Job<{ database: DatabaseView | undefined }> {
  const found = yield* find(session, params);
  const node = found?.nodes[Math.min(params.step, found.nodes.length - 1)];
  // The search has been all along the derivation of an answer, however long that took.
  const effort = found?.answer === undefined ? GIVEN_STEP_EFFORT : Infinity;
  return {
    database: node && (yield* databaseAt(found.tree, node, displayOf(session.knowledgeBase), effort)),
  };
}

/** A tree's labels are kept shorter than a row's terms: the step's card has the whole atom. */
const LABEL_LENGTH = 120;

/** The trees of a derivation: its own proof tree, that of its base level, and its parse tree. */
export type TreeKind = "meta" | "base" | "parse";

/** One of the trees after a step, or after the last if that is null. */
export function* proof(
  session: Session,
  params: DerivationRequest & { tree: TreeKind; step: number | null; most: number; focus?: number },
): Job<ProofView | undefined> {
  const found = yield* find(session, params);
  if (!found) return undefined;
  const step = Math.min(params.step ?? Infinity, found.nodes.length - 1);
  const display = displayOf(session.knowledgeBase, { maxLength: LABEL_LENGTH });
  if (params.tree === "meta") return yield* proofAfter(found, step, display, params.most, params.focus);
  if (params.tree === "parse") {
    if (!parseTrees.has(found)) {
      if (!hasParseTree(found)) return undefined;
      parseTrees.set(found, yield* parseTreeOf(found));
    }
    return yield* parseTreeAfter(found, parseTrees.get(found)!, step, display, params.most, params.focus);
  }
  const base = yield* baseProofIn(session, found);
  return typeof base === "object"
    ? yield* baseProofAfter(found, base, step, display, params.most, params.focus)
    : undefined;
}
