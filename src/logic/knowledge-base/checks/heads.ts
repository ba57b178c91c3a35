import { isReserved } from "../../builtins/descriptions";
import { replacement } from "../../syntax/edits";
import { capitalised } from "../../syntax/errors/common-mistakes";
import { error, excerpt, warning, type Problem } from "../../syntax/errors/problem";
import { isConjunction, isRule, type SyntaxNode } from "../../syntax/parse/syntax-node";
import { CONS } from "../../terms/list";
import { isAtom, isCompound, nameOf, predicateOf, Variable } from "../../terms/term";

/** Why a syntax node cannot be a clause's head, if it cannot. The clause is then left out. */
export function checkHead(head: SyntaxNode, text: string): Problem | undefined {
  const { term, symbol } = head;
  if (term instanceof Variable) return capitalised(symbol, excerpt(text, symbol), true);
  if (!isAtom(term) || isCompound(term, CONS, 2))
    return error(
      "bad-head",
      head,
      `${excerpt(text, head)} cannot be a clause's head. A head starts with a predicate, as in p(${excerpt(text, head)}).`,
    );
  const name = nameOf(term);
  if (/^[a-z]/.test(name) && name !== "is" && name !== "true") return undefined;
  if (isConjunction(term) || (name === "^" && head.parts.length === 2 && isAtom(head.parts[0]!.term))) {
    const fix = head.bracketed
      ? undefined
      : replacement({ from: head.parts[0]!.to, to: symbol.to }, ".", "Change to a full stop");
    return error(
      "bad-head",
      symbol,
      "A clause has one atom as its head, not a conjunction. Write a clause for each atom.",
      fix,
    );
  }
  if (isRule(term))
    return error("bad-head", symbol, "A clause has only one “if”. Join its conditions with “and”.");
  if (name === ":" && head.parts.length === 2 && isCompound(head.parts[1]!.term, "-", 1))
    return error(
      "syntax",
      symbol,
      "The two characters of :- have no space between them.",
      replacement({ from: symbol.from, to: head.parts[1]!.symbol.to }, ":-"),
    );
  const predicate = predicateOf(term);
  return isReserved(predicate)
    ? warning("bad-head", head, whyIgnored(predicate, excerpt(text, symbol)))
    : undefined;
}

function whyIgnored(predicate: string, symbol: string): string {
  if (predicate === ";/2")
    return "A definite clause cannot conclude “this or that”, so this clause is ignored.";
  if (predicate === "->/2") return "A rule has its conclusion first: head ← body. This clause is ignored.";
  if (predicate === "~/1" || predicate === "\\+/1")
    return "A definite clause cannot conclude that something is false, so this clause is ignored. To ask whether an atom cannot be proved, put ~ before it in a body or a query.";
  return `${symbol} is built in and keeps its meaning, so this clause is ignored.`;
}
