import type { Clause } from "../../logic/knowledge-base/knowledge-base";
import type { Task } from "../../logic/task";
import { NIL } from "../../logic/terms/list";
import { Compound, dereference, isCompound, type Term } from "../../logic/terms/term";
import type { Channel } from "./flow";

/** A step that found a base-level clause, with the head and the body that it gave. */
export interface Lookup {
  readonly step: number;
  readonly clause: Clause | undefined;
  readonly head: Term;
  readonly headChannel: Channel;
  readonly body: Term;
  readonly bodyChannel: Channel;
}

/** A goal of the base-level proof. Times are meta-level steps, and Infinity is never. */
export interface BaseNode {
  readonly term: Term;
  /** Its parent's place among the nodes, which is earlier; -1 for a root. */
  readonly parent: number;
  readonly children: number[];
  readonly introduced: number;
  lookup: Lookup | undefined;
  resolved: number;
  proved: number;
}

/** A part of a base-level body. `node` is the goal itself, or else the goal whose body it is in. */
interface Part {
  readonly kind: "goal" | "conjunction" | "true";
  readonly node: number;
}

/** Shared subterms can make a short body stand for any number of goals. Past this many parts, bodies stay whole. */
const MOST_PARTS = 500_000;
const MOST_TESTED = 200;

/** Builds the base-level proof trees from the top: each goal takes the lookup that was made for it. */
export class BaseForest {
  readonly nodes: BaseNode[] = [];
  private readonly parts = new Map<Channel, Part>();
  private readonly unclaimed: Set<Lookup>;
  /** The lookups for the goal in each channel, the earliest last. */
  private readonly lookupsAt = new Map<Channel, Lookup[]>();
  private visited = 0;

  /** `takenUp` has the step at which the interpreter was first handed what is in a channel. */
  constructor(
    private readonly conjunctions: ReadonlySet<string>,
    lookups: readonly Lookup[],
    private readonly takenUp: ReadonlyMap<Channel, number>,
  ) {
    this.unclaimed = new Set(lookups);
    for (const lookup of lookups.toReversed())
      if (!this.lookupsAt.get(lookup.headChannel)?.push(lookup))
        this.lookupsAt.set(lookup.headChannel, [lookup]);
  }

  /** The part of a base-level body that is in a channel. */
  partAt(channel: Channel): Part | undefined {
    return this.parts.get(channel);
  }

  /** Whether any of the first goals of a body passes a test. */
  someGoal(
    body: Term,
    channel: Channel,
    test: (goal: Term, channel: Channel | undefined) => boolean,
  ): boolean {
    const pending: [Term, Channel | undefined][] = [[body, channel]];
    for (const [next, at] of pending) {
      const term = dereference(next);
      if (test(term, at)) return true;
      const opens = this.isConjunction(term) || isCompound(term, ";", 2) || isCompound(term, "call", 1);
      if (opens && pending.length < MOST_TESTED)
        (term as Compound).args.forEach((part, i) => pending.push([part, at?.parts[i]]));
    }
    return false;
  }

  /** Adds the goals of a query as roots, and all that lies below them. */
  *plant(body: Term, channel: Channel): Task<void> {
    yield* this.grow([{ term: body, channel, parent: -1, introduced: 0 }]);
  }

  /**
   * Places the lookups that no channel leads to. A built-in such as `findall` may have copied the goal, and then it
   * is found by how it is written. Otherwise the meta level asked for it, and it is a root.
   */
  *complete(write: (term: Term) => string): Task<void> {
    const waiting = new Map<string, number[]>();
    let indexed = 0;
    for (const lookup of this.unclaimed) {
      // The goals of one body are taken from the left, and those of later bodies first.
      for (let id = this.nodes.length - 1; id >= indexed; id--) {
        if (id % 256 === 0) yield;
        if (this.nodes[id]!.lookup) continue;
        const key = write(this.nodes[id]!.term);
        if (!waiting.get(key)?.push(id)) waiting.set(key, [id]);
      }
      indexed = this.nodes.length;
      const alike = waiting.get(write(lookup.head)) ?? [];
      const at = alike.findLastIndex((id) => this.nodes[id]!.introduced <= lookup.step);
      const [id = this.add(lookup.head, -1, lookup.step)] = at < 0 ? [] : alike.splice(at, 1);
      this.parts.set(lookup.headChannel, { kind: "goal", node: id });
      yield* this.grow([this.claim(id, lookup)]);
    }
  }

  /** Works out when each goal is proved, from when each was resolved. */
  settle(): void {
    for (const node of this.nodes.toReversed()) {
      node.proved = Math.max(node.proved, node.resolved);
      const parent = this.nodes[node.parent];
      if (parent) parent.proved = Math.max(parent.proved, node.proved);
    }
  }

  private isConjunction(term: Term): boolean {
    return term instanceof Compound && term.args.length === 2 && this.conjunctions.has(term.name);
  }

  private *grow(pending: Shoot[]): Task<void> {
    for (let shoot = pending.pop(); shoot; shoot = pending.pop()) {
      if (++this.visited % 256 === 0) yield;
      const { channel, parent, introduced } = shoot;
      const term = dereference(shoot.term);
      const open = (make: (part: Shoot) => Shoot) => {
        if (!(term instanceof Compound) || this.visited > MOST_PARTS) return;
        const channels = channel?.parts ?? [];
        for (let i = term.args.length - 1; i >= 0; i--)
          pending.push(make({ term: term.args[i]!, channel: channels[i], parent, introduced }));
      };
      const mark = (kind: Part["kind"], node: number) => {
        if (channel && !this.parts.has(channel)) this.parts.set(channel, { kind, node });
      };
      const takenAt = channel && this.takenUp.get(channel);
      if (shoot.ifTakenUp) {
        if (takenAt !== undefined && !this.parts.has(channel!))
          pending.push({ ...shoot, introduced: Math.max(introduced, takenAt), ifTakenUp: false });
        else if (channel?.name !== undefined) open((part) => ({ ...part, ifTakenUp: true }));
      } else if (term === "true" || term === NIL) mark("true", parent);
      else if (this.isConjunction(term) && this.visited <= MOST_PARTS) {
        mark("conjunction", parent);
        open((part) => part);
      } else {
        const id = this.add(shoot.term, parent, introduced);
        mark("goal", id);
        const lookup = channel && this.lookupsAt.get(channel)?.pop();
        if (lookup && this.unclaimed.has(lookup)) pending.push(this.claim(id, lookup));
        else if (channel?.name !== undefined) open((part) => ({ ...part, parent: id, ifTakenUp: true }));
      }
    }
  }

  private add(term: Term, parent: number, introduced: number): number {
    const id = this.nodes.length;
    this.nodes.push({
      term,
      parent,
      children: [],
      introduced,
      lookup: undefined,
      resolved: Infinity,
      proved: 0,
    });
    this.nodes[parent]?.children.push(id);
    return id;
  }

  private claim(id: number, lookup: Lookup): Shoot {
    this.unclaimed.delete(lookup);
    this.nodes[id]!.lookup = lookup;
    return { term: lookup.body, channel: lookup.bodyChannel, parent: id, introduced: lookup.step };
  }
}

/** A part of a body that is still to be added. */
interface Shoot {
  readonly term: Term;
  readonly channel: Channel | undefined;
  readonly parent: number;
  readonly introduced: number;
  /** It lies inside a goal, as the sides of a disjunction do, and counts only if the interpreter took it up. */
  readonly ifTakenUp?: boolean;
}
