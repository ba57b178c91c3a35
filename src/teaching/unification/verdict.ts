import { Compound, Variable, type Term } from "../../logic/terms/term";
import { variablesOf } from "../../logic/terms/variables";
import { afterSteps, type Unification } from "../../logic/unification/algorithm";
import { firstDifference, type Equation } from "../../logic/unification/difference";
import { apply, type Substitution } from "../../logic/unification/substitution";

/** What a unifier does that a most general one does not. */
export type Excess =
  | { readonly kind: "specialises"; readonly variable: Variable; readonly term: Term }
  | { readonly kind: "merges"; readonly variable: Variable; readonly other: Variable }
  | { readonly kind: "binds-outside"; readonly variable: Variable };

/** What a substitution σ is to two terms. For a unifier, σ is the most general unifier θ followed by `rest`. */
export type UnifierVerdict =
  | { readonly kind: "not-a-unifier"; readonly difference: Equation }
  | { readonly kind: "unifier"; readonly rest: Substitution; readonly excess: Excess }
  | { readonly kind: "most-general"; readonly rest: Substitution };

/** Most general means: it gives a variant of the most general instance, and binds only the terms' variables. */
export function judge(unification: Unification, substitution: Substitution): UnifierVerdict {
  const { first, second, steps } = unification;
  const difference = firstDifference(apply(first, substitution), apply(second, substitution));
  if (difference) return { kind: "not-a-unifier", difference };

  // θ is idempotent, so every unifier σ equals θσ. What σ says of the variables that θ binds is then implied.
  const bound = afterSteps(unification, steps.length, (unifier) => new Set(unifier.keys()));
  const changes = [...substitution].filter(([variable, term]) => variable !== term);
  const rest = new Map(changes.filter(([variable]) => !bound.has(variable)));
  const own = variablesOf(new Compound("=", [first, second]));
  const free = own.filter((variable) => !bound.has(variable));
  const excess = excessOf(rest, free);
  return excess ? { kind: "unifier", rest, excess } : { kind: "most-general", rest };
}

/** What a unifier does too much, as part of a sentence. */
export function whyNotMostGeneral(excess: Excess, show: (term: Term) => string): string {
  switch (excess.kind) {
    case "merges":
      return `it makes ${show(excess.variable)} and ${show(excess.other)} the same, although they need not be`;
    case "specialises":
      return `it gives ${show(excess.variable)} the value ${show(excess.term)}, although it could stay a variable`;
    case "binds-outside":
      return `it binds ${show(excess.variable)}, which is in neither of the two`;
  }
}

/** Undefined if the substitution only renames the free variables of the most general instance. */
function excessOf(rest: Substitution, free: readonly Variable[]): Excess | undefined {
  const renamedFrom = new Map<Variable, Variable>();
  for (const variable of free) {
    const term = rest.get(variable) ?? variable;
    if (!(term instanceof Variable)) return { kind: "specialises", variable, term };
    const other = renamedFrom.get(term);
    if (other) return { kind: "merges", variable, other };
    renamedFrom.set(term, variable);
  }
  const inside = new Set(free);
  const outside = [...rest.keys()].find((variable) => !inside.has(variable));
  return outside && { kind: "binds-outside", variable: outside };
}
