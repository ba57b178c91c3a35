import { leafEnd, type DerivationEnd } from "../derivation/attempts";
import type { Task } from "../../logic/task";
import type { Node } from "../../logic/top-down/replay/node";
import { interruptionOf, isInterruption } from "../../logic/top-down/search/endings";
import type { SearchTree } from "../../logic/top-down/replay/tree";
import { childrenOf, TooManyNodes, type Nodes } from "../../logic/top-down/replay/walk";

/** How many children are drawn at a time. A goal may have thousands, or no end of them. */
export const BATCH = 10;

/** The effort that looking ahead at a vertex's children is worth. */
const LOOK_AHEAD = 2_000_000;

/** A node of the search tree that is drawn, with the children that have been made so far. */
export class Vertex {
  readonly children: Vertex[] = [];
  /** What follows the last child: nothing more, or an interruption. Undefined while there may be more children. */
  after: DerivationEnd | undefined;
  /** It depends only on the path from the root, so it names the same vertex in a link or after an edit. */
  readonly id: number;
  /** Its number in its derivation: it is γ with this subscript. */
  readonly depth: number;
  private rest: Nodes | undefined;

  constructor(
    readonly tree: SearchTree,
    readonly node: Node,
    readonly parent?: Vertex,
  ) {
    this.id = parent ? childId(parent.id, parent.children.length) : 1;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** How the derivation ends here, if it is known to. */
  get end(): DerivationEnd | undefined {
    return this.children.length === 0 || this.node.thrown || isInterruption(this.after)
      ? this.after
      : undefined;
  }

  /** Makes children until there are so many, or no more, or the effort is spent. */
  *load(count: number, effort = LOOK_AHEAD): Task<void> {
    const { tree, node, children } = this;
    const maxEffort = tree.resolution.bindings.effort + effort;
    try {
      while (!this.after && children.length < count && tree.resolution.bindings.effort < maxEffort) {
        const next = (this.rest ??= childrenOf(tree, node)).next();
        if (next.done) this.after = children.length === 0 ? leafEnd(tree, node) : { kind: "failure" };
        else if (next.value) children.push(new Vertex(tree, next.value, this));
        else yield;
      }
    } catch (thrown) {
      this.after = thrown instanceof TooManyNodes ? { kind: "unfinished" } : interruptionOf(thrown);
    }
    if (this.after) this.rest = undefined;
  }
}

/** A 52-bit hash of a parent's id and a child's number. */
function childId(parent: number, number: number): number {
  let low = Math.imul(parent ^ 0x9e3779b9, 0x85ebca6b) + number + 1;
  let high = Math.imul(Math.floor(parent / 2 ** 32) + number, 0xc2b2ae35);
  for (let round = 0; round < 3; round++) {
    low = Math.imul(low ^ (low >>> 15) ^ high, 0x2c1b3c6d);
    high = Math.imul(high ^ (high >>> 13), 0x297a2d39) + (low >>> 7);
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}
