import type { Conclusion } from "../../builtins/builtin";
import { LIMITS } from "../../limits";
import type { Term } from "../../terms/term";
import { SLICE } from "../../work-meter";
import { catches, catchesAround } from "../catching";
import type { CompiledSearch } from "../compiler/compiled-search";
import type { Body, Goal } from "../goal";
import { KEEP_ALL, type Resolution } from "../resolution";
import { flounderingGoal, select } from "../selection";
import { NONE } from "../speed/small-index";
import { innerSearchOf, SubSearch } from "../sub-search";
import { ChoiceStack, type ChoicePoint } from "./choice-stack";
import { ChoiceLog } from "./choices";
import { Stop } from "./endings";
import { floundered, stopAt } from "./interruptions";
import { MemoryCounter } from "./memory-counter";

/** The effort of throwing a ball, with the message for the case that nothing catches it. */
const THROWING = 2000;

/** Depth-first search with backtracking, on an explicit stack. It keeps only its choices. */
export class DepthFirst {
  readonly log = new ChoiceLog();
  readonly stack: ChoiceStack;
  /** After an answer: the inequalities left over. */
  leftOver: Body = null;
  /** For a search of one branch of a tree: the `catch` above it that a ball went to. */
  thrownTo: number | undefined = undefined;
  /** The choice points of the open inner searches, innermost last. */
  private readonly inner: ChoicePoint[] = [];
  /** The current answer clause's body, or undefined when the search must backtrack. */
  private body: Body | undefined;
  private nextCount: number;
  /** If there is one, it takes the steps that it has code for. They are the steps that this class would take. */
  private compiled: CompiledSearch | undefined = undefined;

  constructor(
    readonly resolution: Resolution,
    body: Body,
    /** Terms that the caller collects from this search's answers, which count as held by it. */
    private readonly collected: readonly Term[] = [],
  ) {
    this.body = body;
    this.stack = new ChoiceStack(resolution);
    this.nextCount = resolution.bindings.effort + LIMITS.searchCells;
  }

  /** Searches for about one slice, and never past a total of steps. The bindings hold an answer until the next call. */
  advance(maxSteps = Infinity): "answer" | "exhausted" | "paused" {
    const { resolution, stack } = this;
    const { bindings } = resolution;
    const compiled = (this.compiled ??= resolution.program.compiler?.speedUp(this));
    const maxEffort = bindings.effort + SLICE;
    let { body } = this;
    let goal = body ?? stack.top?.goal ?? null;
    try {
      stack.protect();
      if (bindings.effort >= this.nextCount) this.countMemory();
      for (;;) {
        if (compiled) body = compiled.advance(body, maxSteps, maxEffort);
        if (resolution.steps >= maxSteps || bindings.effort >= maxEffort) break;
        if (body === undefined) {
          if (!stack.top) break;
          goal = stack.top.goal;
          body = this.retry(stack.backtrack());
        } else if ((goal = select(resolution, body)) !== null) body = this.start(body, goal);
        else if (this.reachAnswer(body)) return "answer";
        else body = undefined;
      }
      this.body = body;
    } catch (thrown) {
      if (!goal) throw thrown;
      body = this.body = this.recover(goal, stopAt(resolution, goal, thrown));
    }
    // An outcome that takes no further step is not kept waiting by the limit.
    if (body === undefined) return stack.top ? "paused" : "exhausted";
    return body === null && this.reachAnswer(null) ? "answer" : "paused";
  }

  /** Tries a newly selected goal, and gives the next body, or undefined if the search must backtrack. */
  private start(body: Body, goal: Goal): Body | undefined {
    const { resolution, stack } = this;
    if (goal.call.searchesInside) return this.openInnerSearch(body, goal);
    if (resolution.journal) resolution.journal.calledAt = resolution.journal.clock;
    // A `catch` whose goal has left no choices can never be entered again.
    if (goal.call.hidden && stack.top?.length === goal.frame.cutTo) stack.prune(goal.frame.cutTo);
    return this.tryAlternative(body, goal, this.nextAlternative(body, goal, 0));
  }

  /** Goes on from a choice point that the search has come back to. */
  private retry({ body, goal, rest, conclusion, subSearch, calledAt }: ChoicePoint): Body | undefined {
    const { journal } = this.resolution;
    if (journal) journal.calledAt = calledAt;
    if (!subSearch) return this.tryAlternative(body, goal, rest, conclusion);
    this.inner.pop();
    const concluded = subSearch.conclude();
    return this.tryAlternative(body, goal, this.nextAlternative(body, goal, 0, concluded), concluded);
  }

  /** Tries one alternative, and leaves a choice point if there is another. */
  private tryAlternative(body: Body, goal: Goal, alternative: number, conclusion?: Conclusion) {
    const { resolution, stack } = this;
    let next: Body | undefined;
    if (alternative !== NONE) {
      const rest = this.nextAlternative(body, goal, alternative + 1, conclusion);
      if (rest !== NONE) stack.push(body, goal, rest).conclusion = conclusion;
      next = this.take(body, goal, alternative, conclusion);
    }
    if (resolution.pruneTo !== KEEP_ALL) stack.prune(resolution.pruneTo);
    return next;
  }

  /** The first alternative, from this number on, that is worth trying and that no guard rules out; or NONE. */
  private nextAlternative(body: Body, goal: Goal, from: number, conclusion?: Conclusion): number {
    const { resolution } = this;
    // A bounded search must come to each cut-off that its tree shows, so it does not look ahead at guards.
    const looksAhead = goal === body && resolution.bound === KEEP_ALL && resolution.selectsLeftmost;
    const { predicate } = goal.call;
    return looksAhead && predicate
      ? predicate.nextPassing(goal, from)
      : resolution.nextAlternative(goal, from, conclusion);
  }

  private take(body: Body, goal: Goal, alternative: number, conclusion?: Conclusion): Body | undefined {
    const { resolution } = this;
    this.log.record(resolution.length, alternative);
    return resolution.resolve(body, goal, alternative, conclusion);
  }

  /** Takes a ball back to the nearest `catch` that catches it, and gives the recovery. Throws anything else on. */
  private recover(thrower: Goal, stop: unknown): Body | undefined {
    const { resolution, stack } = this;
    if (!(stop instanceof Stop) || stop.ball === undefined) throw stop;
    resolution.bindings.effort += THROWING;
    for (let goal: Goal | undefined = thrower; goal; goal = this.leaveInnerSearch()) {
      for (const step of catchesAround(resolution, goal)) {
        if (step < stack.first.length) {
          this.thrownTo = step;
          throw stop;
        }
        stack.prune(step + 1);
        const point = stack.backtrack();
        if (!catches(resolution, point.goal, stop.ball)) continue;
        resolution.ball = stop.ball;
        return this.take(point.body, point.goal, 1);
      }
    }
    throw stop;
  }

  /** Gives up the innermost inner search, and gives the goal that opened it. */
  private leaveInnerSearch(): Goal | undefined {
    const point = this.inner.pop();
    point?.subSearch!.abandon();
    return point?.goal;
  }

  private openInnerSearch(body: Body, goal: Goal): Body {
    const { resolution } = this;
    const plan = innerSearchOf(resolution, goal, goal.arguments(resolution.bindings))!;
    const point = this.stack.push(body, goal, 0);
    point.subSearch = new SubSearch(resolution, plan, body, goal);
    this.inner.push(point);
    return point.subSearch.body;
  }

  /** Deals with a body in which nothing can be selected, and says whether it answers the outermost search. */
  private reachAnswer(body: Body): boolean {
    const stuck = flounderingGoal(body);
    if (stuck) throw floundered(this.resolution, stuck);
    this.body = undefined;
    this.leftOver = body;
    const point = this.inner.at(-1);
    if (point && !point.subSearch!.collect()) this.stack.prune(point.length + 1);
    return !point;
  }

  private countMemory(): void {
    const { bindings, length } = this.resolution;
    const counter = new MemoryCounter(bindings.trailedBelow);
    counter.add("steps", length >> 3);

    counter.addBody(this.body ?? null);
    counter.addTerms("terms", bindings.trail);
    counter.addTerms("answers", this.collected);
    for (const { body, conclusion, subSearch, args } of this.stack.points) {
      counter.add("choices", args ? 4 : 2);
      counter.addBody(body, "choices");
      counter.addTerms("answers", subSearch?.copies ?? conclusion?.candidates ?? []);
      counter.addTerms("terms", args ?? []);
    }
    if (counter.overLimit) throw counter.error();
    // No cell is made without effort, so the limit cannot be passed by much before the next count.
    this.nextCount = bindings.effort + Math.max(LIMITS.searchCells - counter.cells, counter.cells / 2);
  }
}
