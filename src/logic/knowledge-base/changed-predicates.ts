import { unqualified } from "../builtins/goals";
import { isRule } from "../syntax/parse/syntax-node";
import { itemsOf } from "../terms/list";
import { Compound, isAtom, isCompound, predicateOf, type Term } from "../terms/term";
import { indicatedPredicates } from "./directives";

const CHANGING = /^(assert[az]?|retract(all)?)$/;

/** The predicates that a goal can be seen to assert or retract. */
export function predicatesChangedBy(goal: Term): string[] {
  if (!(goal instanceof Compound)) return [];
  const [first, second] = goal.args as [Term, Term?];
  if (second === undefined) return CHANGING.test(goal.name) ? predicateOfClause(first) : [];
  const isMapped = isCompound(goal, "maplist", 2) && typeof first === "string" && CHANGING.test(first);
  return isMapped ? itemsOf(second).items.flatMap(predicateOfClause) : [];
}

/** The predicates that a goal makes dynamic, whether or not they have clauses. */
export function predicatesDeclaredBy(goal: Term): string[] {
  if (isCompound(goal, "abolish", 2)) return indicatedPredicates(new Compound("/", goal.args)) ?? [];
  return isCompound(goal, "dynamic", 1) || isCompound(goal, "abolish", 1)
    ? (indicatedPredicates(goal.args[0]) ?? [])
    : [];
}

function predicateOfClause(written: Term): string[] {
  const clause = unqualified(written);
  const head = isRule(clause) ? unqualified((clause as Compound).args[0]!) : clause;
  return isAtom(head) ? [predicateOf(head)] : [];
}
