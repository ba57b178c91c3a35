import type { Description, Effect } from "../builtins/description";
import { descriptionIn, DESCRIPTIONS } from "../builtins/descriptions";
import { innerGoalsOf } from "../builtins/inner-goals";
import type { Diagnostic } from "../diagnostic";
import type { Clause, KnowledgeBase, Query } from "../knowledge-base/knowledge-base";
import {
  argumentsOf,
  Compound,
  isAtom,
  isCompound,
  nameOf,
  predicateOf,
  type Atom,
  type Term,
} from "../terms/term";
import { whereIs, type Origin } from "./call";
import { hasPrologOrder, type SearchSettings } from "./settings";

/** A goal that only makes sense depth first and from the left. */
export interface OrderDependence extends Origin {
  readonly symbol: string;
}

/** The goals that a query can be seen to reach, nearest first. Goals that are variables are among them. */
export function* goalsReached(
  knowledgeBase: KnowledgeBase,
  query: Query,
): Generator<Origin & { goal: Term; builtIn?: Description | undefined }> {
  const seen = new Set<string>();
  const reached: (Clause | undefined)[] = [undefined];
  for (const clause of reached) {
    const { body, bodySpans, span } = clause ?? query;
    for (const [i, conjunct] of body.entries()) {
      const goals = [conjunct];
      for (const goal of goals) {
        const predicate = isAtom(goal) ? predicateOf(goal) : "";
        const builtIn = descriptionIn(knowledgeBase, predicate);
        yield { goal, builtIn, span: bodySpans[i] ?? span, clause };
        if (builtIn) goals.push(...innerGoalsOf(goal as Atom));
        if (builtIn || seen.has(predicate)) continue;
        seen.add(predicate);
        for (const next of knowledgeBase.predicates.get(predicate) ?? [])
          if (next.body.length > 0) reached.push(next);
      }
    }
  }
}

/** The name of the first part of some terms that passes a test. */
function findName(terms: readonly Term[], passes: (atom: Atom) => boolean): string | undefined {
  const pending = [...terms];
  const seen = new Set<Term>();
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    if (isAtom(term) && passes(term)) return nameOf(term);
    if (term instanceof Compound && seen.size < seen.add(term).size)
      for (const argument of term.args) pending.push(argument);
  }
  return undefined;
}

/** Whether an arithmetic function has a new value each time. */
const isVarying = (atom: Atom) =>
  atom === "random_float" || atom === "cputime" || atom === "realtime" || isCompound(atom, "random", 1);
const EVALUATING = /^(is|<|>|=<|>=|=:=|=\\=)$/;

/** The first goal with an effect, or with this effect, that a query can be seen to reach. */
export function orderDependence(
  knowledgeBase: KnowledgeBase,
  query: Query,
  effect?: Effect,
): OrderDependence | undefined {
  for (const { goal, builtIn, span, clause } of goalsReached(knowledgeBase, query)) {
    if (!builtIn || !isAtom(goal)) continue;
    const varying = EVALUATING.test(nameOf(goal)) ? findName(argumentsOf(goal), isVarying) : undefined;
    const found = varying ? "state" : builtIn.effect;
    if (found && found === (effect ?? found)) return { symbol: varying ?? nameOf(goal), span, clause };
  }
  return undefined;
}

/** Whether a search for a query needs a journal: it reaches a goal with state, or may put one together while running. */
export function mayUseState(knowledgeBase: KnowledgeBase, query: Query): boolean {
  if (orderDependence(knowledgeBase, query, "state")) return true;
  const mentions = (passes: (atom: Atom) => boolean) =>
    findName(query.body, passes) !== undefined ||
    knowledgeBase.clauses.some(({ head, body }) => findName([head, ...body], passes));
  const hasState = (atom: Atom) =>
    isVarying(atom) ||
    /^(assert|retract)/.test(nameOf(atom)) ||
    descriptionIn(knowledgeBase, predicateOf(atom))?.effect === "state";
  if (!STATE_NAMES.test(knowledgeBase.text) && findName(query.body, hasState) === undefined) return false;
  let evaluates = false;
  for (const { goal } of goalsReached(knowledgeBase, query)) {
    if (!isAtom(goal)) return mentions(hasState);
    evaluates ||= EVALUATING.test(nameOf(goal));
  }
  return evaluates && mentions(isVarying);
}

/** A quick test that spares most texts the walk over all their terms. */
const STATE_NAMES = new RegExp(
  `\\b(random_float|cputime|realtime|${[...DESCRIPTIONS].flatMap(([predicate, { effect }]) => (effect === "state" ? predicate.split("/")[0] : [])).join("|")})\\b`,
);

/** Why another order than Prolog's is refused. */
export function whyOrderIsRefused({ symbol, clause }: OrderDependence): string {
  const what = symbol === "!" ? "The cut (!)" : symbol === "->" ? "The conditional (->)" : `“${symbol}”`;
  return `${what} ${whereIs(clause)} depends on the order of the search, so this query can only run depth first, selecting the leftmost atom.`;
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

/** Why a tool that takes the knowledge base to be fixed cannot be used on a query, if it cannot. */
export function stateRefusal(knowledgeBase: KnowledgeBase, query: Query): string | undefined {
  if (!mayUseState(knowledgeBase, query)) return undefined;
  const found = orderDependence(knowledgeBase, query, "state");
  const cause = found
    ? `“${found.symbol}” ${whereIs(found.clause)}`
    : "a goal that is put together while running";
  return `Because of ${cause}, what a goal does depends on what ran before it. This tool looks at each goal by itself, so use the Search tree instead.`;
}
