// The errors that a program can catch. Each has a sentence for the reader, and ISO Prolog's term for `catch`.
import { RunError, type RunErrorCode } from "../diagnostic";
import { atomOf, Compound, Variable, type Term } from "../terms/term";

/** An error whose ball is `error(Formal, _)`. */
export function isoError(code: RunErrorCode, message: string, name: string, ...args: Term[]): RunError {
  return new RunError(code, message, new Compound("error", [atomOf(name, args), new Variable("_", 0)]));
}

export function instantiationError(message: string): RunError {
  return isoError("instantiation", message, "instantiation_error");
}

export function typeError(type: string, culprit: Term, message: string): RunError {
  return isoError("type", message, "type_error", type, culprit);
}

/** A predicate as the term `Name/Arity`. */
export function indicatorOf(predicate: string): Term {
  const slash = predicate.lastIndexOf("/");
  return new Compound("/", [predicate.slice(0, slash), Number(predicate.slice(slash + 1))]);
}

/** The error of a goal that is called under another order than Prolog's, which it needs. */
export function needsOrder(): RunError {
  return new RunError(
    "unsupported",
    "This depends on the order of the search, so it can only run depth first, selecting the leftmost atom.",
  );
}
