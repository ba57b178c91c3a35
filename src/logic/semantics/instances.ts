import { writeTerm } from "../syntax/write/writer";
import { Variable, type Term } from "../terms/term";

/** Every way to give each of some variables one of some values. The last variable changes fastest. */
export function* assignments<Value>(
  variables: readonly Variable[],
  values: readonly Value[],
): Generator<ReadonlyMap<Variable, Value>> {
  for (let nth = 0; nth < values.length ** variables.length; nth++)
    yield nthAssignment(variables, values, nth);
}

/** One of the `assignments`, by its number. */
export function nthAssignment<Value>(
  variables: readonly Variable[],
  values: readonly Value[],
  nth: number,
): ReadonlyMap<Variable, Value> {
  const assignment = new Map<Variable, Value>();
  for (let i = variables.length - 1, rest = nth; i >= 0; i--, rest = Math.floor(rest / values.length))
    assignment.set(variables[i]!, values[rest % values.length]!);
  return assignment;
}

/** A text that two constants, or two ground atoms, share exactly when they are the same. */
export function keyOf(term: Term): string {
  return writeTerm(term);
}
