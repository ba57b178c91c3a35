import type { Query } from "../../knowledge-base/knowledge-base";
import type { Path } from "./choices";
import { DepthFirst } from "./depth-first";
import type { Body } from "../goal";
import { choicesOf, type Node } from "../replay/node";
import type { Program } from "../program";
import type { Resolution } from "../resolution";
import type { SearchSettings } from "../settings";
import { begin, resolutionFor, type Start } from "../start";
import { SearchTree } from "../replay/tree";
import { breadthFirstWalk, stepsFrom } from "../replay/walk";

/** A derivation that has reached an answer. The bindings are its own until the search is resumed. */
export interface Success {
  readonly leftOver: Body;
  readonly path: Path;
}

/** A search in some order. It yields undefined to hand back control, and returns whether the bound cut it off. */
export type Derivations = Generator<Success | undefined, boolean, void>;

/** The total of steps that a search may not pass. Its owner may raise it. */
export interface StepBudget {
  maxSteps: number;
}

/** Starts the search that the settings ask for. */
export function startSearch(
  program: Program,
  query: Query,
  settings: SearchSettings,
  budget: StepBudget,
): { resolution: Resolution; start: Start; derivations: Derivations } {
  if (settings.strategy === "breadth-first") {
    const tree = new SearchTree(program, query, settings);
    return { resolution: tree.resolution, start: tree.start, derivations: breadthFirst(tree, budget) };
  }
  const resolution = resolutionFor(program, query, settings);
  const start = begin(resolution, query);
  const search = settings.strategy === "depth-first" ? depthFirst : iterativeDeepening;
  return { resolution, start, derivations: search(resolution, start.body, budget) };
}

/** Tries the alternatives in order, each to its end. */
function* depthFirst(resolution: Resolution, body: Body, budget: StepBudget): Derivations {
  const search = new DepthFirst(resolution, body);
  const { cutOffs } = resolution;
  for (;;) {
    const outcome = search.advance(budget.maxSteps);
    if (outcome === "exhausted") return resolution.cutOffs > cutOffs;
    yield outcome === "answer"
      ? { leftOver: search.leftOver, path: search.log.keep(resolution.length) }
      : undefined;
  }
}

/** Depth first with the bound at 1, 2, 3, …, until a round cuts nothing off. Each derivation is given once. */
function* iterativeDeepening(resolution: Resolution, body: Body, budget: StepBudget): Derivations {
  const [mark, highest] = [resolution.mark(), resolution.bound];
  const given = new Set<string>();
  for (let bound = Math.min(1, highest); ; bound++) {
    resolution.restore(mark);
    resolution.bound = bound;
    const round = depthFirst(resolution, body, budget);
    let next = round.next();
    for (; !next.done; next = round.next()) {
      const key = next.value?.path().join();
      resolution.bindings.effort += key?.length ?? 0;
      yield key !== undefined && given.size < given.add(key).size ? next.value : undefined;
    }
    if (!next.value || bound === highest) return next.value;
  }
}

/** Shorter derivations first. */
function* breadthFirst(tree: SearchTree, budget: StepBudget): Derivations {
  let cutOff = false;
  const below = function* (node: Node) {
    yield* stepsFrom(tree, node);
    cutOff ||= node.cutOff;
  };
  for (const node of breadthFirstWalk(tree.root, below)) {
    if (node && tree.isAnswer(node)) {
      tree.visit(node);
      const choices = choicesOf(node);
      yield { leftOver: node.body, path: () => choices };
    } else if (!node || tree.resolution.steps >= budget.maxSteps) yield;
  }
  return cutOff;
}
