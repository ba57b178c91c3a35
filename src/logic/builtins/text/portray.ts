// A clause laid out as `listing` and `portray_clause` write it, with one goal on each line.
import { RunError } from "../../diagnostic";
import { LIMITS } from "../../limits";
import { ARGUMENT_PRIORITY, TERM_PRIORITY } from "../../syntax/operators";
import { conjunctsOf } from "../../terms/body";
import { Compound, dereference, isCompound, Text, type Term, type Variable } from "../../terms/term";
import { substitute } from "../../terms/variables";
import type { Context } from "../builtin";
import { letterName } from "../../syntax/write/variable-names";
import { checkedLength, written } from "./writing";

const INDENT = 4;
const BRANCHING = [";", "->", "*->"];

/** A term whose variables are written A, B, C and so on, with _ for those that occur once. */
export function withNamedVariables(term: Term, { bindings }: Context, keepsNames = false): Term {
  const counts = new Map<Variable, number>();
  substitute(term, (variable) => (counts.set(variable, (counts.get(variable) ?? 0) + 1), variable), bindings);
  const names = new Map<Variable, string>();
  for (const [variable, count] of counts)
    if (count > 1) names.set(variable, keepsNames ? variable.name : letterName(names.size));
  return substitute(
    term,
    (variable) => new Compound("$VAR", [new Text(names.get(variable) ?? "_")]),
    bindings,
  );
}

/** A clause with its full stop and line end. */
export function portrayed(term: Term, context: Context, keepsNames = false): string {
  const clause = withNamedVariables(term, context, keepsNames);
  const write = (part: Term, priority: number) =>
    written(part, "writeq", context, { priority, spacesArguments: true });

  function body(goals: Term, column: number): string {
    if (column > LIMITS.nesting)
      throw new RunError("limit", "This clause is nested too deeply to be laid out.");
    let length = 0;
    const lines = conjunctsOf(goals).map((part) => {
      const line = goal(part, column);
      length = checkedLength(length + line.length + column);
      return line;
    });
    return lines.join(`,\n${" ".repeat(column)}`);
  }

  function goal(part: Term, column: number): string {
    const margin = `\n${" ".repeat(column)}`;
    if (isCompound(part, "\\+", 1)) {
      const negated = conjunctsOf(part.args[0]);
      if (negated.length === 1) return `\\+ ${body(negated[0]!, column + 3)}`;
      return `\\+ ( ${body(part.args[0], column + 5)}${margin}   )`;
    }
    if (!BRANCHING.some((name) => isCompound(part, name, 2))) return write(part, ARGUMENT_PRIORITY);
    const branches = operandsOf(part, ";").map((branch) => {
      const arrow = BRANCHING.find((name) => isCompound(branch, name, 2));
      const sides = arrow ? (branch as Compound).args : [branch];
      return sides.map((side) => body(side, column + INDENT)).join(margin + (arrow ?? "").padEnd(INDENT));
    });
    return `(   ${branches.join(`${margin};   `)}${margin})`;
  }

  if (isCompound(clause, ":-", 1)) return `:- ${body(clause.args[0], 3)}.\n`;
  if (!isCompound(clause, ":-", 2)) return `${write(clause, TERM_PRIORITY)}.\n`;
  const head = write(clause.args[0], TERM_PRIORITY - 1);
  return clause.args[1] === "true"
    ? `${head}.\n`
    : `${head} :-\n${" ".repeat(INDENT)}${body(clause.args[1]!, INDENT)}.\n`;
}

/** The operands of a chain such as `a ; b ; c`. */
function operandsOf(chain: Term, name: string): Term[] {
  const operands: Term[] = [];
  for (; isCompound(chain, name, 2); chain = dereference(chain.args[1]!)) operands.push(chain.args[0]);
  return [...operands, chain];
}
