// Text that reads as a clause, but was meant as something else: the rest of a rule, or a directive.
import { DESCRIPTIONS, isReserved } from "../../builtins/descriptions";
import { insertion, replacement } from "../../syntax/edits";
import { error, excerpt, warning, type Problem } from "../../syntax/errors/problem";
import { indentAt } from "../../syntax/lex/tokenizer";
import type { Statement } from "../../syntax/parse/statements";
import { conjunctNodes, isConjunction, isRule } from "../../syntax/parse/syntax-node";
import { CONS } from "../../terms/list";
import {
  argumentsOf,
  Compound,
  isAtom,
  isCompound,
  predicateOf,
  Variable,
  type Term,
} from "../../terms/term";

/** The problem of a statement without an arrow, if it does not seem to be meant as a fact. */
export function checkStrayClause(statement: Statement, previous: Statement | undefined, text: string) {
  if (statement.kind !== "clause" || hasBody(statement)) return undefined;
  return directiveWithoutArrow(statement, text) ?? (previous && restOfRule(statement, previous, text));
}

function hasBody({ node: { term } }: Statement): boolean {
  return isRule(term) || isCompound(term, "-->", 2);
}

/** `show(X) :- X > 0.` and then an indented `write(X).`: the first full stop should be a comma. */
function restOfRule(statement: Statement, rule: Statement, text: string): Problem | undefined {
  const { term, symbol } = statement.node;
  if (rule.kind !== "clause" || !hasBody(rule) || !isAtom(term)) return undefined;
  const isBookRule = isCompound(rule.node.term, "<-", 2);
  const ruleIndent = indentAt(text, rule.span.from);
  const isIndented = ruleIndent >= 0 && indentAt(text, statement.span.from) > ruleIndent;
  const predicate = predicateOf(term);
  const builtIn = DESCRIPTIONS.get(predicate);
  if (!isIndented && (isBookRule || builtIn?.effect !== "output")) return undefined;

  const fullStop = { from: rule.span.to - 1, to: rule.span.to };
  const fix = isBookRule
    ? replacement(fullStop, " &", "Change that full stop to &")
    : replacement(fullStop, ",", "Change that full stop to a comma");
  const cause = "The full stop before this ends the rule above";
  if (isConjunction(term) || isReserved(predicate))
    return error("bad-head", conjunctNodes(statement.node)[0]!, `${cause}, so this is not part of it.`, fix);
  const name = excerpt(text, symbol);
  const looksLikeGoal = onlyRepeatsVariables(statement, rule);
  if (builtIn && (looksLikeGoal || (builtIn.definition !== "library" && !isBookRule)))
    return warning(
      "redefines-built-in",
      symbol,
      `${cause}. So this is a new fact, which replaces the built-in ${name}.`,
      fix,
    );
  return looksLikeGoal
    ? warning("syntax", symbol, `${cause}. So this is a new fact, which makes ${name} true of anything.`, fix)
    : undefined;
}

/** Whether a fact has variables, each of which is a whole argument, stands once, and is also in the rule. */
function onlyRepeatsVariables({ node, variables }: Statement, rule: Statement): boolean {
  const args = isAtom(node.term) ? argumentsOf(node.term) : [];
  const inRule = new Set(rule.variables.map(({ name }) => name));
  return (
    variables.length > 0 &&
    variables.length === args.filter((argument) => argument instanceof Variable).length &&
    args.every((argument) => !(argument instanceof Compound) || argument.closed) &&
    variables.every(({ name }) => inRule.has(name))
  );
}

const namesPredicates = (term: Term) => [CONS, ",", "/", "//"].some((name) => isCompound(term, name, 2));
const namesLibrary = (term: Term) => isCompound(term, "library", 1);

/** For each directive, how to tell by its first argument that it is not a fact of the writer's own. */
const DIRECTIVES: ReadonlyMap<string, (first: Term) => boolean> = new Map<string, (first: Term) => boolean>([
  ["dynamic/1", namesPredicates],
  ["discontiguous/1", namesPredicates],
  ["use_module/1", namesLibrary],
  ["use_module/2", namesLibrary],
  ["ensure_loaded/1", namesLibrary],
  ["op/3", (first) => typeof first === "number" && first >= 100],
  ["initialization/1", (first) => first === "main"],
  ["set_prolog_flag/2", () => true],
]);
const DIRECTIVE_NAMES = new Set(Array.from(DIRECTIVES.keys(), (predicate) => predicate.split("/")[0]));

function directiveWithoutArrow({ node }: Statement, text: string): Problem | undefined {
  const { term } = node;
  if (!(term instanceof Compound) || !DIRECTIVE_NAMES.has(term.name)) return undefined;
  if (!DIRECTIVES.get(predicateOf(term))?.(term.args[0]!)) return undefined;
  return warning(
    "directive",
    node.symbol,
    `This is read as a fact, so it does nothing. A directive starts with :- as in :- ${excerpt(text, node)}.`,
    insertion(node.from, ":- ", "Put :- before it"),
  );
}
