// What can be seen to be wrong with a goal by itself, before the rest of the knowledge base is known.
import { replacement } from "../../syntax/edits";
import type { SyntaxNode } from "../../syntax/parse/syntax-node";
import { error, excerpt, warning, type Problem } from "../../syntax/errors/problem";
import { lessOrEqual } from "../../syntax/errors/common-mistakes";
import { CONS } from "../../terms/list";
import { Compound, isAtom, isCompound, Variable } from "../../terms/term";
import type { GoalSite } from "../goals";

const ARITHMETIC = new Set(["+", "-", "*", "/", "//", "mod", "**"]);

/** The problem of a goal that cannot be what its writer meant. */
export function checkGoal({ node, predicate, within }: GoalSite, text: string): Problem | undefined {
  const { term, symbol, parts } = node;
  const shown = () => excerpt(text, node);
  if (term instanceof Variable) return undefined;
  if (isCompound(term, CONS, 2) && !within)
    return warning(
      "unsupported",
      node,
      "A list as a goal loads files in Prolog. Hornbook loads none by itself: open the files together to join them.",
    );
  if (predicate === "trace/0")
    return {
      ...warning(
        "unsupported",
        node,
        "trace is not needed here. The Search tree shows every step of a query, and every backtrack.",
      ),
      severity: "hint",
    };
  if (predicate === undefined)
    return within
      ? undefined
      : error(
          "syntax",
          node,
          `${shown()} is not an atom, so it cannot be true or false. A goal starts with a predicate, as in p(${shown()}).`,
        );
  if (predicate === "^/2" && !within && isAtom(parts[0]!.term))
    return error("syntax", symbol, "For “and”, write & or ∧ instead of ^.", replacement(symbol, "&"));
  if (predicate === "<=/2" && node.parts[0]!.to <= symbol.from && isComparison(node))
    return { ...lessOrEqual(symbol, text), severity: "warning" };
  return undefined;
}

/** `<=` binds loosely, so in `p(X) & X <= 3 & q(X)` what was meant to be compared is the nearest on each side. */
function isComparison({ parts }: SyntaxNode): boolean {
  let [left, right] = [parts[0]!, parts[1]!];
  let isAmongGoals = left.priority >= 900;
  while (left.priority >= 900) left = left.parts.at(-1)!;
  for (; right.priority >= 900 && right.parts.length === 2; right = right.parts[0]!)
    isAmongGoals ||= isCompound(right.term, "->", 2);
  const areVariables = left.term instanceof Variable && right.term instanceof Variable;
  return isQuantity(left) || isQuantity(right) || (areVariables && isAmongGoals);
}

function isQuantity({ term }: SyntaxNode): boolean {
  if (term instanceof Compound) return ARITHMETIC.has(term.name) && term.args.length === 2;
  return !isAtom(term) && !(term instanceof Variable);
}
