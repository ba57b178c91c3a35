import type { Query } from "../../logic/knowledge-base/knowledge-base";
import type { Task } from "../../logic/task";
import type { Choice } from "../../logic/top-down/search/choices";
import { derivationTo, type Derivation } from "../../logic/top-down/replay/derivation";
import { innerTree } from "../../logic/top-down/replay/inner-tree";
import type { Node } from "../../logic/top-down/replay/node";
import type { Program } from "../../logic/top-down/program";
import type { Search, SearchLimits } from "../../logic/top-down/search/search";
import type { SearchSettings } from "../../logic/top-down/settings";
import { isInterruption, type Ending } from "../../logic/top-down/search/endings";
import { SearchTree } from "../../logic/top-down/replay/tree";
import { Attempts, endAt, type Attempt, type AttemptLimits } from "./attempts";
import type { InnerDerivationRef, DerivationRef, DerivationTarget } from "./target";

/** The derivation that a target names. */
export interface FoundDerivation extends Derivation, Attempt {
  /** Which answer it gives, if it was found as one. */
  readonly answer: number | undefined;
  /** Its place among the attempts on offer, if it was found as one. `more` may follow those counted. */
  readonly among: { readonly index: number; readonly count: number; readonly more: boolean } | undefined;
  /** The derivation whose inner search it is in. */
  readonly outer: { readonly found: FoundDerivation; readonly at: number } | undefined;
}

/** Enough of an endless derivation to see it repeat itself. */
const SAMPLE: AttemptLimits = { steps: 20_000, length: 60, growth: 10 };
const THOROUGH: AttemptLimits = { steps: 1_000_000, length: Infinity };
const INNER: AttemptLimits = { steps: 200_000, length: 20_000 };
const LOOK_AHEAD = 20;
/** A step that no search has vouched for may lie behind a branch, or an inner search, that never ends. */
export const GIVEN_STEP_EFFORT = 200_000_000;

/** Finds the derivations of one search, by replaying them in a tree. It remembers the latest at each level. */
export class DerivationFinder {
  private readonly tree: SearchTree;
  private attempts: { ending: Ending["kind"]; list: Attempts } | undefined;
  private readonly latest: { key: string; found: FoundDerivation }[] = [];

  constructor(
    program: Program,
    query: Query,
    settings: SearchSettings,
    private readonly search: Search,
    openLibrary: boolean,
  ) {
    this.tree = new SearchTree(program, query, settings, { openLibrary });
  }

  /** The derivation that a target names, or the nearest that exists. The search is run as far as that needs. */
  *find({ inner = [], ...pick }: DerivationTarget, limits: SearchLimits): Task<FoundDerivation> {
    let found = yield* this.outermost(pick, limits);
    for (const [i, innerPick] of inner.entries()) {
      const outer = found;
      found = yield* this.remembered(i + 1, JSON.stringify(innerPick), () => inside(outer, innerPick));
      if (found === outer) break;
    }
    return found;
  }

  private *outermost(pick: DerivationRef, limits: SearchLimits): Task<FoundDerivation> {
    const { search, tree } = this;
    const { choices } = pick;
    if (choices)
      return yield* this.remembered(0, JSON.stringify(choices), () =>
        replay(tree, choices, GIVEN_STEP_EFFORT),
      );
    const maxAnswers = pick.attempt === undefined ? (pick.answer ?? 0) + 1 : limits.maxAnswers;
    const ending = yield* search.run({ ...limits, maxAnswers });
    if (search.answers.length > 0 && pick.attempt === undefined) {
      const answer = (pick.answer ?? 0) < search.answers.length ? (pick.answer ?? 0) : 0;
      return yield* this.remembered(0, `answer ${answer}`, function* () {
        return { ...(yield* replay(tree, search.answers[answer]!.path())), answer };
      });
    }
    if (this.attempts?.ending !== ending.kind)
      this.attempts = { ending: ending.kind, list: attemptsFor(tree, ending) };
    const { list } = this.attempts;
    return yield* this.remembered(0, `${ending.kind} ${pick.attempt}`, () =>
      attempt(tree, list, pick.attempt),
    );
  }

  private *remembered(level: number, key: string, find: () => Task<FoundDerivation>): Task<FoundDerivation> {
    const known = this.latest[level];
    if (known?.key === key) return known.found;
    const found = yield* find();
    this.latest.splice(level, Infinity, { key, found });
    return found;
  }
}

/** Why a derivation that the machine found stops short of its end, if it does. One made by hand just waits. */
export function abridgementOf({ end, answer, among }: FoundDerivation): "too-long" | "endless" | undefined {
  if (end.kind !== "unfinished") return undefined;
  return answer !== undefined ? "too-long" : among && "endless";
}

/** After a "no", the derivations that fail. After any other ending, those that show what stopped the search. */
function attemptsFor(tree: SearchTree, ending: Ending): Attempts {
  if (ending.kind === "exhausted") return new Attempts(tree, THOROUGH, ({ end }) => end.kind !== "answer");
  if (ending.kind === "depth-bound")
    return new Attempts(tree, THOROUGH, ({ node, end }) => node.cutOff || end.kind === "unfinished");
  const endless =
    ending.kind === "step-limit" || (ending.kind === "error" && ending.diagnostic.code === "limit");
  const stops = ({ end }: Attempt) => isInterruption(end) || end.kind === "unfinished";
  return new Attempts(tree, endless ? SAMPLE : THOROUGH, stops);
}

function* replay(tree: SearchTree, choices: readonly Choice[], stepEffort?: number): Task<FoundDerivation> {
  let node = yield* tree.follow(choices, tree.root, stepEffort);
  while (node.folded) node = node.parent!;
  return yield* found(tree, { node, end: yield* endAt(tree, node) });
}

function* attempt(tree: SearchTree, list: Attempts, wanted: number | undefined): Task<FoundDerivation> {
  yield* list.find((wanted ?? 0) + LOOK_AHEAD);
  const count = list.found.length;
  if (count === 0) return yield* replay(tree, []);
  const index = Math.min(
    count - 1,
    wanted ??
      Math.max(
        0,
        list.found.findIndex(({ end }) => end.kind === "answer"),
      ),
  );
  return { ...(yield* found(tree, list.found[index]!)), among: { index, count, more: !list.complete } };
}

function* inside(outer: FoundDerivation, pick: InnerDerivationRef): Task<FoundDerivation> {
  const node: Node | undefined = outer.nodes[pick.at];
  const goal = outer.proof[outer.selected[pick.at + 1] ?? -1]?.goal ?? node?.selected;
  const tree = node && goal && innerTree(outer.tree, node, goal);
  if (!tree) return outer;
  const inner = yield* pick.choices
    ? replay(tree, pick.choices, GIVEN_STEP_EFFORT)
    : attempt(tree, new Attempts(tree, INNER), pick.attempt);
  return { ...inner, outer: { found: outer, at: pick.at } };
}

function* found(tree: SearchTree, { node, end }: Attempt): Task<FoundDerivation> {
  return {
    ...(yield* derivationTo(tree, node)),
    node,
    end,
    answer: undefined,
    among: undefined,
    outer: undefined,
  };
}
