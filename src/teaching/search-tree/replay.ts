import { isInterruption } from "../../logic/top-down/search/endings";
import type { Task } from "../../logic/task";
import type { Node } from "../../logic/top-down/replay/node";
import type { Strategy } from "../../logic/top-down/settings";
import type { SearchTree } from "../../logic/top-down/replay/tree";
import { breadthFirstWalk, depthFirstWalk, type Nodes } from "../../logic/top-down/replay/walk";
import { BATCH, Vertex } from "./vertex";

/** One step of a search's replay: it takes a vertex from the frontier, or backtracks to one. */
export interface Move {
  readonly kind: "enter" | "backtrack";
  readonly vertex: Vertex;
  readonly round: number;
}

/** What is replayed. `treeFor` makes the tree under a bound, of which iterative deepening needs one a round. */
export interface ReplayPlan {
  readonly strategy: Strategy;
  readonly bound: number | null;
  readonly treeFor: (bound: number | null) => SearchTree;
}

/** The effort after which one step of a replay is given up, as inside a negation that never ends. */
const MOST_STEP_EFFORT = 20_000_000;

/** A search, taken again in its own order over vertices that can be drawn. It goes only as far as it is asked to. */
export class Replay {
  readonly moves: Move[] = [];
  /** One tree, or one for each round of iterative deepening. */
  readonly rounds: { readonly root: Vertex; readonly bound: number | null }[] = [];
  /** The move at which the search took a vertex, and the one at which a cut dropped its other children. */
  readonly enteredAt = new Map<Vertex, number>();
  readonly cutAt = new Map<Vertex, number>();
  /** `stalled` if a single step did not end. */
  state: "going" | "ended" | "stalled" = "going";
  private readonly vertices = new WeakMap<Node, Vertex>();
  private readonly work = this.run();

  constructor(private readonly plan: ReplayPlan) {}

  /** Goes on until there are so many moves, or no more. */
  *extend(count: number): Task<void> {
    while (this.state === "going" && this.moves.length < count) {
      if (this.work.next().done && this.state === "going") this.state = "ended";
      yield;
    }
  }

  private *run(): Task<void> {
    const { strategy, bound: highest, treeFor } = this.plan;
    const deepening = strategy === "iterative-deepening";
    for (let bound = deepening ? Math.min(1, highest ?? 1) : highest; ; bound!++) {
      const tree = treeFor(bound);
      const root = new Vertex(tree, tree.root);
      this.vertices.set(root.node, root);
      this.rounds.push({ root, bound });
      yield* strategy === "breadth-first" ? this.breadthFirst(root) : this.depthFirst(root);
      if (!deepening || bound === highest || tree.resolution.cutOffs === 0) return;
    }
  }

  private *depthFirst(root: Vertex): Task<void> {
    for (const visit of depthFirstWalk(root.node, (node) => this.below(node))) {
      if (visit?.kind === "enter") {
        const vertex = this.vertices.get(visit.node)!;
        if (vertex.parent && vertex.parent !== this.moves.at(-1)!.vertex)
          this.record("backtrack", vertex.parent);
        yield* this.enter(vertex);
      }
      for (const node of visit?.pruned ?? []) this.cutAt.set(this.vertices.get(node)!, this.moves.length - 1);
      yield;
    }
  }

  private *breadthFirst(root: Vertex): Task<void> {
    for (const node of breadthFirstWalk(root.node, (parent) => this.below(parent))) {
      if (node) yield* this.enter(this.vertices.get(node)!);
      yield;
    }
  }

  private *enter(vertex: Vertex): Task<void> {
    yield* vertex.load(BATCH);
    this.enteredAt.set(vertex, this.moves.length);
    this.record("enter", vertex);
    if (vertex.tree.firstOnly && vertex.end?.kind === "answer") this.state = "ended";
  }

  private record(kind: Move["kind"], vertex: Vertex): void {
    this.moves.push({ kind, vertex, round: this.rounds.length - 1 });
  }

  private *below(node: Node): Nodes {
    const vertex = this.vertices.get(node)!;
    for (let i = 0; ; i++) {
      if (i === vertex.children.length) yield* vertex.load(i + 1, MOST_STEP_EFFORT);
      const child = vertex.children[i];
      if (!child) break;
      this.vertices.set(child.node, child);
      yield child.node;
    }
    const { kind = "unfinished" } = vertex.after ?? {};
    if (kind === "unfinished") this.state = "stalled";
    else if (isInterruption(vertex.after)) this.state = "ended";
    yield;
  }
}
