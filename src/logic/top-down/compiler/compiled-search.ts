import { argumentsOf, atomOf, dereference, isAtom, isCompound, nameOf, type Term } from "../../terms/term";
import type { Body, Goal } from "../goal";
import type { Predicate } from "../predicate";
import type { Resolution } from "../resolution";
import type { ChoicePoint, ChoiceStack } from "../search/choice-stack";
import type { ChoiceLog } from "../search/choices";
import type { DepthFirst } from "../search/depth-first";
import { instance } from "../speed/head-matching";
import type { Compiler } from "./compiler";

/** Takes one step or more, and gives the next body, or undefined if the search must backtrack. */
export type PredicateCode = (
  search: CompiledSearch,
  /** The goals after the call. */
  next: Body,
  /** The call's goal; or, if that was not built, the last one that was built on the way to it. */
  from: Goal,
  /** After backtracking: the choice point that this code left, which holds the arguments. */
  point: ChoicePoint | undefined,
  ...args: Term[]
) => Body | undefined;

/** The same for one clause of a large predicate. */
export type ClauseCode = (
  search: CompiledSearch,
  next: Body,
  from: Goal,
  args: readonly Term[],
) => Body | undefined;

/** The same for the first goal of a body. It gives that goal back if it leaves it to the plain step. */
export type GoalCode = (search: CompiledSearch, goal: Goal) => Body | undefined;

/** The most steps that compiled functions take before they return. They call each other, so this bounds the host's stack. */
const MOST_STEPS = 200;

/** The part of a depth-first search that runs compiled code. It shares the search's stack and log. */
export class CompiledSearch {
  readonly resolution: Resolution;
  readonly stack: ChoiceStack;
  readonly log: ChoiceLog;
  /** The effort at which code must start no further step. A step costs 2 or more, so this bounds the steps too. */
  until = 0;
  /** For `call`: the predicate of each name, by its number of arguments. Null is one that cannot have code. */
  private readonly callees = new Map<string, (Predicate | null)[]>();

  constructor(
    readonly compiler: Compiler,
    { resolution, stack, log }: DepthFirst,
  ) {
    this.resolution = resolution;
    this.stack = stack;
    this.log = log;
  }

  /** Searches on from a body, until it reaches a limit or needs the plain step, and gives the body that it has come to. */
  advance(body: Body | undefined, maxSteps: number, maxEffort: number): Body | undefined {
    const { resolution, stack } = this;
    const { bindings } = resolution;
    while (body !== null && resolution.steps < maxSteps && bindings.effort < maxEffort) {
      const steps = resolution.steps + MOST_STEPS < maxSteps ? MOST_STEPS : maxSteps - resolution.steps;
      this.until = Math.min(bindings.effort + 2 * steps, maxEffort);
      if (body === undefined) {
        const code = stack.top?.code;
        if (code === undefined) break;
        const point = stack.backtrack();
        body = code(this, point.body, point.goal, point);
      } else {
        const { code } = body.call;
        const next: Body | undefined = code !== undefined ? code(this, body) : this.start(body);
        if (next === body) break;
        body = next;
      }
    }
    return body;
  }

  /** Counts a step that has succeeded, and logs its choice. */
  countStep(alternative: number): void {
    this.log.record(this.resolution.length++, alternative);
    this.resolution.steps++;
  }

  /** Takes a goal that has no code of its own yet, or gives it back. */
  private start(goal: Goal): Body | undefined {
    const { compiler, resolution } = this;
    const { call } = goal;
    if (call.procedure.kind === "call") return this.callThrough(goal);
    const callee = call.predicate && compiler.predicateCode(resolution, call.predicate);
    const code = compiler.goalCode(resolution, call);
    if (code) return code(this, goal);
    return callee ? this.enter(callee, goal, this.argumentsOf(goal)) : goal;
  }

  /** Takes the step on `call(G, …)` or a variable, and goes on into the code for G's predicate with no goal built. */
  private callThrough(goal: Goal): Body | undefined {
    const { bindings } = this.resolution;
    const { atom } = goal.call;
    if (isCompound(atom, "^", 2) || isCompound(atom, ":", 2) || bindings.effort + 2 >= this.until)
      return goal;
    const [first, ...added] = this.argumentsOf(goal);
    const closure = dereference(first!);
    if (!isAtom(closure) || isCompound(closure, ":", 2)) return goal;
    const args = [...argumentsOf(closure), ...added];
    const predicate = this.calleeOf(nameOf(closure), args, goal);
    if (!predicate?.code || (predicate.inLibrary && !goal.frame.within)) return goal;
    bindings.effort += 2;
    this.countStep(0);
    return this.enter(predicate.code, goal, args);
  }

  private calleeOf(name: string, args: readonly Term[], goal: Goal): Predicate | null {
    const { length } = args;
    let known = this.callees.get(name);
    if (!known) this.callees.set(name, (known = []));
    if (known[length] === undefined) {
      const [call, ...others] = this.resolution.program.callsOf(atomOf(name, args), goal.call.origin, true);
      known[length] = others.length === 0 ? (call!.predicate ?? null) : null;
    }
    return known[length];
  }

  private enter(code: PredicateCode, goal: Goal, args: readonly Term[]): Body | undefined {
    return code(this, goal.next, goal, undefined, ...args);
  }

  private argumentsOf({ call, frame }: Goal): readonly Term[] {
    if (call.builtAtRunTime && isAtom(call.atom)) return argumentsOf(call.atom);
    return call.args.map((pattern) => instance(pattern, frame.values, this.resolution.bindings));
  }
}
