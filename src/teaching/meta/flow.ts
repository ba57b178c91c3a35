// Two occurrences of p look alike, so the terms of a derivation cannot tell which of them a lookup was for.
// Its unifications can: doing them again, but without those of the lookups, joins exactly the places between
// which the interpreter's clauses handed a term on.
import type { Task } from "../../logic/task";
import {
  argumentsOf,
  atomOf,
  Compound,
  isAtom,
  isCompound,
  nameOf,
  predicateOf,
  Variable,
  type Term,
} from "../../logic/terms/term";
import type { Call } from "../../logic/top-down/call";
import { goalsBroughtIn } from "../../logic/top-down/replay/derivation";
import type { Goal, Frame } from "../../logic/top-down/goal";
import { pathTo, type Node, type Step } from "../../logic/top-down/replay/node";
import { LOOKUPS } from "./interpreter";

/** The places in a derivation that hold one term because it was handed from one to another. */
export class Channel {
  private joined: Channel | undefined;
  private knownParts: Channel[] | undefined;

  /** `pattern` is what a clause has at this place, and `variables` are the channels of that clause's variables. */
  constructor(
    private readonly pattern?: Compound,
    private readonly variables: Channel[] = [],
  ) {}

  /** The channel of a part of a clause. */
  static of(term: Term, variables: Channel[]): Channel {
    if (term instanceof Variable) return (variables[term.index] ??= new Channel());
    return new Channel(term instanceof Compound ? term : undefined, variables);
  }

  /** The one channel that stands for all those joined to this. */
  get main(): Channel {
    let main = this.joined;
    if (!main) return this;
    while (main.joined) main = main.joined;
    return (this.joined = main);
  }

  /** The function symbol here, if some clause spelt it out. */
  get name(): string | undefined {
    return this.main.pattern?.name;
  }

  /** The channels of the arguments, if some clause spelt them out. */
  get parts(): Channel[] {
    const { main } = this;
    main.knownParts ??= main.pattern?.args.map((part) => Channel.of(part, main.variables));
    return main.knownParts?.map((part) => part.main) ?? [];
  }

  /** Joins two channels, and their parts. */
  join(other: Channel): void {
    const pending: [Channel, Channel][] = [[this, other]];
    for (let pair = pending.pop(); pair; pair = pending.pop()) {
      const [{ main: left }, { main: right }] = pair;
      if (left === right) continue;
      if (left.pattern && right.pattern && !(left.pattern.closed && right.pattern.closed)) {
        const theirs = right.parts;
        left.parts.forEach((part, i) => theirs[i] && pending.push([part, theirs[i]]));
      }
      // The older channel mostly stands on the left, and staying the main one keeps the chains short.
      if (right.pattern && !left.pattern) left.joined = right;
      else right.joined = left;
    }
  }
}

/** Whether a step looked a base-level clause up. */
export function isLookup({ goal: { call }, clause }: Step): boolean {
  if (!isAtom(call.atom) || !LOOKUPS.has(predicateOf(call.atom))) return false;
  return call.procedure.kind !== "clauses" || clause?.body.length === 0;
}

interface ChannelFrame {
  readonly variables: Channel[];
  readonly goals: Map<Call, Channel>;
}

/** How terms were handed on in one derivation. */
export class Flow {
  private readonly frames = new Map<Frame, ChannelFrame>();

  /** Follows the derivation that ends in a node. */
  *follow(last: Node): Task<void> {
    for (const node of pathTo(last)) {
      if (node.length % 256 === 255) yield;
      if (node.step && !isLookup(node.step)) this.take(node, node.step);
    }
  }

  /** The channel of a goal. */
  of({ call, frame }: Goal): Channel {
    const { variables, goals } = this.frameOf(frame);
    if (!goals.has(call)) {
      const { atom, builtAtRunTime } = call;
      goals.set(
        call,
        !builtAtRunTime
          ? Channel.of(atom, variables)
          : isAtom(atom)
            ? made(nameOf(atom), blanks(call.args.length))
            : new Channel(),
      );
    }
    return goals.get(call)!.main;
  }

  private frameOf(frame: Frame, variables: Channel[] = []): ChannelFrame {
    if (!this.frames.has(frame)) this.frames.set(frame, { variables, goals: new Map() });
    return this.frames.get(frame)!;
  }

  private take(node: Node, { goal, clause, frame, position }: Step): void {
    const channel = this.of(goal);
    const { atom, procedure } = goal.call;
    if (clause) return channel.join(Channel.of(clause.head, frame ? this.frameOf(frame).variables : []));
    if (isCompound(atom, "=", 2)) return channel.parts[0]?.join(channel.parts[1]!);

    // The goals inside a connective have the variables of the clause in which it stands.
    const inner = goalsBroughtIn(node, node.parent, position);
    for (const { frame: branch } of inner) this.frameOf(branch, this.frameOf(goal.frame).variables);
    const called = inner.length === 1 ? inner[0]!.call.atom : undefined;
    if (procedure.kind !== "call" || called === undefined || !isAtom(called) || isCompound(atom, "^", 2))
      return;
    const [closure = channel, ...added] = isAtom(atom) ? channel.parts : [];
    if (added.length === 0) return closure.join(this.of(inner[0]!));
    const own = blanks(argumentsOf(called).length - added.length);
    closure.join(made(nameOf(called), own));
    this.of(inner[0]!).join(made(nameOf(called), [...own, ...added]));
  }
}

function blanks(length: number): Channel[] {
  return Array.from({ length }, () => new Channel());
}

/** The channel of an atom that was put together while running. */
function made(name: string, parts: Channel[]): Channel {
  return Channel.of(
    atomOf(
      name,
      parts.map((_, index) => new Variable("_", index)),
    ),
    parts,
  );
}
