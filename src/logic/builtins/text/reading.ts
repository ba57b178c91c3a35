// Reading numbers and terms from text, while running.
import { RunError } from "../../diagnostic";
import { Cursor } from "../../syntax/lex/cursor";
import { readNumeral } from "../../syntax/lex/literals";
import { Parser } from "../../syntax/parse/parser";
import { Anonymous, VariableScope } from "../../syntax/parse/scope";
import { SyntaxNode } from "../../syntax/parse/syntax-node";
import { listOf } from "../../terms/list";
import { Compound, Float, isCompound, type Term } from "../../terms/term";
import { substitute, variablesOf } from "../../terms/variables";
import { itemsIn, operatorsOf } from "../arguments";
import { negate } from "../arithmetic/integers";
import type { Numeric } from "../arithmetic/numbers";
import type { Context } from "../builtin";
import { isoError } from "../errors";
import { checkedLength } from "./writing";

/** The number that a text spells, with or without a sign. */
export function numberFrom(text: string): Numeric | undefined {
  const start = /^[+-]?(?=\d)/.exec(text)?.[0].length;
  if (start === undefined) return undefined;
  const { to, value, isFloat, error } = readNumeral(text, start);
  if (error || to < text.length || text.endsWith("_")) return undefined;
  if (isFloat) return new Float(text[0] === "-" ? -Number(value) : Number(value));
  return text[0] === "-" ? negate(value) : value;
}

export function syntaxError(text: string, wanted: "number" | "term"): RunError {
  const quoted = text.length > 80 ? "The text" : `“${text.trim()}”`;
  return isoError(
    "type",
    `${quoted} cannot be read as a ${wanted}.`,
    "syntax_error",
    wanted === "number" ? "illegal_number" : "operator_expected",
  );
}

/** The term that a text spells, with or without a full stop, and its variables as a list of `Name = Variable`. */
export function termFrom(text: string, context: Context): { term: Term; names: Term } {
  const { bindings, knowledgeBase } = context;
  bindings.effort += 20 * checkedLength(text.length);
  const cursor = new Cursor(text, { inComment: false, inClause: true });
  if (cursor.advance() === "eof") return termFrom("end_of_file", context);
  const scope = new VariableScope(() => false);
  const { doubleQuotes } = knowledgeBase;
  const node = new Parser(cursor, { operators: operatorsOf(context), inequality: "\\=", doubleQuotes }).parse(
    scope,
  );
  if (!(node instanceof SyntaxNode) || !cursor.atEnd) throw syntaxError(text, "term");
  const variables = scope.variables.map(({ name }) => bindings.fresh(name));
  const named = scope.variables.filter((variable) => !(variable instanceof Anonymous));
  return {
    term: substitute(node.term, ({ index }) => variables[index]!, bindings),
    names: listOf(named.map(({ name, index }) => new Compound("=", [name, variables[index]!]))),
  };
}

/** Gives the options of `read_term` their values. */
export function obeyReadOptions(options: Term, term: Term, names: Term, context: Context): boolean {
  const { bindings } = context;
  return itemsIn(options, context).every((option) => {
    if (isCompound(option, "variable_names", 1)) return bindings.unify(option.args[0], names);
    return (
      !isCompound(option, "variables", 1) ||
      bindings.unify(option.args[0], listOf(variablesOf(term, bindings)))
    );
  });
}
