import type { Task } from "./task";

/** Counts effort: the compounds that walks visit, so that a step over huge terms is known to be a long one. */
export interface Meter {
  effort: number;
}

/** The effort after which a top-down search hands back control: about a millisecond. */
export const SLICE = 50_000;

/** The effort that a limit of so many steps allows, so that it bounds time too. A replayed step costs about double. */
export function effortFor(steps: number, kind: "search" | "replay"): number {
  return steps * (kind === "search" ? 100 : 200);
}

const STEPS_PER_SLICE = 20_000;

/** The meter of bottom up. It counts steps that each cost about as much as reading one row, and says when to pause. */
export class WorkMeter implements Meter {
  /** The steps since the last pause. */
  effort = 0;
  private earlier = 0;
  private allowed = STEPS_PER_SLICE;

  /** All the steps so far. */
  get steps(): number {
    return this.earlier + this.effort;
  }

  /** Adds some steps. If the slice is then used up it starts the next, and the caller must yield. */
  isDue(steps = 0): boolean {
    if ((this.effort += steps) < this.allowed) return false;
    this.earlier += this.effort;
    this.effort = 0;
    this.allowed = STEPS_PER_SLICE;
    return true;
  }

  /** Makes a pause due at once. */
  interrupt(): void {
    this.allowed = 0;
  }
}

/** Runs a task until it ends or its meter has counted this many steps in all. Gives undefined if it was cut short. */
export function* within<Result>(
  task: Task<Result>,
  meter: WorkMeter,
  steps: number,
): Task<Result | undefined> {
  while (meter.steps < steps) {
    const next = task.next();
    if (next.done) return next.value;
    yield;
  }
  return undefined;
}
