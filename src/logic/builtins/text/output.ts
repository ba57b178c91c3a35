import { NIL } from "../../terms/list";
import type { Term } from "../../terms/term";
import { integerIn } from "../arguments";
import type { Context } from "../builtin";
import { evaluate } from "../arithmetic/evaluation";
import { formatted } from "./format";
import { test, type Builtins } from "../kinds";
import { checkedLength, written } from "./writing";

function writing(textOf: (args: readonly Term[], context: Context) => string) {
  return test((args, context) => {
    context.write(textOf(args, context));
    return true;
  });
}

const writeq = writing(([term], context) => written(term!, "writeq", context));

/** The built-ins that add to a search's output. */
export const OUTPUT: Builtins = {
  "write/1": writing(([term], context) => written(term!, "write", context)),
  "writeln/1": writing(([term], context) => `${written(term!, "write", context)}\n`),
  "writeq/1": writeq,
  "print/1": writeq,
  // Output is shown as it is written, so there is never anything to flush.
  "flush_output/0": test(() => true),
  "flush_output/1": test(() => true),
  "nl/0": writing(() => "\n"),
  "tab/1": writing(([width], context) =>
    " ".repeat(checkedLength(integerIn(evaluate(width!, context), context))),
  ),
  "format/1": writing(([template], context) => formatted(template!, NIL, context)),
  "format/2": writing(([template, values], context) => formatted(template!, values!, context)),
};
