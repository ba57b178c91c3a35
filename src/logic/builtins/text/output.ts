import { itemsOf, NIL } from "../../terms/list";
import { Compound, dereference, isCompound, Text, type Term } from "../../terms/term";
import { isGround } from "../../terms/variables";
import { integerIn, itemsIn, misuse } from "../arguments";
import { evaluate } from "../arithmetic/evaluation";
import type { Context } from "../builtin";
import { subSearch, test, type Builtins } from "../kinds";
import { characterIn, charactersOf, codesOf, textIn } from "./characters";
import { formatted } from "./format";
import { portrayed, withNamedVariables } from "./portray";
import { checkedLength, written } from "./writing";

type TextOf = (args: readonly Term[], context: Context) => string;

/** There is one output, by any of these names. */
const STREAMS: ReadonlySet<Term> = new Set(["user_output", "user_error", "current_output", "user"]);

const SINKS = new Map<string, (text: string, context: Context) => Term>([
  ["atom", (text) => text],
  ["string", (text) => new Text(text)],
  ["codes", codesOf],
  ["chars", charactersOf],
]);

/** What a sink such as `atom(A)` becomes when it is given some text. */
function filling(argument: Term, context: Context): (text: string) => Term {
  const sink = dereference(argument);
  const make = sink instanceof Compound && sink.args.length === 1 ? SINKS.get(sink.name) : undefined;
  if (!make) throw misuse(sink, "a place for text such as user_output, atom(A) or string(S)", context);
  return (text) => new Compound((sink as Compound).name, [make(text, context)]);
}

function writing(textOf: TextOf) {
  return test((args, context) => {
    context.write(textOf(args, context));
    return true;
  });
}

/** Writes to the stream or sink that is its first argument. */
function writingTo(textOf: TextOf) {
  return test(([place, ...args], context) => {
    if (STREAMS.has(dereference(place!))) return writing(textOf).run(args, context);
    // A sink starts empty, whatever column the output has come to.
    const { bindings, knowledgeBase, journal } = context;
    const text = textOf(args, { bindings, knowledgeBase, journal, output: "", write: () => {} });
    return bindings.unify(place!, filling(place!, context)(text));
  });
}

/** A built-in that writes, in two forms: with a stream as its first argument, and without. */
function both(name: string, arity: number, textOf: TextOf): Builtins {
  return { [`${name}/${arity}`]: writing(textOf), [`${name}/${arity + 1}`]: writingTo(textOf) };
}

const withOutputTo = subSearch(([sink, goal], context) => {
  const [fill, before] = [filling(sink!, context), context.output];
  context.output = "";
  return {
    goal: goal!,
    template: goal!,
    firstOnly: true,
    conclude(copies) {
      const filled = fill(context.output);
      context.output = before;
      return {
        target: new Compound("-", [goal!, sink!]),
        candidates: copies.map((copy) => new Compound("-", [copy, filled])),
      };
    },
    abandon: () => void (context.output = before),
  };
});

function withOptions([term, options]: readonly Term[], context: Context): string {
  const has = (name: string, value: Term = "true") =>
    itemsIn(options!, context).some(
      (option) => isCompound(option, name, 1) && dereference(option.args[0]) === value,
    );
  const text = written(term!, has("quoted") ? "writeq" : "write", context, {
    ignoresOperators: has("ignore_ops"),
    spacesArguments: has("spacing", "next_argument"),
    namesVariables: has("numbervars"),
  });
  return text + (has("fullstop") ? "." : "") + (has("nl") ? "\n" : "");
}

/** The older formatted write, with `%w` for a term and `\n` or `\l` for a line end. */
function writef([template, values = NIL]: readonly Term[], context: Context): string {
  const remaining = itemsOf(values).items.toReversed();
  return textIn(template!, context).replace(
    /%(\d*)([wdpslrc])|\\([nlt%\\])/g,
    (whole, width: string, letter?: string, escape?: string) => {
      if (escape) return escape === "t" ? "\t" : /[nl]/.test(escape) ? "\n" : escape;
      const value = remaining.pop();
      if (value === undefined) return whole;
      const text =
        letter === "s"
          ? textIn(value, context)
          : written(value, letter === "p" ? "writeq" : "write", context);
      const room = checkedLength(Number(width) - text.length);
      const left = letter === "r" ? room : letter === "c" ? room >> 1 : 0;
      return " ".repeat(left) + text + " ".repeat(room - left);
    },
  );
}

function message([kind, term]: readonly Term[], context: Context): string {
  const [level, content] = [dereference(kind!), dereference(term!)];
  if (level !== "error" && level !== "warning") return "";
  const text = isCompound(content, "format", 2)
    ? formatted(content.args[0], content.args[1]!, context)
    : written(content, "writeq", context);
  return `${level === "error" ? "Error" : "Warning"}: ${text}\n`;
}

const format: TextOf = ([template, values = NIL], context) => formatted(template!, values, context);
const writeq: TextOf = ([term], context) => written(term!, "writeq", context);
const put: TextOf = ([character], context) => characterIn(character!, context);

/** The built-ins that add to a search's output, or write into a term. */
export const OUTPUT: Builtins = {
  ...both("write", 1, ([term], context) => written(term!, "write", context)),
  ...both("writeln", 1, ([term], context) => `${written(term!, "write", context)}\n`),
  ...both("writeq", 1, writeq),
  ...both("print", 1, writeq),
  ...both("write_term", 2, withOptions),
  ...both("write_canonical", 1, ([term], context) =>
    written(withNamedVariables(term!, context), "writeq", context, {
      ignoresOperators: true,
      namesVariables: !isGround(term!),
    }),
  ),
  "display/1": writing(([term], context) => written(term!, "write", context, { ignoresOperators: true })),
  ...both("portray_clause", 1, ([term], context) => portrayed(term!, context)),
  ...both("nl", 0, () => "\n"),
  ...both("tab", 1, ([width], context) =>
    " ".repeat(checkedLength(integerIn(evaluate(width!, context), context))),
  ),
  ...both("put_char", 1, put),
  "put/1": writing(put),
  "put_code/1": writing(put),
  "format/1": writing(format),
  ...both("format", 2, format),
  "ansi_format/3": writing(([, ...args], context) => format(args, context)),
  "writef/1": writing(writef),
  "writef/2": writing(writef),
  "print_message/2": writing(message),
  "with_output_to/2": withOutputTo,
  "normalize_space/2": writingTo(([text], context) => textIn(text!, context).trim().replace(/\s+/g, " ")),
  "current_output/1": test(([stream], { bindings }) => bindings.unify(stream!, "user_output")),
};
