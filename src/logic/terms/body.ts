import { RunError } from "../diagnostic";
import { LIMITS } from "../limits";
import { Compound, dereference, isCompound, type Term } from "./term";

/** The goals of a body in order, however its conjunctions (`&` or `,`) are nested. All are dereferenced. */
export function conjunctsOf(body: Term): Term[] {
  const conjuncts: Term[] = [];
  const pending = [body];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const term = dereference(next);
    if (isCompound(term, "&", 2) || isCompound(term, ",", 2)) pending.push(term.args[1]!, term.args[0]);
    else conjuncts.push(term);
    // No text is long enough for this, but a conjunction that is built by doubling soon is.
    if (conjuncts.length > LIMITS.sourceBytes / 2)
      throw new RunError("limit", "This conjunction has more goals than one step can take.");
  }
  return conjuncts;
}

/** Goals joined to the right by a connective. No goals make `true`. */
export function conjunctionOf(goals: readonly Term[], connective = "&"): Term {
  return goals.length === 0
    ? "true"
    : goals.reduceRight((rest, goal) => new Compound(connective, [goal, rest]));
}
