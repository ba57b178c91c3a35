import { goalArgumentsOf } from "../builtins/descriptions";
import type { SyntaxNode } from "../syntax/parse/syntax-node";
import { argumentsOf, isAtom, nameOf } from "../terms/term";

/** A place where a body asks for a predicate. */
export interface GoalSite {
  readonly node: SyntaxNode;
  /** As `name/arity`, or undefined where a variable, number or text stands as a goal. */
  readonly predicate: string | undefined;
  /** The call of the built-in that runs this one. A knowledge base may define that predicate otherwise. */
  readonly within: GoalSite | undefined;
}

/** Every goal of a body, those inside connectives and meta-predicates too, from the left. */
export function goalSitesIn(conjuncts: readonly SyntaxNode[]): GoalSite[] {
  const calls: GoalSite[] = [];
  const pending = conjuncts.map((node) => callOf(node, 0, undefined)).reverse();
  for (let call = pending.pop(); call; call = pending.pop()) {
    calls.push(call);
    const { predicate, node } = call;
    if (predicate === undefined) continue;
    const within = /^[a-z]/.test(predicate) ? call : call.within;
    // A closure such as once in maplist(once, Goals) has fewer arguments written than it is called with.
    if (!predicate.endsWith(`/${node.parts.length}`)) continue;
    for (const { position, added } of goalArgumentsOf(predicate).toReversed()) {
      const part = node.parts[position]!;
      if (isPlainGoal(predicate, part, added)) pending.push(callOf(part, added, within));
    }
  }
  return calls;
}

/** Whether an argument names its predicate by itself, which a grammar body or a closure with a module does not. */
function isPlainGoal(predicate: string, { term }: SyntaxNode, added: number): boolean {
  if (/^(apply|>>)\//.test(predicate)) return false;
  return (
    added === 0 ||
    !isAtom(term) ||
    /^\p{L}/u.test(nameOf(term)) ||
    (!predicate.startsWith("phrase/") && nameOf(term) !== ":")
  );
}

function callOf(node: SyntaxNode, extra: number, within: GoalSite | undefined): GoalSite {
  const { term } = node;
  const predicate = isAtom(term) ? `${nameOf(term)}/${argumentsOf(term).length + extra}` : undefined;
  return { node, predicate, within };
}
