// A built-in is one step, and a step cannot be paused: these limits keep each one short and small.
import { RunError } from "../diagnostic";
import { LIMITS } from "../limits";
import { Compound, Text, Variable, type Term } from "../terms/term";
import type { Meter } from "../work-meter";

/** The most items in a list or arguments in a compound that one call may make. Each may take several cells. */
const MOST_ITEMS = LIMITS.searchCells / 5;

/** The most effort that one call may take: a second or two. */
const MOST_EFFORT = 200_000_000;

/** A count as people write it: 1,000,000. */
export function grouped(count: number | bigint): string {
  return count.toLocaleString("en-US");
}

/** The number of items that a call is about to make, once it is known that there is room for them. */
export function checkedSize(items: number | bigint): number {
  if (items <= MOST_ITEMS) return Number(items);
  throw new RunError(
    "limit",
    `This would make more than ${grouped(MOST_ITEMS)} items, the limit for one step.`,
  );
}

/** Stops a call whose work is out of proportion to its arguments' size, given the effort that it has taken. */
export function checkEffort(effort: number): void {
  if (effort <= MOST_EFFORT) return;
  throw new RunError("limit", "This is past the limit on the work of one step. Split it into smaller goals.");
}

/**
 * About how many cells it takes to keep a copy of a term, counted no further than the limit. Long text counts as many.
 * A shared part counts each time that it occurs, unless it has no variables and is only data.
 */
export function cellsOf(copy: Term, meter: Meter, isData = true): number {
  let cells = 0;
  const pending = [copy];
  for (let term = pending.pop(); term !== undefined && cells <= LIMITS.searchCells; term = pending.pop()) {
    if (term instanceof Compound) {
      if (term.visitor === pending) continue;
      if (isData && term.closed) term.visitor = pending;
      cells += 2 + (term.args.length >> 2);
      for (const argument of term.args) pending.push(argument);
    } else if (typeof term === "string" || term instanceof Text)
      cells += (term instanceof Text ? term.value : term).length >> 5;
    else if (typeof term === "bigint") cells += 1 + (term.toString(16).length >> 6);
    else if (term instanceof Variable) cells += 2;
  }
  meter.effort += cells;
  return cells;
}
