import { howOf } from "../derivation/rows";
import type { Display } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { whyFails } from "../../logic/top-down/replay/failure";
import { StepFormatter, type ClausePlace } from "../../logic/top-down/replay/step-formatter";
import { shownStep } from "../../logic/top-down/replay/node";
import type { Move, Replay } from "./replay";
import { BATCH, type Vertex } from "./vertex";

/** How a derivation ends at a vertex. */
export type NodeOutcome =
  | "answer"
  | "inconsistent"
  | "failed"
  | "no-clause"
  | "no-unifier"
  | "occurs-check"
  | "cut-off"
  | "thrown"
  | "unreached"
  | "halted"
  | "question"
  | "error";

/** What never changes about a vertex. */
interface Labels {
  readonly label: string;
  /** The clause and the unifier on the edge from its parent. */
  readonly how: string;
  readonly unifier: string;
  readonly place: ClausePlace | undefined;
  /** The edge used a clause of the knowledge base, which stands at `place`. */
  readonly byClause: boolean;
  readonly hasInnerSearch: boolean;
}

/** A vertex, flat. Times are numbers of moves; Infinity is "not within the moves given". */
export interface SnapshotNode extends Labels {
  readonly id: number;
  readonly parent: number | undefined;
  readonly round: number;
  readonly outcome: NodeOutcome | undefined;
  /** The ball that its goal throws, if that is caught. */
  readonly ball?: string;
  /** When the search first knows of it, when it takes it, and when a cut removes it. */
  readonly revealedAt: number;
  readonly enteredAt: number;
  readonly prunedAt: number;
  /** How many of its children the reader has opened, whatever the search has done. */
  readonly opened: number;
  /** It is known to have children, or may have some besides those in the snapshot. */
  readonly children: number;
  readonly more: boolean;
}

/** A search tree with the replay of its search, so that a view can show any moment of that by itself. */
export interface TreeSnapshot {
  /** Parents come before their children, and siblings are in order. */
  readonly nodes: readonly SnapshotNode[];
  readonly moves: readonly { readonly kind: Move["kind"]; readonly id: number; readonly round: number }[];
  readonly bounds: readonly (number | null)[];
  readonly state: Replay["state"];
}

const LABEL_GOALS = 4;

/** Makes snapshots of one replay. */
export class SnapshotBuilder {
  /** The vertices of the latest snapshot, by round and id. */
  private listed: Map<number, Vertex>[] = [];
  private readonly labels = new WeakMap<Vertex, Labels>();
  private readonly outcomes = new WeakMap<Vertex, NodeOutcome>();

  constructor(
    readonly replay: Replay,
    private readonly display: Display,
  ) {}

  /** A vertex of the latest snapshot. */
  vertex(round: number, id: number): Vertex | undefined {
    return this.listed[round]?.get(id);
  }

  /** The snapshot of the first so many moves. Each mention of an id in `opened` opens a batch of its children. */
  *snapshot(count: number, opened: readonly number[]): Task<TreeSnapshot> {
    const { replay } = this;
    yield* replay.extend(count + 1);
    const moves = replay.moves.slice(0, count);
    const batches = new Map<number, number>();
    for (const id of opened) batches.set(id, (batches.get(id) ?? 0) + 1);
    const rounds = replay.rounds.slice(0, (moves.at(-1)?.round ?? 0) + 1);
    const nodes: SnapshotNode[] = [];
    const listed = rounds.map(({ root }) => new Map([[root.id, root]]));
    const within = (time = Infinity) => (time < count ? time : Infinity);
    for (const [round, vertices] of listed.entries()) {
      const numbers = new Map<Vertex, number>();
      for (const vertex of vertices.values()) {
        const { id, parent } = vertex;
        const enteredAt = within(replay.enteredAt.get(vertex));
        const open = BATCH * (batches.get(id) ?? 0);
        yield* vertex.load(open);
        const children = vertex.children.filter(
          (child, i) =>
            i < open || (i < BATCH && enteredAt < count) || within(replay.enteredAt.get(child)) < count,
        );
        children.forEach((child, i) => vertices.set(child.id, child) && numbers.set(child, i));
        const inFirstBatch = parent && numbers.get(vertex)! < BATCH;
        nodes.push({
          ...this.labelsOf(vertex),
          id,
          parent: parent?.id,
          round,
          outcome: this.outcomeOf(vertex),
          ...(vertex.node.thrown && { ball: this.display.term(vertex.node.thrown.ball) }),
          revealedAt: inFirstBatch ? within(replay.enteredAt.get(parent)) : enteredAt,
          enteredAt,
          prunedAt: parent && enteredAt === Infinity ? within(replay.cutAt.get(parent)) : Infinity,
          opened: open,
          children: vertex.children.length,
          more: !vertex.after && vertex.node.selected !== null,
        });
        yield;
      }
    }
    this.listed = listed;
    return {
      nodes,
      moves: moves.map(({ kind, vertex, round }) => ({ kind, id: vertex.id, round })),
      bounds: rounds.map(({ bound }) => bound),
      state: replay.moves.length > count ? "going" : replay.state,
    };
  }

  private labelsOf(vertex: Vertex): Labels {
    const known = this.labels.get(vertex);
    if (known) return known;
    const { tree, node, parent } = vertex;
    const formatter = new StepFormatter(tree, this.display);
    const step = parent && formatter.step(node);
    const labels = {
      label: formatter.line(node, LABEL_GOALS),
      how: step ? howOf(step, shownStep(node)!) : "",
      unifier: step?.unifier ?? "{}",
      place: step?.place,
      byClause: step?.kind === "clause",
      hasInnerSearch: node.selected?.call.searchesInside ?? false,
    };
    this.labels.set(vertex, labels);
    return labels;
  }

  private outcomeOf(vertex: Vertex): NodeOutcome | undefined {
    const kind = vertex.end?.kind;
    if (kind !== "failure") return kind === "unfinished" ? undefined : kind;
    if (!this.outcomes.has(vertex)) {
      const failure = whyFails(vertex.tree, vertex.node, this.display).kind;
      const plain = failure === "built-in" || failure === "inner-search" || failure === "reply";
      this.outcomes.set(vertex, plain ? "failed" : failure);
    }
    return this.outcomes.get(vertex);
  }
}
