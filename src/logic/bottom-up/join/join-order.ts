import { argumentsOf, isAtom, isClosed, type Term, type Variable } from "../../terms/term";
import { variablesOf } from "../../terms/variables";
import type { Condition } from "../rule";

/** Longer bodies keep their written order, because choosing a better one takes quadratic time. */
const LONGEST_SORTED = 24;

/**
 * The places of a body's goals, in the order in which to match them. The atom at `first` comes as early as it
 * may. Among neighbouring atoms, those tied to what is already bound come first, which avoids cross products.
 */
export function joinOrder(
  body: readonly Condition[],
  first?: number,
  given: readonly Variable[] = [],
): number[] {
  const places = body.map((_, place) => place);
  if (first !== undefined) {
    places.splice(first, 1);
    places.splice(body.slice(0, first).findLastIndex(dependsOnOrder) + 1, 0, first);
  }
  if (body.length < 2 || body.length > LONGEST_SORTED) return places;
  const bound = new Set<Term>(given);
  const isTied = (place: number) => {
    const { term } = body[place]!;
    if (!isAtom(term) || isClosed(term) || argumentsOf(term).some(isClosed)) return true;
    return variablesOf(term).some((variable) => bound.has(variable));
  };
  for (let next = 0; next < places.length; next++) {
    for (let i = next; i < places.length && body[places[i]!]!.procedure.kind === "atom"; i++) {
      if (places[i] !== first && !isTied(places[i]!)) continue;
      places.splice(next, 0, places.splice(i, 1)[0]!);
      break;
    }
    for (const variable of variablesOf(body[places[next]!]!.term)) bound.add(variable);
  }
  return places;
}

/** The built-ins that raise an error for a result of the wrong type, where an atom would merely not match. */
const CHECKS_RESULT = /^(between|succ|length|functor|arg|=\.\.|nth0|nth1|compare)\//;

/** Whether a goal could do something else if more of its variables were bound when it is reached. */
function dependsOnOrder({ procedure }: Condition): boolean {
  if (procedure.kind === "native")
    return procedure.modes.length === 0 || CHECKS_RESULT.test(procedure.predicate);
  return procedure.kind === "or" || procedure.kind === "call";
}
