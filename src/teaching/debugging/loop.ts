import type { Query } from "../../logic/knowledge-base/knowledge-base";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { variablesOf } from "../../logic/terms/variables";
import { placeOf, type ClausePlace } from "../../logic/top-down/replay/step-formatter";
import { orderDependence } from "../../logic/top-down/order-dependence";
import type { Program } from "../../logic/top-down/program";
import type { SearchSettings } from "../../logic/top-down/settings";
import { SearchTree } from "../../logic/top-down/replay/tree";
import { ancestry, BranchReplay, selectedAtom, type Selection } from "./branch";
import { variantKey } from "./goals";
import { findGrowth } from "./growth";

/** An atom of a loop, with the clause by which it leads to the next. A negation or the like has none. */
export interface LoopStep {
  readonly atom: string;
  readonly clause: string | undefined;
  /** Where the clause stands, unless it is the library's. */
  readonly place: ClausePlace | undefined;
}

/** A recursion that does not end: an atom that is a variant of its own ancestor, or one that keeps growing. */
export interface Loop {
  readonly kind: "variant" | "growing";
  readonly links: readonly LoopStep[];
  /** How many links are left out after those listed. */
  readonly omitted: number;
  /** The atom that the last link leads to. */
  readonly again: string;
}

const FIRST_LOOK = 5_000;
const LAST_LOOK = 1_280_000;
/** Variants are sought among this many selections at each end of a branch. */
const WINDOW = 6_000;
const KEY_LENGTH = 1_000;
const EFFORT_A_WINDOW = 1_000_000;
const MOST_LINKS = 24;
/** A cut or a negation can end a recursion that has come round before, so there it must have done so often. */
const ROUNDS_UNDER_CONTROL = 25;

/** The loop that a depth-first search falls into within about so many steps, if there is clear evidence of one. */
export function* findLoop(
  program: Program,
  query: Query,
  settings: SearchSettings,
  steps: number,
): Task<Loop | undefined> {
  const retracing = new BranchReplay(new SearchTree(program, query, settings, { openLibrary: true }));
  const mayCut = orderDependence(program.knowledgeBase, query) !== undefined;
  for (let look = FIRST_LOOK; ; look *= 4) {
    const branch = yield* retracing.advance(look);
    // A goal that comes again after a change, or after new input, need not do the same again.
    if (branch.slice(branch.length >> 1).some(({ step }) => step?.times)) return undefined;
    for (const start of new Set([0, Math.max(0, branch.length - WINDOW)])) {
      const cycle = yield* findVariant(branch, start, mayCut);
      if (cycle) return loopOf("variant", cycle, branch);
    }
    const rounds = yield* findGrowth(branch, query);
    if (rounds) return loopOf("growing", rounds, branch);
    if (retracing.over || look >= Math.min(steps, LAST_LOOK)) return undefined;
  }
}

/** The way from an atom down to a variant of itself, as places in the branch. */
function* findVariant(
  branch: readonly Selection[],
  start: number,
  mayCut: boolean,
): Task<number[] | undefined> {
  const latest = new Map<string, { place: number; rounds: number; cycle?: number[] }>();
  let effort = 0;
  for (const [i, selection] of branch.slice(start, start + WINDOW).entries()) {
    const { tree, step } = selection;
    if (!step?.clause?.body.length) continue;
    const { bindings, knowledgeBase } = tree.resolution;
    const atom = selectedAtom(selection);
    // Measuring first spares copying a huge atom, which would get no key anyway.
    const before = bindings.effort;
    variablesOf(atom, bindings);
    const size = bindings.effort - before;
    if ((effort += size) > EFFORT_A_WINDOW) break;
    yield;
    const key = size > KEY_LENGTH ? undefined : variantKey(atom, knowledgeBase, KEY_LENGTH);
    if (key === undefined) continue;
    const [place, earlier] = [start + i, latest.get(key)];
    const way = earlier ? ancestry(branch, place, earlier.place - 1) : [];
    if (!earlier || way[0] !== earlier.place) latest.set(key, { place, rounds: 0 });
    else {
      const [rounds, cycle] = [earlier.rounds + 1, earlier.cycle ?? way];
      if (rounds >= (mayCut || tree.firstOnly ? ROUNDS_UNDER_CONTROL : 1)) return cycle;
      latest.set(key, { place, rounds, cycle });
    }
  }
  return undefined;
}

function loopOf(kind: Loop["kind"], places: readonly number[], branch: readonly Selection[]): Loop {
  const display = displayOf(branch[0]!.tree.resolution.knowledgeBase, { maxLength: 80 });
  const way = ancestry(branch, places.at(-1)!, places[0]! - 1)
    .map((place) => branch[place]!)
    .filter(({ node, step }) => step?.clause ?? node.selected!.call.searchesInside);
  const again = way.pop()!;
  const links = way.slice(0, MOST_LINKS).map((selection): LoopStep => {
    const clause = selection.step?.clause;
    const { procedure } = selection.node.selected!.call;
    const isOwn = clause && procedure.kind === "clauses" && !procedure.inLibrary;
    const atom = display.query(selectedAtom(selection));
    return { atom, clause: clause && display.clause(clause), place: isOwn ? placeOf(clause) : undefined };
  });
  return { kind, links, omitted: way.length - links.length, again: display.query(selectedAtom(again)) };
}
