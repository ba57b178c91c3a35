import type { Task } from "../../logic/task";
import { goalsOf } from "../../logic/top-down/goal";
import type { Node } from "../../logic/top-down/replay/node";
import type { SearchTree } from "../../logic/top-down/replay/tree";
import { childrenOf, depthFirstWalk, TooManyNodes } from "../../logic/top-down/replay/walk";
import { interruptionOf, type Interruption } from "../../logic/top-down/search/endings";
import { effortFor } from "../../logic/work-meter";

/** How a derivation ends. One that is `unfinished` could go on. */
export type DerivationEnd =
  { readonly kind: "answer" | "inconsistent" | "failure" | "unfinished" } | Interruption;

/** A derivation that has gone as far as it will. */
export interface Attempt {
  readonly node: Node;
  readonly end: DerivationEnd;
}

/** How far to look before giving the derivation at hand as unfinished. */
export interface AttemptLimits {
  readonly steps: number;
  readonly length: number;
  /** How many goals more than the query an answer clause may have, after as many steps. */
  readonly growth?: number;
}

/** How a derivation ends at a node that has no children. */
export function leafEnd(tree: SearchTree, node: Node): DerivationEnd {
  return { kind: !tree.isAnswer(node) ? "failure" : tree.isInconsistent(node) ? "inconsistent" : "answer" };
}

/** A tree's derivations in depth-first order, each followed to its end. */
function* attemptsOf(tree: SearchTree, limits: AttemptLimits): Generator<Attempt | undefined, void, void> {
  const { resolution } = tree;
  const maxSteps = resolution.steps + limits.steps;
  const maxEffort = resolution.bindings.effort + effortFor(limits.steps, "replay");
  const { growth = Infinity } = limits;
  const maxGoals = goalsOf(tree.root.body).length + growth;
  let node = tree.root;
  const below = function* (parent: Node) {
    for (const child of childrenOf(tree, parent)) {
      yield child;
      // The walk has come back for another child, so an interruption now belongs to this node.
      node = parent;
    }
  };
  try {
    for (const visit of depthFirstWalk(tree.root, below)) {
      if (visit?.kind === "enter") node = visit.node;
      if (visit?.kind === "leave" && visit.children === 0) {
        node = visit.node;
        yield { node, end: leafEnd(tree, node) };
      } else if (
        node.length >= limits.length ||
        (node.length > growth && goalsOf(node.body).length > maxGoals) ||
        resolution.steps > maxSteps ||
        resolution.bindings.effort > maxEffort
      ) {
        return yield { node, end: { kind: "unfinished" } };
      } else if (!visit) yield;
    }
  } catch (thrown) {
    yield { node, end: thrown instanceof TooManyNodes ? { kind: "unfinished" } : interruptionOf(thrown) };
  }
}

/** The first attempts of a tree that pass a test, found as they are needed. */
export class Attempts {
  readonly found: Attempt[] = [];
  complete = false;
  private readonly rest: Generator<Attempt | undefined, void, void>;

  constructor(
    private readonly tree: SearchTree,
    limits: AttemptLimits,
    private readonly wanted: (attempt: Attempt) => boolean = () => true,
  ) {
    this.rest = attemptsOf(tree, limits);
  }

  /** Looks until so many have been found, or there are no more. */
  *find(count: number): Task<void> {
    while (!this.complete && this.found.length < count) {
      const { done, value } = this.rest.next();
      if (value && this.wanted(value)) this.found.push(value);
      this.complete = done === true || (this.tree.firstOnly && value?.end.kind === "answer");
      yield;
    }
  }
}

/** How the derivation that stops at a node ends there. */
export function* endAt(tree: SearchTree, node: Node): Task<DerivationEnd> {
  const maxEffort = tree.resolution.bindings.effort + 20_000_000;
  try {
    if (tree.isAnswer(node)) return leafEnd(tree, node);
    for (const child of childrenOf(tree, node)) {
      if (child || tree.resolution.bindings.effort > maxEffort) return { kind: "unfinished" };
      yield;
    }
    return { kind: "failure" };
  } catch (thrown) {
    return thrown instanceof TooManyNodes ? { kind: "unfinished" } : interruptionOf(thrown);
  }
}
