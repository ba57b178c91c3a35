import type { Atom, Term, Variable } from "../terms/term";
import { substitute } from "../terms/variables";

/** A substitution {V₁/t₁, …, Vₙ/tₙ}, in the order of writing. */
export type Substitution = ReadonlyMap<Variable, Term>;

/** The instance eσ: every Vᵢ is replaced by tᵢ at once, so nothing inside a tᵢ is replaced again. */
export function apply(term: Atom, substitution: Substitution): Atom;
export function apply(term: Term, substitution: Substitution): Term;
export function apply(term: Term, substitution: Substitution): Term {
  return substitute(term, (variable) => substitution.get(variable) ?? variable);
}
