import {
  argumentsOf,
  atomOf,
  dereference,
  isAtom,
  isCompound,
  nameOf,
  Variable,
  type Atom,
  type Term,
} from "../terms/term";
import { instantiationError, typeError } from "./errors";

/** A term without any `Module:` in front. There is only one module. */
export function unqualified(term: Term): Term {
  let inner = dereference(term);
  while (isCompound(inner, ":", 2)) inner = dereference(inner.args[1]!);
  return inner;
}

/** The atom that a term stands for, when it is to be proved. */
export function callable(term: Term): Atom {
  const goal = dereference(term);
  if (goal instanceof Variable)
    throw instantiationError(`The variable ${goal.name} is used as a goal, but has no value yet.`);
  if (!isAtom(goal))
    throw typeError("callable", goal, "A number or a text cannot be a goal: only an atom can be proved.");
  return goal;
}

/** The goal that `call(Closure, …)` proves. */
export function withArguments(closure: Term, added: readonly Term[]): Atom {
  if (added.length === 0) return callable(closure);
  const goal = callable(unqualified(closure));
  return atomOf(nameOf(goal), [...argumentsOf(goal), ...added]);
}
