import { finish, type Task } from "../task";
import { Compound, dereference, Variable, type Term } from "../terms/term";
import { findVariable, substitute } from "../terms/variables";
import { firstDifference, sameSymbol, type Equation } from "./difference";
import type { Substitution } from "./substitution";

/** The equations left to solve, as a list whose tail is shared with other steps. */
export interface Equations extends Equation {
  readonly rest: Equations | undefined;
  readonly count: number;
}

/** What the algorithm does with the first equation. A clash or the occurs check stops it. */
export type UnificationRule =
  | { readonly kind: "delete" }
  | { readonly kind: "decompose"; readonly left: Compound; readonly right: Compound }
  | { readonly kind: "bind"; readonly variable: Variable; readonly term: Term }
  | { readonly kind: "occurs-check"; readonly variable: Variable; readonly term: Term }
  | { readonly kind: "clash"; readonly left: Term; readonly right: Term };

/** One step: the equations before it, and the rule that it applies to the first of them. */
export interface UnificationStep {
  readonly equations: Equations;
  readonly rule: UnificationRule;
}

/** A whole run of the algorithm on two terms. Its terms are read through `afterSteps`. */
export interface Unification {
  readonly first: Term;
  readonly second: Term;
  readonly steps: readonly UnificationStep[];
  /** Whether no equation is left, so that the bindings of the steps are a most general unifier. */
  readonly unified: boolean;
}

/**
 * Unifies two terms one equation at a time, from the left, keeping every step. A variable is replaced by binding
 * it, not by copying, so terms that double at each step stay small. Once the task ends nothing is bound.
 */
export function* unifyStepwise(first: Term, second: Term): Task<Unification> {
  const steps: UnificationStep[] = [];
  let equations: Equations | undefined = prepend(first, second, undefined);
  while (equations) {
    const rule = ruleFor(dereference(equations.left), dereference(equations.right));
    steps.push({ equations, rule });
    if (rule.kind === "clash" || rule.kind === "occurs-check") break;
    equations = equations.rest;
    if (rule.kind === "bind") rule.variable.value = rule.term;
    if (rule.kind === "decompose")
      for (let i = rule.left.args.length - 1; i >= 0; i--)
        equations = prepend(rule.left.args[i]!, rule.right.args[i]!, equations);
    yield;
  }
  for (const { rule } of steps) if (rule.kind === "bind") rule.variable.value = undefined;
  return { first, second, steps, unified: equations === undefined };
}

/** Looks at the terms as they stand after some steps, when the substitution so far is applied to all of them. */
export function afterSteps<Seen>(
  { steps }: Unification,
  count: number,
  look: (soFar: Substitution) => Seen,
): Seen {
  const soFar = new Map<Variable, Term>();
  for (const { rule } of steps.slice(0, count)) if (rule.kind === "bind") soFar.set(rule.variable, rule.term);
  for (const [variable, term] of soFar) variable.value = term;
  try {
    return look(soFar);
  } finally {
    for (const variable of soFar.keys()) variable.value = undefined;
  }
}

/** A most general unifier of two terms, if they have one. */
export function mostGeneralUnifier(first: Term, second: Term): Substitution | undefined {
  const unification = finish(unifyStepwise(first, second));
  if (!unification.unified) return undefined;
  const resolved = (variable: Variable) => [variable, substitute(variable, (free) => free)] as const;
  return afterSteps(unification, Infinity, (bound) => new Map([...bound.keys()].map(resolved)));
}

function prepend(left: Term, right: Term, rest: Equations | undefined): Equations {
  return { left, right, rest, count: (rest?.count ?? 0) + 1 };
}

function ruleFor(left: Term, right: Term): UnificationRule {
  if (!firstDifference(left, right)) return { kind: "delete" };
  if (right instanceof Variable && !(left instanceof Variable && isYounger(left, right)))
    return replace(right, left);
  if (left instanceof Variable) return replace(left, right);
  if (left instanceof Compound && right instanceof Compound && sameSymbol(left, right))
    return { kind: "decompose", left, right };
  return { kind: "clash", left, right };
}

function replace(variable: Variable, term: Term): UnificationRule {
  const occurs = findVariable(term, (inner) => inner === variable) !== undefined;
  return { kind: occurs ? "occurs-check" : "bind", variable, term };
}

/** Of two variables the younger is bound, as in a derivation: Y₁ rather than A. */
function isYounger(variable: Variable, other: Variable): boolean {
  return (variable.subscript - other.subscript || variable.index - other.index) > 0;
}
