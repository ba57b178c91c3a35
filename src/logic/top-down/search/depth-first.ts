import type { Conclusion } from "../../builtins/builtin";
import { LIMITS } from "../../limits";
import { stackOf } from "../../stack";
import type { Term } from "../../terms/term";
import { SLICE } from "../../work-meter";
import { catches, catchesAround } from "../catching";
import type { Assumptions } from "../declarations";
import type { Body, Goal } from "../goal";
import { KEEP_ALL, type Mark, type Resolution } from "../resolution";
import { flounderingGoal, select } from "../selection";
import { firstOf, NONE, restOf, type ClauseSet } from "../speed/small-index";
import { innerSearchOf, SubSearch } from "../sub-search";
import { ChoiceLog } from "./choices";
import { Stop } from "./endings";
import { floundered, stopAt } from "./interruptions";
import { MemoryCounter, tooMuchHeld } from "./memory-counter";

/** The effort of throwing a ball, with the message for the case that nothing catches it. */
const THROWING = 2000;

/** A goal with alternatives left to try; or, with a sub-search, one whose inner search is under way. */
class ChoicePoint implements Mark {
  subSearch: SubSearch | undefined = undefined;
  /** The journal's time when the goal was called. */
  calledAt = 0;

  constructor(
    readonly trail: number,
    readonly nextVariableId: number,
    readonly renamings: number,
    readonly length: number,
    readonly assumed: Assumptions,
    readonly body: Body,
    readonly goal: Goal,
    /** The next alternative; or, for a small predicate, the set of the clauses that are left. */
    readonly rest: number,
    readonly conclusion: Conclusion | undefined,
  ) {}
}

/** Depth-first search with backtracking, on an explicit stack. It keeps only its choices. */
export class DepthFirst {
  readonly log = new ChoiceLog();
  /** After an answer: the inequalities left over. */
  leftOver: Body = null;
  /** For a search of one branch of a tree: the earliest step that it has pruned, and the `catch` above it that a ball went to. */
  prunedTo = KEEP_ALL;
  thrownTo: number | undefined = undefined;
  private readonly stack = stackOf<ChoicePoint>();
  /** The choice points of the open inner searches, innermost last. */
  private readonly inner: ChoicePoint[] = [];
  private readonly first: Mark;
  /** The current answer clause's body, or undefined when the search must backtrack. */
  private body: Body | undefined;
  private nextCount: number;
  private looksAhead = false;

  constructor(
    private readonly resolution: Resolution,
    body: Body,
    /** Terms that the caller collects from this search's answers, which count as held by it. */
    private readonly collected: readonly Term[] = [],
  ) {
    this.body = body;
    this.first = resolution.mark();
    this.nextCount = resolution.bindings.effort + LIMITS.searchCells;
  }

  /** Searches for about one slice, and never past a total of steps. The bindings hold an answer until the next call. */
  advance(maxSteps = Infinity): "answer" | "exhausted" | "paused" {
    const { resolution, stack } = this;
    const { bindings } = resolution;
    // A bounded search must come to each cut-off that its tree shows, so it does not look ahead at guards.
    this.looksAhead = resolution.bound === KEEP_ALL && resolution.selectsLeftmost;
    const maxEffort = bindings.effort + SLICE;
    let { body } = this;
    let goal = body ?? stack.at(-1)?.goal ?? null;
    try {
      this.protect();
      if (bindings.effort >= this.nextCount) this.countMemory();
      while (resolution.steps < maxSteps && bindings.effort < maxEffort) {
        if (body === undefined) {
          if (stack.length === 0) break;
          const point = stack.pop()!;
          goal = point.goal;
          body = this.backtrack(point);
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
    if (body === undefined) return stack.length === 0 ? "exhausted" : "paused";
    return body === null && this.reachAnswer(null) ? "answer" : "paused";
  }

  /** Tries a newly selected goal, and gives the next body, or undefined if the search must backtrack. */
  private start(body: Body, goal: Goal): Body | undefined {
    const { resolution } = this;
    const { predicate, relation, searchesInside } = goal.call;
    if (predicate?.small !== undefined) {
      let clauses = predicate.small.candidates(goal);
      if (this.looksAhead && goal === body) clauses = predicate.passing(clauses, goal);
      return this.tryClauses(body, goal, clauses);
    }
    if (relation !== undefined) return this.take(body, goal, 0, undefined);
    if (searchesInside) return this.openInnerSearch(body, goal);
    if (resolution.journal) resolution.journal.calledAt = resolution.journal.clock;
    // A `catch` whose goal has left no choices can never be entered again.
    if (goal.call.hidden && this.stack.at(-1)?.length === goal.frame.cutTo) this.prune(goal.frame.cutTo);
    return this.tryAlternative(body, goal, resolution.nextAlternative(goal, 0), undefined);
  }

  /** Takes the first clause of a set that resolves, and only then leaves a choice point for the others. */
  private tryClauses(body: Body, goal: Goal, clauses: ClauseSet): Body | undefined {
    const { resolution } = this;
    if (restOf(clauses) !== 0) {
      const { bindings, length, assumed } = resolution;
      const { nextVariableId, renamings, trailedBelow } = bindings;
      const trail = bindings.trail.length;
      bindings.trailedBelow = nextVariableId;
      for (; restOf(clauses) !== 0; clauses = restOf(clauses)) {
        const next = resolution.resolve(body, goal, firstOf(clauses));
        if (next !== undefined) {
          this.log.record(length, firstOf(clauses));
          const rest = restOf(clauses);
          this.stack.push(
            new ChoicePoint(trail, nextVariableId, renamings, length, assumed, body, goal, rest, undefined),
          );
          return next;
        }
        if (resolution.pruneTo !== KEEP_ALL) return this.fail();
        bindings.undo(trail);
        bindings.nextVariableId = nextVariableId;
        bindings.renamings = renamings;
      }
      bindings.trailedBelow = trailedBelow;
    }
    return clauses === 0 ? undefined : this.take(body, goal, firstOf(clauses), undefined);
  }

  /** Tries one alternative, and leaves a choice point if there is another. */
  private tryAlternative(body: Body, goal: Goal, alternative: number, conclusion: Conclusion | undefined) {
    const { resolution } = this;
    if (alternative === NONE) return this.fail();
    const next = resolution.nextAlternative(goal, alternative + 1, conclusion);
    if (next !== NONE) this.leaveChoicePoint(body, goal, next, conclusion);
    return this.take(body, goal, alternative, conclusion);
  }

  private take(body: Body, goal: Goal, alternative: number, conclusion: Conclusion | undefined) {
    const { resolution } = this;
    this.log.record(resolution.length, alternative);
    const next = resolution.resolve(body, goal, alternative, conclusion);
    if (resolution.pruneTo !== KEEP_ALL) this.prune(resolution.pruneTo);
    return next;
  }

  /** Gives up on a goal, and on the alternatives that a cut-off has taken with it. */
  private fail(): undefined {
    this.prune(this.resolution.pruneTo);
    return undefined;
  }

  private leaveChoicePoint(body: Body, goal: Goal, rest: number, conclusion?: Conclusion): ChoicePoint {
    const { bindings, length, assumed } = this.resolution;
    const { trail, nextVariableId, renamings } = bindings;
    const point = new ChoicePoint(
      trail.length,
      nextVariableId,
      renamings,
      length,
      assumed,
      body,
      goal,
      rest,
      conclusion,
    );
    point.calledAt = this.resolution.journal?.calledAt ?? 0;
    this.stack.push(point);
    bindings.trailedBelow = nextVariableId;
    return point;
  }

  private backtrack(point: ChoicePoint): Body | undefined {
    const { resolution } = this;
    const { body, goal, rest, subSearch } = point;
    resolution.restore(point);
    this.protect();
    if (goal.call.predicate?.small !== undefined) return this.tryClauses(body, goal, rest);
    if (resolution.journal) resolution.journal.calledAt = point.calledAt;
    if (!subSearch) return this.tryAlternative(body, goal, rest, point.conclusion);
    this.inner.pop();
    const conclusion = subSearch.conclude();
    return this.tryAlternative(body, goal, resolution.nextAlternative(goal, 0, conclusion), conclusion);
  }

  /** Takes a ball back to the nearest `catch` that catches it, and gives the recovery. Throws anything else on. */
  private recover(thrower: Goal, stop: unknown): Body | undefined {
    const { resolution } = this;
    if (!(stop instanceof Stop) || stop.ball === undefined) throw stop;
    resolution.bindings.effort += THROWING;
    for (let goal: Goal | undefined = thrower; goal; goal = this.leaveInnerSearch()) {
      for (const step of catchesAround(resolution, goal)) {
        if (step < this.first.length) {
          this.thrownTo = step;
          throw stop;
        }
        this.prune(step + 1);
        const point = this.stack.pop()!;
        resolution.restore(point);
        this.protect();
        if (!catches(resolution, point.goal, stop.ball)) continue;
        resolution.ball = stop.ball;
        return this.take(point.body, point.goal, 1, undefined);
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
    const point = this.leaveChoicePoint(body, goal, 0);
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
    if (point && !point.subSearch!.collect()) this.prune(point.length + 1);
    return !point;
  }

  /** Drops the alternatives of a step and of all later ones. */
  private prune(step: number): void {
    const { stack } = this;
    while (stack.length > 0 && stack[stack.length - 1]!.length >= step) stack.pop();
    if (step < this.prunedTo) this.prunedTo = step;
    this.resolution.pruneTo = KEEP_ALL;
    this.protect();
  }

  /** Has bindings trailed for just those variables that backtracking can return to. */
  private protect(): void {
    const { stack } = this;
    this.resolution.bindings.trailedBelow =
      stack.length > 0 ? stack[stack.length - 1]!.nextVariableId : this.first.nextVariableId;
  }

  private countMemory(): void {
    const { bindings, length } = this.resolution;
    const counter = new MemoryCounter();
    counter.cells += 2 * this.stack.length + (length >> 3);
    counter.addBody(this.body ?? null);
    counter.addTerms(bindings.trail);
    counter.addTerms(this.collected);
    for (const { body, conclusion, subSearch } of this.stack) {
      counter.addBody(body);
      counter.addTerms(subSearch?.copies ?? conclusion?.candidates ?? []);
    }
    if (counter.overLimit) throw tooMuchHeld();
    // No cell is made without effort, so the limit cannot be passed by much before the next count.
    this.nextCount = bindings.effort + Math.max(LIMITS.searchCells - counter.cells, counter.cells / 2);
  }
}
