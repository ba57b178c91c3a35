import type { Span } from "../diagnostic";
import type { Clause } from "../knowledge-base/knowledge-base";
import { conjunctsOf } from "../terms/body";
import {
  argumentsOf,
  isAtom,
  isClosed,
  predicateOf,
  Variable,
  type Atom,
  type Compound,
  type Term,
} from "../terms/term";
import { variablesOf } from "../terms/variables";
import { dependenciesOf } from "./analysis/dependencies";
import type { BodyProcedure, Procedures } from "./analysis/procedures";

/** One goal of a rule's body. */
export interface Condition {
  readonly term: Term;
  readonly span: Span;
  readonly procedure: BodyProcedure;
  /** For a `\+` that comes too early, the variables of the head that must get values before it runs. */
  readonly waitsFor?: readonly Variable[];
}

/** Why a rule is there: it was written, the user replied yes to an askable, or an assumable is assumed. */
export type RuleOrigin = "clause" | "reply" | "assumption";

/** How many rules the disjunctions of one clause may turn it into. Further disjunctions stay in the body. */
const MOST_ALTERNATIVES = 32;

/** A clause, or one way through its disjunctions, ready to be chained forward on. */
export class Rule {
  readonly predicate: string;
  /** The predicates that it reads inside a goal that is not a plain atom, such as a `call`. */
  readonly nested: readonly string[];
  /** The predicates that must be complete before it is used. */
  readonly negated: readonly string[];
  /** The first goal that has no bottom-up meaning. */
  readonly refusal: { readonly span: Span; readonly why: string } | undefined;
  /** Whether it is a plain join: atoms only, over variables and ground terms, that bind the whole head. */
  readonly isFlat: boolean;
  /** The rules of a stratum are first used once those of lower strata can add nothing. */
  stratum = 0;

  constructor(
    /** Its position among the program's rules. */
    readonly number: number,
    readonly clause: Clause,
    readonly origin: RuleOrigin,
    readonly body: readonly Condition[],
    procedures: Procedures,
  ) {
    const [nested, negated]: [string[], string[]] = [[], []];
    for (const { term, span, procedure } of body) {
      if (procedure.kind === "atom") continue;
      const { positive, negative, meaningless } = dependenciesOf(term, procedures);
      for (const predicate of positive) nested.push(predicate);
      for (const predicate of negative) negated.push(predicate);
      if (meaningless) this.refusal ??= { span, why: meaningless };
    }
    this.predicate = predicateOf(clause.head);
    this.nested = nested;
    this.negated = negated;
    this.isFlat = body.length > 0 && isFlat(clause, body);
  }

  /** Every predicate that it depends on. */
  get reads(): string[] {
    const atoms = this.body.flatMap(({ procedure }) =>
      procedure.kind === "atom" ? procedure.predicate : [],
    );
    return atoms.concat(this.nested, this.negated);
  }
}

/** Whether an argument is a variable or ground, so that matching it needs no unification. */
export function isSimple(argument: Term): boolean {
  return argument instanceof Variable || isClosed(argument);
}

function isFlat({ head }: Clause, body: readonly Condition[]): boolean {
  if (!body.every(({ procedure }) => procedure.kind === "atom")) return false;
  const args = new Set(body.flatMap(({ term }) => (isAtom(term) ? argumentsOf(term) : [])));
  const isBound = (argument: Term) => isClosed(argument) || args.has(argument);
  return [...args].every(isSimple) && argumentsOf(head).every(isBound);
}

/** The bodies of a clause's rules: `h ← a ∧ (b ∨ c)` has those of `h ← a ∧ b` and `h ← a ∧ c`. */
export function bodiesOf(clause: Clause, procedures: Procedures): Condition[][] {
  const conditionsOf = (goal: Term, span: Span): Condition[] =>
    conjunctsOf(goal).map((term) => ({ term, span, procedure: procedures.of(term) }));
  const bodies: Condition[][] = [];
  const pending = [clause.body.flatMap((goal, i) => conditionsOf(goal, clause.bodySpans[i] ?? clause.span))];
  for (let body = pending.pop(); body; body = pending.pop()) {
    const place = body.findIndex(({ procedure }) => procedure.kind === "or");
    if (place < 0 || bodies.length + pending.length + 1 >= MOST_ALTERNATIVES) {
      bodies.push(withEarlyNegationsWaiting(clause, body));
      continue;
    }
    const { term, span } = body[place]!;
    for (const side of (term as Compound).args.toReversed())
      pending.push(body.slice(0, place).concat(conditionsOf(side, span), body.slice(place + 1)));
  }
  return bodies;
}

/**
 * With `owes(X) :- \+ paid(X), guest(X)`, the query `owes(bo)` gives X its value before `\+` runs. The model must hold
 * that atom, so bottom up the `\+` waits for X. It cannot wait if later goals would bind one of its other variables.
 */
function withEarlyNegationsWaiting({ head }: Clause, body: Condition[]): Condition[] {
  const isNegation = ({ procedure }: Condition) =>
    procedure.kind === "native" && /^(\\\+|not)\/1$/.test(procedure.predicate);
  if (!body.some(isNegation)) return body;
  const inHead = new Set(variablesOf(head));
  const firstBinding = new Map<Variable, number>();
  for (const [place, condition] of body.entries())
    for (const variable of isNegation(condition) ? [] : variablesOf(condition.term))
      if (!firstBinding.has(variable)) firstBinding.set(variable, place);
  return body.map((condition, place) => {
    if (!isNegation(condition)) return condition;
    const unbound = variablesOf(condition.term).filter(
      (variable) => (firstBinding.get(variable) ?? Infinity) > place,
    );
    const waitsFor = unbound.filter((variable) => inHead.has(variable));
    const canWait = unbound.every((variable) => inHead.has(variable) || !firstBinding.has(variable));
    return canWait && waitsFor.length > 0 ? { ...condition, waitsFor } : condition;
  });
}

/** A goal of a clause instance: a derived atom, something that could not be derived, or a built-in. */
interface Premise {
  readonly term: Term;
  readonly kind: "atom" | "negation" | "built-in";
}

/** An instance of a rule whose body holds. */
export interface RuleInstance {
  readonly rule: Rule;
  readonly head: Atom;
  readonly premises: readonly Premise[];
}
