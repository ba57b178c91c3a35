import type { Conclusion } from "../../builtins/builtin";
import { stackOf } from "../../stack";
import type { Term } from "../../terms/term";
import type { PredicateCode } from "../compiler/compiled-search";
import type { Assumptions } from "../declarations";
import type { Body, Goal } from "../goal";
import { KEEP_ALL, type Mark, type Resolution } from "../resolution";
import type { SubSearch } from "../sub-search";

/** A goal with alternatives left to try; or, with a sub-search, one whose inner search is under way. */
export class ChoicePoint implements Mark {
  conclusion: Conclusion | undefined = undefined;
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
    /** The next alternative. */
    public rest: number,
    /**
     * Compiled code builds no goal for a call, and leaves itself and the arguments instead. Then `body` is what follows
     * the call, `goal` is the last one that was built on the way to it, and `rest` means what the code likes.
     */
    readonly code?: PredicateCode,
    readonly args?: readonly Term[],
  ) {}
}

/** The choice points of a depth-first search, oldest first. */
export class ChoiceStack {
  readonly points = stackOf<ChoicePoint>();
  /** Where the search began. */
  readonly first: Mark;
  /** The earliest step that has been pruned. */
  prunedTo = KEEP_ALL;

  constructor(private readonly resolution: Resolution) {
    this.first = resolution.mark();
  }

  get top(): ChoicePoint | undefined {
    const { points } = this;
    return points.length > 0 ? points[points.length - 1] : undefined;
  }

  /** Leaves a choice point at the derivation as it is now. */
  push(body: Body, goal: Goal, rest: number, code?: PredicateCode, args?: readonly Term[]): ChoicePoint {
    const { bindings, length, assumed, journal } = this.resolution;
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
      code,
      args,
    );
    point.calledAt = journal?.calledAt ?? 0;
    this.points.push(point);
    bindings.trailedBelow = nextVariableId;
    return point;
  }

  /** Removes the latest choice point, and takes the derivation back to it. */
  backtrack(): ChoicePoint {
    const point = this.points.pop()!;
    this.resolution.restore(point);
    this.protect();
    return point;
  }

  /** Drops the alternatives of a step and of all later ones. */
  prune(step: number): void {
    const { points } = this;
    while (points.length > 0 && points[points.length - 1]!.length >= step) points.pop();
    if (step < this.prunedTo) this.prunedTo = step;
    this.resolution.pruneTo = KEEP_ALL;
    this.protect();
  }

  /** Has bindings trailed for just those variables that backtracking can return to. */
  protect(): void {
    this.resolution.bindings.trailedBelow = (this.top ?? this.first).nextVariableId;
  }
}
