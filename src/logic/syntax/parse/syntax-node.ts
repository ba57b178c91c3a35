import type { Span } from "../../diagnostic";
import { Compound, isClosed, isCompound, type Term } from "../../terms/term";

/** A term with the place where it is written. Its span includes any brackets around it. */
export class SyntaxNode implements Span {
  /** How deeply the term nests through arguments other than the last. */
  depth = 0;
  /** The priority of its operator: 0 if it has none, or stands in brackets. */
  priority = 0;
  bracketed = false;

  constructor(
    readonly term: Term,
    public from: number,
    public to: number,
    /** Where its name or operator stands. */
    readonly symbol: Span,
    /** The syntax nodes of its arguments. */
    readonly parts: readonly SyntaxNode[] = NO_PARTS,
  ) {}
}

const NO_PARTS: readonly SyntaxNode[] = [];

/** The syntax node of a compound term. */
export function compoundNode(
  name: string,
  parts: SyntaxNode[],
  from: number,
  to: number,
  symbol: Span,
): SyntaxNode {
  const args = parts.map((part) => part.term);
  const node = new SyntaxNode(new Compound(name, args, args.every(isClosed)), from, to, symbol, parts);
  for (let i = 0; i < parts.length; i++)
    node.depth = Math.max(node.depth, parts[i]!.depth + (i < parts.length - 1 ? 1 : 0));
  return node;
}

/** Whether a term is a conjunction, in either notation. */
export function isConjunction(term: Term): boolean {
  return isCompound(term, "&", 2) || isCompound(term, ",", 2);
}

/** Whether a term is a rule, in either notation. */
export function isRule(term: Term): boolean {
  return isCompound(term, "<-", 2) || isCompound(term, ":-", 2);
}

/** The conjuncts of a syntax node in order, however its conjunctions are nested. */
export function conjunctNodes(node: SyntaxNode): SyntaxNode[] {
  const conjuncts: SyntaxNode[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (isConjunction(next.term)) pending.push(next.parts[1]!, next.parts[0]!);
    else conjuncts.push(next);
  }
  return conjuncts;
}

/** A syntax node and all the syntax nodes inside it, from the left. */
export function* nodesIn(node: SyntaxNode): Generator<SyntaxNode> {
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    for (let i = next.parts.length - 1; i >= 0; i--) pending.push(next.parts[i]!);
  }
}

/** A bare span, which keeps no syntax node alive. */
export function spanOf({ from, to }: Span): Span {
  return { from, to };
}
