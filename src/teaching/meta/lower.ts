import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { isRule, type SyntaxNode } from "../../logic/syntax/parse/syntax-node";
import { statementsOf } from "../../logic/syntax/parse/statements";
import type { Task } from "../../logic/task";
import { baseClauseOf } from "./base-clauses";
import { goalIn, lowerGoal } from "./goal-text";
import { interpreterOf } from "./interpreter";
import { Rewriting, styleOf, type BinaryForm, type Style } from "./rewriting";
import { textIn, type WrittenInterpreter } from "./written-interpreter";

/** A text and a query at the other level, with anything that the reader should know; or why there are none. */
export type Translation =
  | {
      readonly kind: "moved";
      readonly text: string;
      readonly query: string;
      readonly clauses: number;
      readonly notes: readonly string[];
    }
  | { readonly kind: "refused"; readonly reason: string };

/** The "if" and the "and" of ordinary clauses. */
export const CONNECTIVES: Readonly<Record<Style, { if: BinaryForm; and: BinaryForm }>> = {
  typeset: { if: { infix: "←", name: "<-" }, and: { infix: "∧", name: "&" } },
  ascii: { if: { infix: "<-", name: "<-" }, and: { infix: "&", name: "&" } },
  prolog: { if: { infix: ":-", name: ":-" }, and: { infix: ",", name: "," } },
};

/** Turns base-level clauses back into clauses. An interpreter goes only if it is, to the letter, one of those known. */
export function* lower(
  knowledgeBase: KnowledgeBase,
  query: string,
  known: readonly WrittenInterpreter[],
): Task<Translation> {
  const starts = new Set(knowledgeBase.clauses.filter(baseClauseOf).map(({ span }) => span.from));
  if (starts.size === 0)
    return {
      kind: "refused",
      reason: "There are no base-level clauses here: no fact has the form H ⇐ B or clause(H, B).",
    };
  const { text, operators } = knowledgeBase;
  const style = styleOf(knowledgeBase);
  const spelling = CONNECTIVES[style];
  const interpreter = yield* interpreterOf(knowledgeBase);
  const rewriting = new Rewriting(text, operators);
  let count = 0;
  for (const statement of statementsOf(text)) {
    if (++count % 100 === 0) yield;
    if (statement.kind === "query")
      lowerGoal(rewriting, statement.node, spelling.and, knowledgeBase, interpreter);
    else if (statement.kind === "clause" && starts.has(statement.span.from))
      lowerClause(rewriting, statement.node, spelling);
  }

  const texts = known.map((candidate) => textIn(style, candidate));
  const own = [...interpreter.predicates].flatMap((predicate) => knowledgeBase.predicates.get(predicate)!);
  const shipped = texts.find((candidate) => {
    const start = text.indexOf(candidate);
    return start >= 0 && own.every(({ span }) => start <= span.from && span.to <= start + candidate.length);
  });
  const { result } = rewriting;
  const goal = goalIn(query, knowledgeBase);
  const asking = new Rewriting(goal?.text ?? "", operators);
  const isLowered = goal && lowerGoal(asking, goal.node, spelling.and, knowledgeBase, interpreter);
  const keeps = shipped === undefined && own.length > 0;
  return {
    kind: "moved",
    text:
      shipped === undefined
        ? result
        : result.replace(result.includes(`${shipped}\n`) ? `${shipped}\n` : shipped, ""),
    query: isLowered ? asking.result : query,
    clauses: starts.size,
    notes: keeps
      ? ["The interpreter is your own, so it stays in the text, with nothing left to interpret."]
      : [],
  };
}

function lowerClause(
  rewriting: Rewriting,
  written: SyntaxNode,
  spelling: { if: BinaryForm; and: BinaryForm },
): void {
  // The fact may be written as a rule with the body true.
  const hasArrow = isRule(written.term);
  const fact = hasArrow ? written.parts[0]! : written;
  if (hasArrow) rewriting.erase(fact.to, written.parts[1]!.to);
  const [head, body] = fact.parts as [SyntaxNode, SyntaxNode];
  if (body.term !== "true") {
    rewriting.respell(fact, spelling.if, (part) => rewriting.priorityOf(part, spelling.and));
    return rewriting.respellConjunctions(body, spelling.and);
  }
  rewriting.erase(fact.from, head.from);
  rewriting.erase(head.to, fact.to);
}
