import { RunError } from "../../diagnostic";
import { LIMITS } from "../../limits";
import { writeBounded, type WriteOptions } from "../../syntax/write/writer";
import type { Term } from "../../terms/term";
import { operatorsOf } from "../arguments";
import type { Context } from "../builtin";
import type { Integer } from "../arithmetic/numbers";
import { grouped } from "../size-checks";

/** The effort of writing one character of a term. */
const WRITING = 10;

function tooMuchOutput(): RunError {
  const limit = grouped(LIMITS.outputLength);
  return new RunError("limit", `This would write more than ${limit} characters, the limit on output.`);
}

/** The number of characters that a call is about to write, once it is known that they could fit. */
export function checkedLength(characters: Integer): number {
  if (characters > LIMITS.outputLength) throw tooMuchOutput();
  return Math.max(Number(characters), 0);
}

/** A term as Prolog's `write` or `writeq` gives it. */
export function written(
  term: Term,
  style: "write" | "writeq",
  context: Context,
  options: WriteOptions = {},
): string {
  const { bindings } = context;
  const operators = operatorsOf(context);
  const { text, elided } = writeBounded(term, {
    style,
    operators,
    namesVariables: true,
    maxLength: LIMITS.outputLength,
    ...options,
  });
  bindings.effort += WRITING * text.length;
  if (elided) throw tooMuchOutput();
  return text;
}
