import type { Bindings } from "../terms/bindings";
import { dereference, type Term } from "../terms/term";
import type { Call } from "./call";
import { instances } from "./speed/head-matching";
import { MET } from "./speed/pattern";
import { rename, type Values } from "./renaming";

/** One use of a clause, or of a branch of a connective: what the goals that it brought in have in common. */
export class Frame {
  /** The last count of a search's memory that included it. */
  visitor: object | undefined = undefined;

  constructor(
    readonly values: Values,
    /** The number of the step that made it. Steps are numbered from 0; the query is before them all. */
    readonly step: number,
    /** How far down the proof tree its goals are. The query's are at 1. */
    readonly depth: number,
    /** A cut among its goals drops the alternatives of this step and of all later ones. */
    readonly cutTo: number,
    /** The library goal, as the user wrote it, that this is inside. */
    readonly within: Goal | undefined,
    /** The goal that it replaced. Kept only if a question may need its "why", since it keeps much else alive. */
    readonly parent: Goal | undefined,
  ) {}
}

/** The arguments of a call, as an index reads them. */
export interface Outlined {
  /** As much of an argument as an index needs: a dereferenced term that has its outermost symbol. */
  outline(position: number): Term;
}

/** A renamed atom in the body of an answer clause, linked to the next. */
export class Goal implements Outlined {
  constructor(
    readonly call: Call,
    readonly frame: Frame,
    readonly next: Body,
  ) {}

  /** The renamed atom. */
  atom(bindings: Bindings): Term {
    return this.call.builtAtRunTime ? this.call.atom : rename(this.call.atom, this.frame.values, bindings);
  }

  /** The renamed atom's arguments. */
  arguments(bindings: Bindings): readonly Term[] {
    return instances(this.call.args, this.frame.values, bindings);
  }

  outline(position: number): Term {
    const pattern = this.call.args[position]!;
    return dereference(pattern.kind === MET ? this.frame.values[pattern.number]! : pattern.term);
  }
}

/** The body of an answer clause. Null is the empty body. Bodies never change, so derivations share their tails. */
export type Body = Goal | null;

/** The goals of one frame, in front of a body. */
export function prepend(calls: readonly Call[], frame: Frame, rest: Body): Body {
  for (let i = calls.length - 1; i >= 0; i--) rest = new Goal(calls[i]!, frame, rest);
  return rest;
}

/** These goals, in front of another body than the one that they are linked to. */
export function relink(goals: readonly Goal[], rest: Body): Body {
  return goals.reduceRight((next, { call, frame }) => new Goal(call, frame, next), rest);
}

/** The goals of a body, up to but without one of them. */
export function goalsOf(body: Body, before: Body = null): Goal[] {
  const goals: Goal[] = [];
  for (let goal = body; goal !== null && goal !== before; goal = goal.next) goals.push(goal);
  return goals;
}
