import { RunError } from "../../diagnostic";
import { LIMITS } from "../../limits";
import { Cursor } from "../../syntax/lex/cursor";
import { listOf } from "../../terms/list";
import { dereference, Text, type Term } from "../../terms/term";
import { journalOf, misuse } from "../arguments";
import type { Context } from "../builtin";
import { test, type Builtins } from "../kinds";
import { InputNeeded, type InputKind } from "../signals";
import { grouped } from "../size-checks";
import { codesOf } from "../text/characters";
import { numberFrom, obeyReadOptions, termFrom } from "../text/reading";

/**
 * Takes some input. `endOf` says where the wanted part of the text ends, if all of it is there.
 * Gives undefined at the end of the input, and stops the search with a question if more could still come.
 */
function take(
  kind: InputKind,
  context: Context,
  endOf: (text: string, from: number) => number | undefined,
  keeps = false,
) {
  const journal = journalOf(context);
  const { input, inputPosition: from } = journal;
  if (input.text.length > LIMITS.inputLength)
    throw new RunError(
      "limit",
      `The input is longer than the limit of ${grouped(LIMITS.inputLength)} characters.`,
    );
  const end = from < input.text.length ? endOf(input.text, from) : undefined;
  input.echoUpTo(end ?? input.text.length, context.output.length);
  context.bindings.effort += 20 + (end ?? input.text.length) - from;
  if (end === undefined && !input.isClosed) throw new InputNeeded(kind);
  if (!keeps) journal.setInputPosition(end ?? input.text.length);
  return end === undefined ? undefined : input.text.slice(from, end);
}

/** A term ends with its full stop. The line end after that is left for the next goal to read, as in Prolog. */
function endOfTerm(text: string, from: number): number | undefined {
  const cursor = new Cursor(text);
  for (cursor.moveTo(from); !cursor.atEnd;) cursor.advance();
  return cursor.kind === "stop" ? cursor.to : undefined;
}

function nextCharacter(context: Context, keeps = false): string | undefined {
  return take("character", context, (text, from) => from + (text.codePointAt(from)! > 0xffff ? 2 : 1), keeps);
}

function nextLine(context: Context): string | undefined {
  return take("line", context, (text, from) => text.indexOf("\n", from) + 1)?.slice(0, -1);
}

/** A built-in that reads, in two forms: with a stream as its first argument, and without. */
function reading(
  name: string,
  arity: number,
  read: (args: readonly Term[], context: Context) => boolean,
): Builtins {
  return { [`${name}/${arity}`]: test(read), [`${name}/${arity + 1}`]: fromStream(read) };
}

function fromStream(read: (args: readonly Term[], context: Context) => boolean) {
  return test(([stream, ...args], context) => {
    const name = dereference(stream!);
    if (name !== "user_input" && name !== "current_input" && name !== "user")
      throw misuse(name, "the stream user_input", context);
    return read(args, context);
  });
}

function giving(next: (context: Context) => Term) {
  return ([result]: readonly Term[], context: Context) => context.bindings.unify(result!, next(context));
}

function readTerm([result, options]: readonly Term[], context: Context): boolean {
  const { term, names } = termFrom(take("term", context, endOfTerm) ?? "end_of_file", context);
  return (
    context.bindings.unify(result!, term) &&
    (options === undefined || obeyReadOptions(options, term, names, context))
  );
}

const nextCode = (context: Context, keeps = false) => nextCharacter(context, keeps)?.codePointAt(0) ?? -1;

/** A key that is pressed is typed as a line. */
function nextKey(context: Context): Term {
  const line = nextLine(context);
  return line === undefined ? -1 : (line.codePointAt(0) ?? 13);
}

/** The words, numbers and marks of a line. */
function nextWords(context: Context): Term {
  const words = nextLine(context)?.match(/\d+\.\d+|[\p{L}\p{N}_]+|\S/gu) ?? [];
  return listOf(words.map((word) => (/^[\d.]+$/.test(word) ? numberFrom(word) : undefined) ?? word));
}

/** The built-ins that read the input. */
export const INPUT: Builtins = {
  ...reading("read", 1, readTerm),
  ...reading("read_term", 2, readTerm),
  ...reading(
    "get_char",
    1,
    giving((context) => nextCharacter(context) ?? "end_of_file"),
  ),
  ...reading(
    "peek_char",
    1,
    giving((context) => nextCharacter(context, true) ?? "end_of_file"),
  ),
  ...reading(
    "get_code",
    1,
    giving((context) => nextCode(context)),
  ),
  ...reading(
    "get0",
    1,
    giving((context) => nextCode(context)),
  ),
  ...reading(
    "peek_code",
    1,
    giving((context) => nextCode(context, true)),
  ),
  "get_single_char/1": test(giving(nextKey)),
  "readln/1": test(giving(nextWords)),
  "read_line_to_string/2": fromStream(
    giving((context) => {
      const line = nextLine(context);
      return line === undefined ? "end_of_file" : new Text(line);
    }),
  ),
  "read_line_to_codes/2": fromStream(
    giving((context) => {
      const line = nextLine(context);
      return line === undefined ? "end_of_file" : codesOf(line, context);
    }),
  ),
  "current_input/1": test(giving(() => "user_input")),
};
