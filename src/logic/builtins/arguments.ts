// Reading a built-in's arguments, and saying what is wrong with them.
import { RunError } from "../diagnostic";
import { displayOf } from "../syntax/write/display";
import { itemsOf, NIL } from "../terms/list";
import { dereference, Variable, type Term } from "../terms/term";
import type { Context } from "./builtin";
import { isInteger, type Integer } from "./arithmetic/numbers";

/** A term as a message quotes it. */
export function shown(term: Term, { knowledgeBase }: Context): string {
  return displayOf(knowledgeBase).term(term);
}

/** The error for an argument that is not what is wanted, such as "an integer". */
export function misuse(argument: Term, wanted: string, context: Context): RunError {
  const written = shown(argument, context);
  return dereference(argument) instanceof Variable
    ? new RunError("instantiation", `${written} has no value yet. Bind it to ${wanted} in an earlier goal.`)
    : new RunError("type", `This needs ${wanted}, and ${written} is not one.`);
}

/** An argument that must be an integer. */
export function integerIn(argument: Term, context: Context): Integer {
  const term = dereference(argument);
  if (isInteger(term)) return term;
  throw misuse(term, "an integer", context);
}

/** An argument that must be an integer, if it is bound at all. */
export function optionalIntegerIn(argument: Term, context: Context): Integer | undefined {
  return dereference(argument) instanceof Variable ? undefined : integerIn(argument, context);
}

/** An argument that must be an integer from 0 up. */
export function naturalIn(argument: Term, context: Context): Integer {
  const integer = integerIn(argument, context);
  if (integer >= 0) return integer;
  throw misuse(integer, "an integer from 0 up", context);
}

/** The items of an argument that must be a list to its end. */
export function itemsIn(argument: Term, context: Context): Term[] {
  const { items, tail } = itemsOf(argument);
  context.bindings.effort += 2 * items.length;
  if (tail === NIL) return items;
  throw misuse(tail instanceof Variable ? tail : argument, "a list", context);
}
