import { isReserved } from "../../logic/builtins/descriptions";
import type { Clause, KnowledgeBase, Query } from "../../logic/knowledge-base/knowledge-base";
import type { Task } from "../../logic/task";
import { conjunctsOf } from "../../logic/terms/body";
import {
  argumentsOf,
  Compound,
  dereference,
  isAtom,
  isCompound,
  predicateOf,
  type Atom,
  type Term,
} from "../../logic/terms/term";

/** A clause of the base language, which the metalanguage holds as the fact `H ⇐ B` or `clause(H, B)`. */
export interface BaseClause {
  readonly form: "arrow" | "clause";
  readonly head: Atom;
  readonly body: Term;
}

const BASE_PREDICATES = ["<=/2", "clause/2"];
const CONNECTIVES = new Set(["oand/2", "&/2", ",/2", ";/2", "~/1", "\\+/1", "not/1", "call/1"]);
const CLAUSES_PER_SLICE = 500;

/** The base-level clause that a fact represents, if it does. */
export function baseClauseOf({ head: fact, body }: Clause): BaseClause | undefined {
  if (body.length > 0 || !BASE_PREDICATES.includes(predicateOf(fact))) return undefined;
  const [head, baseBody] = argumentsOf(fact) as [Term, Term];
  if (!isAtom(head)) return undefined;
  return { form: isCompound(fact, "<=", 2) ? "arrow" : "clause", head, body: baseBody };
}

/** Whether a knowledge base holds any base-level clause. */
export function hasBaseClauses({ predicates }: KnowledgeBase): boolean {
  return BASE_PREDICATES.some((predicate) => predicates.get(predicate)?.some(baseClauseOf));
}

/** The goals of a base-level body, however its conjunctions (`&`, `,`, `oand`) are nested, without `true`. */
function baseGoalsOf(body: Term): Term[] {
  return conjunctsOf(withoutOand(body)).filter((goal) => goal !== "true");
}

/** A body with `&` for each `oand` that stands as a connective. Inside an atom, `oand` is data and stays. */
function withoutOand(body: Term): Term {
  const open: { connective: Compound; parts: Term[] }[] = [];
  for (let next = body; ;) {
    let done = dereference(next);
    if (done instanceof Compound && CONNECTIVES.has(predicateOf(done))) {
      open.push({ connective: done, parts: [] });
      next = done.args[0]!;
      continue;
    }
    let parent = open.at(-1);
    while (parent && parent.parts.push(done) === parent.connective.args.length) {
      done = new Compound(parent.connective.name === "oand" ? "&" : parent.connective.name, parent.parts);
      open.pop();
      parent = open.at(-1);
    }
    if (!parent) return done;
    next = parent.connective.args[parent.parts.length]!;
  }
}

/** The knowledge base that the base-level clauses make. Each clause has the span and line of its fact. */
export function* baseKnowledgeBase(knowledgeBase: KnowledgeBase): Task<KnowledgeBase> {
  const clauses: Clause[] = [];
  const predicates = new Map<string, Clause[]>();
  for (const fact of knowledgeBase.clauses) {
    if (fact.id % CLAUSES_PER_SLICE === 0) yield;
    const base = baseClauseOf(fact);
    if (!base) continue;
    const predicate = predicateOf(base.head);
    if (isReserved(predicate)) continue;
    const body = baseGoalsOf(base.body);
    const clause = {
      ...fact,
      id: clauses.length,
      head: base.head,
      body,
      bodySpans: body.map(() => fact.span),
    };
    clauses.push(clause);
    if (!predicates.get(predicate)?.push(clause)) predicates.set(predicate, [clause]);
  }
  return {
    ...knowledgeBase,
    clauses,
    predicates,
    askables: [],
    assumables: [],
    queries: [],
    diagnostics: [],
  };
}

/**
 * What a query asks of the base level: the query itself, as in `live(X)`, or else the argument that it hands
 * to an interpreter of any name, as in `prove(live(X))` and `bprove(live(X), 3)`.
 */
export function baseQuery({ term }: Query, base: KnowledgeBase): Term | undefined {
  const isAboutBase = (body: Term) => {
    const pending = [body];
    for (let goal = pending.pop(); goal !== undefined; goal = pending.pop()) {
      if (!isAtom(goal)) continue;
      if (base.predicates.has(predicateOf(goal))) return true;
      if (CONNECTIVES.has(predicateOf(goal))) pending.push(...argumentsOf(goal));
    }
    return false;
  };
  const goal = [term].concat(isAtom(term) ? argumentsOf(term) : []).find(isAboutBase);
  return goal === undefined ? undefined : withoutOand(goal);
}
