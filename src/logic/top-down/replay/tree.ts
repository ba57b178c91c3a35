import type { Conclusion } from "../../builtins/builtin";
import type { Query } from "../../knowledge-base/knowledge-base";
import { LIMITS } from "../../limits";
import type { Task } from "../../task";
import { TRAIL_ALL } from "../../terms/bindings";
import { SLICE } from "../../work-meter";
import { goalsOf, type Goal } from "../goal";
import type { Program } from "../program";
import { KEEP_ALL, Resolution } from "../resolution";
import type { Choice } from "../search/choices";
import { consistencyOf } from "../search/consistency";
import { DepthFirst } from "../search/depth-first";
import { Stop } from "../search/endings";
import { floundered, stopAt } from "../search/interruptions";
import { flounderingGoal, isWaiting, libraryGoal, select } from "../selection";
import type { SearchSettings } from "../settings";
import { NONE } from "../speed/small-index";
import { begin, resolutionFor, type OuterContext, type Start } from "../start";
import { innerSearchOf, SubSearch } from "../sub-search";
import { Node, type Step, type Thrown } from "./node";
import { Timeline } from "./timeline";
import { catches, catchesAround } from "../catching";
import { effectOf } from "../../builtins/descriptions";
import type { Term } from "../../terms/term";

const CONSISTENCY_SLICES = 100;

/** How a tree is shown. */
export interface TreeOptions {
  /** Show the steps inside library predicates, instead of folding each call into one. */
  readonly openLibrary?: boolean;
  readonly outerContext?: OuterContext;
  /** For an inner search, the goal that opened it. */
  readonly outer?: { readonly tree: SearchTree; readonly node: Node; readonly goal: Goal };
}

/**
 * The SLD tree of a query, made a node at a time through the same step as the search itself.
 * One set of bindings serves all nodes: visiting a node undoes and redoes steps until they are that node's.
 * Methods visit what they need, and throw a Stop at an error or a question.
 */
export class SearchTree {
  readonly resolution: Resolution;
  readonly start: Start;
  readonly root: Node;
  readonly timeline: Timeline = new Timeline(this);
  private current: Node;
  private readonly inside: number;
  private nextPause = SLICE;
  private visits = 0;
  /** What the inner searches that have run stand for, so that each runs once for all of its alternatives. */
  private readonly conclusions = new WeakMap<
    Node,
    { goal: Goal; conclusion: Conclusion; mark: Node["mark"]; time: number }
  >();

  constructor(
    program: Program,
    readonly query: Query,
    settings: SearchSettings,
    readonly options: TreeOptions = {},
  ) {
    this.resolution = options.outer
      ? new Resolution(program, settings, options.outer.tree.resolution.journal)
      : resolutionFor(program, query, settings);
    this.resolution.watched = true;
    this.start = begin(this.resolution, query, options.outerContext);
    this.inside = this.resolution.inside;
    this.root = this.current = this.settle(
      new Node(undefined, undefined, this.start.body, this.resolution.mark(), KEEP_ALL),
    );
  }

  /** Whether the search stops at its first answer, as a negation's inner search does. */
  get firstOnly(): boolean {
    return this.options.outerContext?.firstOnly ?? false;
  }

  /** Makes the bindings those of a node, so that its terms can be read. */
  visit(node: Node): void {
    const { resolution } = this;
    const { bindings } = resolution;
    const redo: Node[] = [];
    let [from, to] = [this.current, node];
    while (from !== to) {
      if (from.length > to.length) from = from.parent!;
      else to = redo[redo.push(to) - 1]!.parent!;
      bindings.effort++;
    }
    bindings.undo(from.mark.trail);
    bindings.trailedBelow = TRAIL_ALL;
    for (let i = redo.length - 1; i >= 0; i--) {
      const { bound, values } = redo[i]!.step!;
      for (let j = 0; j < bound.length; j++) bindings.bind(bound[j]!, values[j]!);
    }
    resolution.restore(node.mark);
    resolution.inside = this.inside;
    resolution.pruneTo = KEEP_ALL;
    if (resolution.journal && node.time !== undefined)
      resolution.journal.clock = resolution.journal.calledAt = node.time;
    this.current = node;
    this.visits++;
  }

  /** Whether a node is an answer. Throws if only goals that wait are left, and they are not all inequalities. */
  isAnswer(node: Node): boolean {
    if (node.selected) return false;
    const stuck = flounderingGoal(node.body);
    if (!stuck) return true;
    this.visit(node);
    throw floundered(this.resolution, stuck);
  }

  /** Whether an answer's assumptions are soon found to prove `false`, so that the search sets it aside. */
  isInconsistent(node: Node): boolean {
    this.visit(node);
    const check = consistencyOf(this.resolution, this.query);
    let next = check.next();
    for (let slices = 0; !next.done && slices < CONSISTENCY_SLICES; slices++) next = check.next();
    return next.value === "inconsistent";
  }

  /** Whether a goal of a node has to wait, and so cannot be selected. */
  isWaiting(node: Node, goal: Goal): boolean {
    this.visit(node);
    return isWaiting(this.resolution, goal);
  }

  /** The child by the first alternative in a range that succeeds, for the rule's selection or for another goal. */
  *child(node: Node, from = 0, last = Infinity, goal = node.selected): Task<Node | undefined> {
    if (!goal) return undefined;
    const { resolution } = this;
    if (resolution.journal && needsTime(goal) && (yield* this.timeline.timeAt(node)) === undefined) {
      node.unreached = true;
      return undefined;
    }
    try {
      for (let next = from; next <= last; next++) {
        if (this.due()) yield;
        const conclusion = yield* this.conclusionAt(node, goal);
        next = resolution.nextAlternative(goal, next, conclusion);
        if (
          next !== NONE &&
          next <= last &&
          needsTurn(goal, next) &&
          !(yield* this.awaitTurn(node, goal, next))
        )
          break;
        const child = next === NONE || next > last ? undefined : this.attempt(node, goal, next, conclusion);
        if (child) return child;
        if (resolution.pruneTo !== KEEP_ALL) [node.cutOff, node.abandonTo] = [true, resolution.pruneTo];
        if (next === NONE || node.cutOff) break;
      }
      return undefined;
    } catch (thrown) {
      const stop = stopAt(resolution, goal, thrown);
      node.thrown =
        stop instanceof Stop && stop.ball !== undefined ? this.caught(node, goal, stop.ball) : undefined;
      if (!node.thrown) throw stop;
      node.abandonTo = node.thrown.caughtAt ? node.thrown.caughtAt.length + 1 : 0;
      return undefined;
    }
  }

  /** Replays choices, as far as they can be followed and a tree may hold them. A step may be given a limit on its effort. */
  *follow(choices: readonly Choice[], from = this.root, stepEffort = Infinity): Task<Node> {
    let node = from;
    for (const choice of choices) {
      const [alternative, position] = typeof choice === "number" ? [choice] : choice;
      const goal = position === undefined ? node.selected : goalsOf(node.body)[position];
      if (!goal || (position !== undefined && this.isWaiting(node, goal)) || node.length >= LIMITS.treeNodes)
        break;
      if (!Number.isInteger(alternative) || alternative < 0) break;
      try {
        const child = yield* this.within(stepEffort, this.child(node, alternative, alternative, goal));
        if (!child) break;
        node = child;
      } catch (thrown) {
        // Choices from a link, or from before an edit, may lead to an error or a question.
        if (thrown instanceof Stop) break;
        throw thrown;
      }
    }
    return node;
  }

  /** Runs a task on this tree, and gives it up with undefined once it has taken so much effort. */
  *within<Result>(effort: number, task: Task<Result>): Task<Result | undefined> {
    const { bindings } = this.resolution;
    for (const maxEffort = bindings.effort + effort; ; yield) {
      const next = task.next();
      if (next.done) return next.value;
      if (bindings.effort > maxEffort) return undefined;
    }
  }

  /** Whether a long computation on this tree should yield now. */
  due(): boolean {
    const { bindings } = this.resolution;
    if (bindings.effort < this.nextPause) return false;
    this.nextPause = bindings.effort + SLICE;
    return true;
  }

  /** Hands back control in the middle of a search, and says whether nobody has used the bindings meanwhile. */
  *pause(): Task<boolean> {
    const { visits } = this;
    const { journal } = this.resolution;
    const clock = journal?.clock ?? 0;
    yield;
    // The trees of inner searches share the journal.
    if (journal) journal.clock = clock;
    return this.visits === visits;
  }

  /** Visits a node as it is when the search comes to one of its alternatives, and says whether it ever does. */
  private *awaitTurn(node: Node, goal: Goal, alternative: number): Task<boolean> {
    const { resolution } = this;
    if (resolution.journal && (yield* this.timeline.timeAt(node)) === undefined) return false;
    const turn = yield* this.timeline.turnOf(node, goal, alternative);
    this.visit(node);
    if (resolution.journal && turn) resolution.journal.clock = turn.time;
    resolution.ball = turn?.ball;
    return turn !== undefined;
  }

  /** Where a ball that a goal of a node throws is caught, if it is. */
  private caught(node: Node, goal: Goal, ball: Term): Thrown | undefined {
    let caughtAt = node;
    for (const step of catchesAround(this.resolution, goal)) {
      while (caughtAt.length > step) caughtAt = caughtAt.parent!;
      this.visit(caughtAt);
      if (catches(this.resolution, caughtAt.selected!, ball)) return { ball, caughtAt };
    }
    const { outer } = this.options;
    return outer?.tree.caught(outer.node, outer.goal, ball) && { ball, caughtAt: undefined };
  }

  /** Visits a node and gives the conclusion of a goal's inner search, if it has one. */
  *conclusionAt(node: Node, goal: Goal): Task<Conclusion | undefined> {
    const { resolution } = this;
    this.visit(node);
    if (!goal.call.searchesInside) return undefined;
    const known = this.conclusions.get(node);
    if (known?.goal === goal) {
      resolution.restore(known.mark);
      if (resolution.journal) resolution.journal.clock = known.time;
      return known.conclusion;
    }
    resolution.output = "";
    const plan = innerSearchOf(resolution, goal, goal.arguments(resolution.bindings))!;
    const before = resolution.mark();
    const subSearch = new SubSearch(resolution, plan, node.body, goal);
    const search = new DepthFirst(resolution, subSearch.body, subSearch.copies);
    for (let outcome = search.advance(); outcome !== "exhausted"; outcome = search.advance()) {
      if (outcome === "answer" && !subSearch.collect()) break;
      // If someone else has used the bindings meanwhile, the inner search starts again.
      if (this.due() && !(yield* this.pause())) return yield* this.conclusionAt(node, goal);
    }
    resolution.restore(before);
    resolution.bindings.trailedBelow = TRAIL_ALL;
    const conclusion = subSearch.conclude();
    this.conclusions.set(node, {
      goal,
      conclusion,
      mark: resolution.mark(),
      time: resolution.journal?.clock ?? 0,
    });
    return conclusion;
  }

  private attempt(parent: Node, goal: Goal, alternative: number, conclusion?: Conclusion): Node | undefined {
    const { resolution } = this;
    resolution.frame = undefined;
    resolution.output = "";
    resolution.bindings.effort += 30;
    const { journal } = resolution;
    const before = goal.call.searchesInside && alternative === 0 ? parent.time : journal?.clock;
    const body = resolution.resolve(parent.body, goal, alternative, conclusion);
    if (body === undefined) return undefined;
    const bound = resolution.bindings.trail.slice(parent.mark.trail);
    const position = goal === parent.body ? 0 : goalsOf(parent.body, goal).length;
    const { procedure } = goal.call;
    const step: Step = {
      goal,
      position,
      alternative,
      choice: goal === parent.selected ? alternative : [alternative, position],
      clause: procedure.kind === "clauses" ? resolution.clauseOf(procedure, alternative) : undefined,
      frame: resolution.frame,
      bound,
      values: bound.map(({ value }) => value!),
      output: resolution.output,
      cutTo: resolution.pruneTo,
      times: journal && before !== journal.clock ? [before!, journal.clock] : undefined,
    };
    const cutTo = Math.min(resolution.pruneTo, parent.folded ? parent.cutTo : KEEP_ALL);
    const child = new Node(parent, step, body, resolution.mark(), cutTo);
    // A step that moved the clock was taken at its true time. The time of any other is worked out when it is needed.
    child.time = step.times?.[1];
    return (this.current = this.settle(child));
  }

  /** Works out what a new node selects, while the bindings are its own. */
  private settle(node: Node): Node {
    const { resolution } = this;
    const { step, body } = node;
    // Only a step in a library predicate can be followed by another, wherever in the body a student began it.
    const inLibrary =
      step && (step.frame?.within ?? step.goal.frame.within ?? (node.parent?.folded || undefined));
    const unfinished = inLibrary && libraryGoal(resolution, goalsNear(node));
    const next = select(resolution, body);
    node.selected = unfinished && next && !next.call.mayWait ? unfinished : next;
    node.folded = !!node.selected?.call.hidden || (!!unfinished && !this.options.openLibrary);
    return node;
  }
}

/** Whether what a goal does may depend on the journal. */
function needsTime({ call: { procedure, searchesInside } }: Goal): boolean {
  if (procedure.kind === "clauses") return procedure.dynamic !== undefined;
  return (
    searchesInside ||
    procedure.kind === "test" ||
    procedure.kind === "choices" ||
    procedure.kind === "rewrite"
  );
}

/** Whether an alternative depends on what happened below the ones before it, as those of `catch` and `retract` do. */
function needsTurn({ call: { procedure, atom } }: Goal, alternative: number): boolean {
  return procedure.kind === "catch"
    ? alternative > 0
    : procedure.kind === "choices" && effectOf(atom) === "state";
}

/** The goals up to the first one, beyond the place of the last step, that cannot be waiting. */
function goalsNear({ body, step }: Node): Goal[] {
  const goals: Goal[] = [];
  for (let goal = body; goal !== null; goal = goal.next)
    if (goals.push(goal) > step!.position && !goal.call.mayWait) break;
  return goals;
}
