import { DESCRIPTIONS, innerGoalsOf } from "../builtins/descriptions";
import type { Diagnostic } from "../diagnostic";
import type { Clause, KnowledgeBase, Query } from "../knowledge-base/knowledge-base";
import { isAtom, nameOf, predicateOf, type Atom } from "../terms/term";
import type { Origin } from "./call";
import { hasPrologOrder, type SearchSettings } from "./settings";

/** A goal that only makes sense depth first and from the left. */
export interface OrderDependence extends Origin {
  readonly symbol: string;
}

/** Whether a goal is a cut, a conditional or output, and not a predicate of the knowledge base's own. */
function dependsOnOrder(goal: Atom, { predicates }: KnowledgeBase): boolean {
  return DESCRIPTIONS.get(predicateOf(goal))?.effect !== undefined && !predicates.has(predicateOf(goal));
}

/** The first such goal that a query can be seen to reach. One built while running is caught when it is called. */
export function orderDependence(knowledgeBase: KnowledgeBase, query: Query): OrderDependence | undefined {
  const seen = new Set<string>();
  const reached: (Clause | undefined)[] = [undefined];
  for (const clause of reached) {
    const { body, bodySpans, span } = clause ?? query;
    for (const [i, conjunct] of body.entries()) {
      const goals = [conjunct];
      for (const goal of goals) {
        if (!isAtom(goal)) continue;
        if (dependsOnOrder(goal, knowledgeBase))
          return { symbol: nameOf(goal), span: bodySpans[i] ?? span, clause };
        const predicate = predicateOf(goal);
        goals.push(...innerGoalsOf(goal));
        if (seen.has(predicate)) continue;
        seen.add(predicate);
        for (const next of knowledgeBase.predicates.get(predicate) ?? [])
          if (next.body.length > 0) reached.push(next);
      }
    }
  }
  return undefined;
}

/** Why another order than Prolog's is refused. */
export function whyOrderIsRefused({ symbol, clause }: OrderDependence): string {
  const what = symbol === "!" ? "The cut (!)" : symbol === "->" ? "The conditional (->)" : `“${symbol}”`;
  const where = clause ? `on line ${clause.line}` : "in the query";
  return `${what} ${where} depends on the order of the search, so this query can only run depth first, selecting the leftmost atom.`;
}

/** The error for settings that ask for another order than Prolog's, if the query reaches a goal that needs that one. */
export function orderRefusal(
  knowledgeBase: KnowledgeBase,
  query: Query,
  settings: SearchSettings,
): Diagnostic | undefined {
  const found = hasPrologOrder(settings) ? undefined : orderDependence(knowledgeBase, query);
  if (!found) return undefined;
  const source = found.clause ? "knowledge-base" : "query";
  return {
    code: "unsupported",
    severity: "error",
    source,
    span: found.span,
    message: whyOrderIsRefused(found),
  };
}
