// A predicate that is too large to be compiled whole keeps its index, and only its much-used clauses are compiled.
import { atomOf, dereference, nameOf, type Term } from "../../terms/term";
import { Call } from "../call";
import { Goal, type Outlined } from "../goal";
import type { Predicate } from "../predicate";
import { NONE } from "../speed/small-index";
import type { PredicateCode } from "./compiled-search";

/** The arguments of a call for which no goal has been built. */
class Arguments implements Outlined {
  constructor(private readonly terms: readonly Term[]) {}

  outline(position: number): Term {
    return dereference(this.terms[position]!);
  }
}

/** The code for such a predicate. It tries one clause at a time, and leaves the number of the next in its choice point. */
export function largePredicateCode(predicate: Predicate): PredicateCode {
  const { table, prepared } = predicate;
  const name = nameOf(predicate.clauses[0]!.head);
  const code: PredicateCode = (search, next, from, point, ...given) => {
    const { resolution, stack, log, compiler } = search;
    const args = point?.args ?? given;
    const call = new Arguments(args);
    const number = point?.rest ?? predicate.nextPassing(call, 0);
    if (number === NONE) return undefined;
    const rest = predicate.nextPassing(call, number + 1);
    if (rest !== NONE) stack.push(next, from, rest, code, args);

    if (table?.isGroundFact(number)) {
      resolution.bindings.effort += 2;
      if (!table.unifyFact(args, number, resolution.bindings)) return undefined;
      search.countStep(number);
      return next;
    }
    const clauseCode = prepared[number]?.code ?? compiler.clauseCode(resolution, predicate, number);
    if (clauseCode) return clauseCode(search, next, from, args);
    const goal = new Goal(new Call(atomOf(name, args), predicate, undefined, true), from.frame, next);
    log.record(resolution.length, number);
    return resolution.resolve(goal, goal, number);
  };
  return code;
}
