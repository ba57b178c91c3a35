// Reading a built-in's arguments, and saying what is wrong with them.
import { RunError } from "../diagnostic";
import type { Journal } from "../journal/journal";
import type { Operators } from "../syntax/operators";
import { instantiationError, isoError } from "./errors";
import { displayOf } from "../syntax/write/display";
import { itemsOf, NIL } from "../terms/list";
import { dereference, Variable, type Term } from "../terms/term";
import type { Context } from "./builtin";
import { isInteger, type Integer } from "./arithmetic/numbers";

/** A term as a message quotes it. */
export function shown(term: Term, { knowledgeBase }: Context): string {
  return displayOf(knowledgeBase).term(term);
}

/** What an argument may need to be: in words, and as the type or domain that ISO Prolog's error names. */
const WANTED = {
  "a value": "nonvar",
  "a name": "atom",
  "a constant": "atomic",
  "a number": "number",
  "a finite number": "number",
  "an integer": "integer",
  "an integer from 0 up": "not_less_than_zero",
  "a character or its code": "character",
  "a compound term": "compound",
  "a list": "list",
  "a list that starts with a name": "non_empty_list",
  "a list with one parameter for each argument": "lambda_parameters",
  "a pair Key-Value": "pair",
  "an atom such as p(X)": "callable",
  "a predicate such as p/2": "predicate_indicator",
  "an order (<, = or >)": "order",
  "an order (@<, @=<, @> or @>=)": "order",
  "an aggregate such as count, sum(X) or max(X)": "aggregate_template",
  "a type of character such as alpha or digit(W)": "char_type",
  "the stream user_input": "stream_or_alias",
  "a place for text such as user_output, atom(A) or string(S)": "stream_or_alias",
} as const;
const DOMAINS = /^(not_less|non_empty|lambda|order|char_type|stream)/;

/** The error for an argument that is not what is wanted. */
export function misuse(argument: Term, wanted: keyof typeof WANTED, context: Context): RunError {
  const written = shown(argument, context);
  if (dereference(argument) instanceof Variable)
    return instantiationError(`${written} has no value yet. Bind it to ${wanted} in an earlier goal.`);
  const formal = DOMAINS.test(WANTED[wanted]) ? "domain_error" : "type_error";
  return isoError(
    "type",
    `This needs ${wanted}, and ${written} is not one.`,
    formal,
    WANTED[wanted],
    argument,
  );
}

/** The journal, which a built-in with state needs. */
export function journalOf({ journal }: Context): Journal {
  if (journal) return journal;
  throw new RunError(
    "unsupported",
    "This changes or reads the state of the run. It can only run depth first, selecting the leftmost atom, and its name must be written in the text or the query.",
  );
}

/** The operators in force now. */
export function operatorsOf({ journal, knowledgeBase }: Context): Operators {
  return (journal ?? knowledgeBase).operators;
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
