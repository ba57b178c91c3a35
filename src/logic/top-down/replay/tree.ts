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
import { begin, type OuterContext, type Start } from "../start";
import { innerSearchOf, SubSearch } from "../sub-search";
import { Node, type Step } from "./node";

const CONSISTENCY_SLICES = 100;

/** How a tree is shown. */
export interface TreeOptions {
  /** Show the steps inside library predicates, instead of folding each call into one. */
  readonly openLibrary?: boolean;
  readonly outerContext?: OuterContext;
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
  private current: Node;
  private readonly inside: number;
  private nextPause = SLICE;
  private visits = 0;
  /** What the inner searches that have run stand for, so that each runs once for all of its alternatives. */
  private readonly conclusions = new WeakMap<
    Node,
    { goal: Goal; conclusion: Conclusion; mark: Node["mark"] }
  >();

  constructor(
    program: Program,
    readonly query: Query,
    settings: SearchSettings,
    readonly options: TreeOptions = {},
  ) {
    this.resolution = new Resolution(program, settings);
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
    try {
      for (let next = from; next <= last; next++) {
        if (this.due()) yield;
        const conclusion = yield* this.conclusionAt(node, goal);
        next = resolution.nextAlternative(goal, next, conclusion);
        const child = next === NONE || next > last ? undefined : this.attempt(node, goal, next, conclusion);
        if (child) return child;
        if (resolution.pruneTo !== KEEP_ALL) [node.cutOff, node.abandonTo] = [true, resolution.pruneTo];
        if (next === NONE || node.cutOff) break;
      }
      return undefined;
    } catch (thrown) {
      throw stopAt(resolution, goal, thrown);
    }
  }

  /** Replays choices, as far as they can be followed and a tree may hold them. */
  *follow(choices: readonly Choice[], from = this.root): Task<Node> {
    let node = from;
    for (const choice of choices) {
      const [alternative, position] = typeof choice === "number" ? [choice] : choice;
      const goal = position === undefined ? node.selected : goalsOf(node.body)[position];
      if (!goal || (position !== undefined && this.isWaiting(node, goal)) || node.length >= LIMITS.treeNodes)
        break;
      if (!Number.isInteger(alternative) || alternative < 0) break;
      try {
        const child = yield* this.child(node, alternative, alternative, goal);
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

  /** Whether a long computation on this tree should yield now. */
  due(): boolean {
    const { bindings } = this.resolution;
    if (bindings.effort < this.nextPause) return false;
    this.nextPause = bindings.effort + SLICE;
    return true;
  }

  /** Visits a node and gives the conclusion of a goal's inner search, if it has one. */
  private *conclusionAt(node: Node, goal: Goal): Task<Conclusion | undefined> {
    const { resolution } = this;
    this.visit(node);
    if (!goal.call.searchesInside) return undefined;
    const known = this.conclusions.get(node);
    if (known?.goal === goal) {
      resolution.restore(known.mark);
      return known.conclusion;
    }
    const plan = innerSearchOf(resolution, goal, goal.arguments(resolution.bindings))!;
    const before = resolution.mark();
    const subSearch = new SubSearch(resolution, plan, node.body, goal);
    const search = new DepthFirst(resolution, subSearch.body, subSearch.copies);
    for (let outcome = search.advance(); outcome !== "exhausted"; outcome = search.advance()) {
      if (outcome === "answer" && !subSearch.collect()) break;
      if (!this.due()) continue;
      const { visits } = this;
      yield;
      // Someone else has used the bindings meanwhile, so the inner search starts again.
      if (this.visits !== visits) return yield* this.conclusionAt(node, goal);
    }
    resolution.restore(before);
    resolution.bindings.trailedBelow = TRAIL_ALL;
    const conclusion = subSearch.conclude();
    this.conclusions.set(node, { goal, conclusion, mark: resolution.mark() });
    return conclusion;
  }

  private attempt(parent: Node, goal: Goal, alternative: number, conclusion?: Conclusion): Node | undefined {
    const { resolution } = this;
    resolution.frame = undefined;
    resolution.output = "";
    resolution.bindings.effort += 30;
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
      clause: procedure.kind === "clauses" ? procedure.clauses[alternative] : undefined,
      frame: resolution.frame,
      bound,
      values: bound.map(({ value }) => value!),
      output: resolution.output,
    };
    const cutTo = Math.min(resolution.pruneTo, parent.folded ? parent.cutTo : KEEP_ALL);
    return (this.current = this.settle(new Node(parent, step, body, resolution.mark(), cutTo)));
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
    node.folded =
      node.selected?.call.procedure.kind === "commit" || (!!unfinished && !this.options.openLibrary);
    return node;
  }
}

/** The goals up to the first one, beyond the place of the last step, that cannot be waiting. */
function goalsNear({ body, step }: Node): Goal[] {
  const goals: Goal[] = [];
  for (let goal = body; goal !== null; goal = goal.next)
    if (goals.push(goal) > step!.position && !goal.call.mayWait) break;
  return goals;
}
