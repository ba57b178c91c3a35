// A query's text, carried between the two levels.
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { readQuery } from "../../logic/knowledge-base/query";
import { Cursor } from "../../logic/syntax/lex/cursor";
import { Parser } from "../../logic/syntax/parse/parser";
import { conjunctNodes, SyntaxNode } from "../../logic/syntax/parse/syntax-node";
import { VariableScope } from "../../logic/syntax/parse/scope";
import { CONS, NIL } from "../../logic/terms/list";
import { argumentsOf, isAtom, isCompound, predicateOf, type Term } from "../../logic/terms/term";
import { calledBy, LOOKUPS, type Interpreter } from "./interpreter";
import type { Rewriting, BinaryForm } from "./rewriting";

/** The conjunction of base-level bodies in each form. */
export const BASE_AND: Readonly<Record<"arrow" | "clause", BinaryForm>> = {
  arrow: { infix: "&", name: "&" },
  clause: { functor: "oand" },
};

/** A query's body as a text of its own, without `?` and full stop. */
interface Goal {
  readonly text: string;
  readonly node: SyntaxNode;
  /** The names of the variables that its answers give. */
  readonly variables: readonly string[];
}

/** The goal of a query, if that reads. */
export function goalIn(query: string, knowledgeBase: KnowledgeBase): Goal | undefined {
  const { query: read } = readQuery(query, knowledgeBase);
  if (!read) return undefined;
  const text = query.slice(read.span.from, read.span.to);
  const variables = read.variables.map(({ name }) => name).filter((name) => !name.startsWith("_"));
  const cursor = new Cursor(text, { inComment: false, inClause: true });
  cursor.advance();
  const node = new Parser(cursor, { operators: knowledgeBase.operators, inequality: "\\=" }).parse(
    new VariableScope(() => false),
  );
  return node instanceof SyntaxNode ? { text, node, variables } : undefined;
}

/** Gives a goal to an interpreter. */
export function liftGoal(
  rewriting: Rewriting,
  goal: SyntaxNode,
  form: "arrow" | "clause",
  [before, after]: readonly [string, string],
): void {
  rewriting.wrap(goal, before, after, () => rewriting.respellConjunctions(goal, BASE_AND[form]));
}

/** Replaces each goal that is for the interpreter by the base-level goal that it is given. Says whether there was one. */
export function lowerGoal(
  rewriting: Rewriting,
  query: SyntaxNode,
  and: BinaryForm,
  { predicates }: KnowledgeBase,
  interpreter: Interpreter,
): boolean {
  const conjuncts = conjunctNodes(query);
  const calls = conjuncts.flatMap((call) => {
    const predicate = isAtom(call.term) ? predicateOf(call.term) : "";
    const goal = interpreter.predicates.has(predicate) ? goalOf(call, predicates) : undefined;
    return goal ? [{ call, goal }] : [];
  });
  for (const { call, goal } of calls) {
    const needsBrackets = conjuncts.length > 1 && goal.priority > 0;
    rewriting.replace(call.from, goal.from, needsBrackets ? "(" : "");
    rewriting.respellConjunctions(goal, and);
    rewriting.replace(goal.to, call.to, needsBrackets ? ")" : "");
  }
  return calls.length > 0;
}

/** The argument that is the goal: one about base-level clauses, or else the first that could be one. */
function goalOf({ parts }: SyntaxNode, predicates: KnowledgeBase["predicates"]): SyntaxNode | undefined {
  const heads = [...LOOKUPS]
    .flatMap((lookup) => predicates.get(lookup) ?? [])
    .map(({ head }) => argumentsOf(head)[0]!);
  const defined = new Set(heads.filter(isAtom).map(predicateOf));
  const isAbout = (term: Term): boolean =>
    calledBy([isCompound(term, "oand", 2) ? term.args[0] : term]).some((called) => defined.has(called));
  // An agenda that starts with one goal stands for that goal.
  const candidates = parts.map((part) =>
    isCompound(part.term, CONS, 2) && part.term.args[1] === NIL ? part.parts[0]! : part,
  );
  return (
    candidates.find(({ term }) => isAbout(term)) ??
    candidates.find(({ term }) => isAtom(term) && term !== NIL && !isCompound(term, CONS, 2))
  );
}
