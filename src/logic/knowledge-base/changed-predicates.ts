import { unqualified } from "../builtins/goals";
import { isRule } from "../syntax/parse/syntax-node";
import { conjunctsOf } from "../terms/body";
import { itemsOf } from "../terms/list";
import { Compound, isAtom, isCompound, predicateOf, Variable, type Term } from "../terms/term";
import { indicatedPredicates } from "./directives";

const CHANGING = /^(assert[az]?|retract(all)?)$/;

/** The predicates that a goal can be seen to assert or retract. */
export function predicatesChangedBy(goal: Term): string[] {
  if (!(goal instanceof Compound)) return [];
  const [first, second] = goal.args as [Term, Term?];
  if (second === undefined) return CHANGING.test(goal.name) ? predicateOfClause(first) : [];
  const inLambdas = goal.args.flatMap((argument) =>
    isCompound(argument, ">>", 2) ? conjunctsOf(argument.args[1]!) : [],
  );
  if (inLambdas.length > 0)
    return inLambdas.flatMap((inner) =>
      inner instanceof Compound && inner.args.length === 1 ? predicatesChangedBy(inner) : [],
    );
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

/** Whether a goal asserts a clause that it is handed, as in `remember(Fact) :- assertz(Fact).` */
export function assertsVariable(goal: Term): boolean {
  return goal instanceof Compound && /^assert[az]?$/.test(goal.name) && goal.args[0] instanceof Variable;
}

/** The predicates of the clauses that a goal could be handing on: its arguments, and the items of those that are lists. */
export function predicatesPassedBy(goal: Term): string[] {
  const args = goal instanceof Compound ? goal.args : [];
  return args.flatMap((argument) => [argument, ...itemsOf(argument).items]).flatMap(predicateOfClause);
}

function predicateOfClause(written: Term): string[] {
  const clause = unqualified(written);
  const head = isRule(clause) ? unqualified((clause as Compound).args[0]!) : clause;
  return isAtom(head) ? [predicateOf(head)] : [];
}
