// Ways of writing a clause that SWI-Prolog has, and that are made into plain clauses.
import { error, type Problem } from "../syntax/errors/problem";
import type { Statement } from "../syntax/parse/statements";
import { Anonymous } from "../syntax/parse/scope";
import { compoundNode, conjunctNodes, isRule, SyntaxNode } from "../syntax/parse/syntax-node";
import { atomOf, isAtom, isCompound, nameOf, type Variable } from "../terms/term";
import { foreignOperatorAt } from "../syntax/errors/common-mistakes";

/** A clause whose head is `user:p(X)`, as one for `p(X)`. */
export function withoutModule(statement: Statement): Statement {
  const { node } = statement;
  const head = isRule(node.term) ? node.parts[0]! : node;
  if (!isCompound(head.term, ":", 2) || head.term.args[0] !== "user") return statement;
  const plain = head.parts[1]!;
  return {
    ...statement,
    node:
      head === node ? plain : compoundNode(":-", [plain, node.parts[1]!], node.from, node.to, node.symbol),
  };
}

/** For the rule `p(X), Guard => Body`, a clause that matches every call of `p` and is then refused. */
export function singleSidedClause(
  rule: SyntaxNode,
  written: readonly Variable[],
  text: string,
): Pick<Statement, "node" | "variables"> | Problem {
  const { from, to, symbol } = rule;
  const head = conjunctNodes(rule.parts[0]!)[0]!;
  if (!isAtom(head.term) || !/^\p{Ll}/u.test(nameOf(head.term)) || isCompound(rule.parts[0]!.term, "&", 2))
    return (
      foreignOperatorAt(text, symbol.from, false) ??
      error("syntax", symbol, "A rule has its conclusion first.")
    );
  const added = head.parts.map((_, i) => new Anonymous(`_${i}`, written.length + i));
  const general = new SyntaxNode(atomOf(nameOf(head.term), added), head.from, head.to, head.symbol);
  return { node: compoundNode(":-", [general, rule], from, to, symbol), variables: [...written, ...added] };
}
