import {
  argumentsOf,
  atomOf,
  Compound,
  predicateOf,
  dereference,
  isAtom,
  isCompound,
  nameOf,
  Variable,
  type Atom,
  type Term,
} from "../terms/term";
import { DESCRIPTIONS } from "./descriptions";
import { instantiationError, typeError } from "./errors";

/** A term without any `Module:` in front. There is only one module. */
export function unqualified(term: Term): Term {
  let inner = dereference(term);
  while (isCompound(inner, ":", 2)) inner = dereference(inner.args[1]!);
  return inner;
}

const LIBRARY_MODULES: ReadonlySet<Term> = new Set(
  "lists apply pairs aggregate assoc ordsets system".split(" "),
);

/** The built-in that a goal such as `lists:append(…)` asks for, even if the text has an `append` of its own. */
export function libraryGoalIn(term: Term): Atom | undefined {
  if (!isCompound(term, ":", 2) || !LIBRARY_MODULES.has(dereference(term.args[0]))) return undefined;
  const goal = dereference(term.args[1]!);
  const definition = isAtom(goal) && DESCRIPTIONS.get(predicateOf(goal))?.definition;
  return definition === "library" || definition === "native" ? (goal as Atom) : undefined;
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
  const whole = atomOf(nameOf(goal), [...argumentsOf(goal), ...added]);
  const written = dereference(closure);
  const qualified = isCompound(written, ":", 2) && new Compound(":", [written.args[0], whole]);
  return qualified && libraryGoalIn(qualified) ? qualified : whole;
}
