// A unification as display strings. Everything is cut to a length, since terms can be exponentially long.
import type { Display } from "../../logic/syntax/write/display";
import { variableName } from "../../logic/syntax/write/variable-names";
import { CONS } from "../../logic/terms/list";
import { Compound, isCompound, type Term } from "../../logic/terms/term";
import {
  afterSteps,
  type Equations,
  type UnificationRule,
  type Unification,
} from "../../logic/unification/algorithm";
import { apply, type Substitution } from "../../logic/unification/substitution";
import { judge, type Excess, type UnifierVerdict } from "./verdict";

/** A rule, and in a sentence what it does here. Terms in the sentence stand between backticks. */
export interface ShownRule {
  readonly kind: UnificationRule["kind"];
  readonly sentence: string;
}

/** The algorithm's state after some steps. */
export interface ShownState {
  /** The first of the equations left. The next step works on the very first. */
  readonly equations: readonly string[];
  readonly equationCount: number;
  readonly substitution: string;
  /** The rule that led here. */
  readonly rule: ShownRule | undefined;
}

/** How a unification ends. */
export type ShownOutcome =
  | { readonly kind: "unified"; readonly unifier: string; readonly instance: string }
  | { readonly kind: "failed"; readonly rule: ShownRule };

/** A substitution applied to both terms, and what it is to them. */
export interface ShownVerdict {
  readonly kind: UnifierVerdict["kind"];
  readonly first: string;
  readonly second: string;
  readonly reason: string;
  /** For a unifier σ, the substitution δ with σ = θδ. */
  readonly rest: string | undefined;
}

/** Writes terms, and lists of them up to a total length. */
export interface TermListWriter {
  readonly display: Display;
  readonly listLength: number;
}

/** The state after some steps. A step that fails leaves its equation standing. */
export function showState(unification: Unification, count: number, page: TermListWriter): ShownState {
  const { steps, unified } = unification;
  const last = steps[count - 1];
  const rule = last && afterSteps(unification, count - 1, () => showRule(last.rule, page.display));
  const left = steps[count]?.equations ?? (unified ? undefined : last?.equations);
  return afterSteps(unification, count, (soFar) => ({
    equations: firstOf(showEquations(left, page.display), page.listLength),
    equationCount: left?.count ?? 0,
    substitution: showSubstitution(soFar, page, "latest"),
    rule,
  }));
}

/** The most general unifier with the instance that it gives, or the rule that stopped the algorithm. */
export function showOutcome(unification: Unification, page: TermListWriter): ShownOutcome {
  const { steps, first, unified } = unification;
  return afterSteps(unification, steps.length, (unifier) =>
    unified
      ? { kind: "unified", unifier: showSubstitution(unifier, page), instance: page.display.term(first) }
      : { kind: "failed", rule: showRule(steps.at(-1)!.rule, page.display) },
  );
}

/** The verdict on a substitution, with its reason. */
export function showVerdict(
  unification: Unification,
  substitution: Substitution,
  page: TermListWriter,
): ShownVerdict {
  const { display } = page;
  const verdict = judge(unification, substitution);
  const rest = verdict.kind === "not-a-unifier" ? undefined : verdict.rest;
  return {
    kind: verdict.kind,
    first: display.term(apply(unification.first, substitution)),
    second: display.term(apply(unification.second, substitution)),
    reason: reasonFor(verdict, display),
    rest: rest?.size ? showSubstitution(rest, page) : undefined,
  };
}

function reasonFor(verdict: UnifierVerdict, display: Display): string {
  switch (verdict.kind) {
    case "not-a-unifier": {
      const { left, right } = verdict.difference;
      return `The results differ: one has ${quote(left, display)} where the other has ${quote(right, display)}.`;
    }
    case "unifier":
      return showExcess(verdict.excess, display);
    case "most-general":
      return verdict.rest.size === 0
        ? "It is θ itself."
        : "It gives the same instance as θ, but for the names of the variables.";
  }
}

function showExcess(excess: Excess, display: Display): string {
  const variable = quote(excess.variable, display);
  switch (excess.kind) {
    case "specialises":
      return `It replaces ${variable} by ${quote(excess.term, display)}, although any term would do there.`;
    case "merges":
      return `It makes ${quote(excess.other, display)} and ${variable} the same, although they may differ.`;
    case "binds-outside":
      return `It also replaces ${variable}, which occurs in neither term.`;
  }
}

function showRule(rule: UnificationRule, display: Display): ShownRule {
  return { kind: rule.kind, sentence: sentenceFor(rule, display) };
}

function sentenceFor(rule: UnificationRule, display: Display): string {
  switch (rule.kind) {
    case "delete":
      return "The two sides are identical already.";
    case "decompose":
      return `Both sides are ${symbolOf(rule.left, display)}, so equate their arguments.`;
    case "bind":
      return `Replace ${quote(rule.variable, display)} by ${quote(rule.term, display)} everywhere.`;
    case "occurs-check":
      return `${quote(rule.variable, display)} occurs inside ${quote(rule.term, display)}, so no substitution makes them the same.`;
    case "clash":
      return `One side is ${symbolOf(rule.left, display)} and the other is ${symbolOf(rule.right, display)}, so no substitution makes them the same.`;
  }
}

/** What a term that is no variable is at its top: a constant, or a symbol with a number of arguments. */
function symbolOf(term: Term, display: Display): string {
  if (!(term instanceof Compound)) return quote(term, display);
  if (isCompound(term, CONS, 2)) return "a list with a first element and a rest";
  return `${quote(term.name, display)} with ${term.args.length} argument${term.args.length === 1 ? "" : "s"}`;
}

function quote(term: Term, display: Display): string {
  return `\`${display.term(term)}\``;
}

function* showEquations(equations: Equations | undefined, display: Display): Generator<string> {
  // Each side is written on its own, so that a long left side does not crowd out the right.
  for (let next = equations; next; next = next.rest)
    yield `${display.argument(next.left)} = ${display.argument(next.right)}`;
}

/** If the pairs are too many to show, those at one end are kept. */
function showSubstitution(
  substitution: Substitution,
  page: TermListWriter,
  kept: "first" | "latest" = "first",
): string {
  const inOrder = <Item>(items: Item[]) => (kept === "first" ? items : items.reverse());
  function* pairs() {
    // The variable may be bound, and must be written as itself.
    for (const [variable, term] of inOrder([...substitution]))
      yield `${variableName(variable)}/${page.display.argument(term)}`;
  }
  const shown = firstOf(pairs(), page.listLength);
  if (shown.length < substitution.size) shown.push("…");
  return `{${inOrder(shown).join(", ")}}`;
}

function firstOf(texts: Iterable<string>, totalLength: number): string[] {
  const taken: string[] = [];
  let length = 0;
  for (const text of texts) {
    taken.push(text);
    length += text.length;
    if (length >= totalLength) break;
  }
  return taken;
}
