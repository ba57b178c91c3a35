import { DESCRIPTIONS } from "../../builtins/descriptions";
import type { Diagnostic, Span } from "../../diagnostic";
import type { Task } from "../../task";
import { argumentsOf, isAtom, type Term } from "../../terms/term";
import type { WorkMeter } from "../../work-meter";
import { isSimple, type Rule } from "../rule";
import { componentsOf } from "./components";

/** The order in which rules can be used, and those that cannot be. */
export interface Strata {
  /** The usable rules of each stratum, in the order of the text. */
  readonly strata: readonly (readonly Rule[])[];
  /** An error for each clause that has no bottom-up meaning. */
  readonly errors: readonly Diagnostic[];
  /** Whether some recursion is fed by function symbols or arithmetic. If not, the model is finite. */
  readonly mayBeInfinite: boolean;
}

/** What is known of a group of predicates that depend on one another. */
interface Group {
  stratum: number;
  /** A rule for it, or for something that it depends on, was left out. */
  incomplete: boolean;
  /** Its atoms may hold terms that the text does not. */
  builds: boolean;
}

/**
 * Gives each rule the lowest stratum that is above all it negates. A predicate with a meaningless clause is
 * left out whole, since its other clauses may rely on a cut. So is a rule that negates an incomplete predicate.
 */
export function* stratify(rulesOf: ReadonlyMap<string, readonly Rule[]>, meter: WorkMeter): Task<Strata> {
  const graph = new Map<string, Set<string>>();
  for (const [predicate, rules] of rulesOf) {
    graph.set(predicate, new Set(rules.flatMap((rule) => (rule.body.length > 0 ? rule.reads : []))));
    if (meter.isDue(20 * rules.length)) yield;
  }
  const groups = new Map<string, Group>();
  const strata: Rule[][] = [[]];
  const errors = new Map<number, Diagnostic>();
  let mayBeInfinite = false;
  for (const predicates of yield* componentsOf(graph, meter)) {
    const group: Group = { stratum: 0, incomplete: false, builds: false };
    for (const predicate of predicates) groups.set(predicate, group);
    let isRecursive = false;
    for (const predicate of predicates) {
      for (const read of graph.get(predicate) ?? []) {
        const other = groups.get(read)!;
        isRecursive ||= other === group;
        group.stratum = Math.max(group.stratum, other.stratum);
        group.incomplete ||= other.incomplete;
        group.builds ||= other.builds;
      }
      const rules = rulesOf.get(predicate) ?? [];
      const isMeaningless = rules.some(({ refusal }) => refusal);
      for (const rule of rules) {
        if (meter.isDue(20 + rule.body.length)) yield;
        const refusal = whyLeftOut(rule, groups);
        if (refusal) errors.set(refusal.span.from, refusal);
        if (refusal || isMeaningless) {
          group.incomplete = true;
          continue;
        }
        for (const negated of rule.negated)
          rule.stratum = Math.max(rule.stratum, groups.get(negated)!.stratum + 1);
        group.stratum = Math.max(group.stratum, rule.stratum);
        group.builds ||= buildsTerms(rule);
        (strata[rule.stratum] ??= []).push(rule);
      }
    }
    mayBeInfinite ||= isRecursive && group.builds;
  }
  return {
    strata: Array.from(
      strata,
      (rules: Rule[] | undefined) => rules?.sort((a, b) => a.number - b.number) ?? [],
    ),
    errors: [...errors.values()].sort((a, b) => a.span.from - b.span.from),
    mayBeInfinite,
  };
}

function whyLeftOut(rule: Rule, groups: ReadonlyMap<string, Group>): Diagnostic | undefined {
  const { predicate, negated, refusal, clause } = rule;
  const error = (span: Span, message: string): Diagnostic => {
    return { code: "unsupported", severity: "error", source: "knowledge-base", span, message };
  };
  if (refusal) return error(refusal.span, `${refusal.why} The clauses for \`${predicate}\` are left out.`);
  const circular = negated.find((other) => groups.get(other) === groups.get(predicate));
  if (circular) {
    const cycle = circular === predicate ? "itself" : `\`${circular}\`, which depends on \`${predicate}\``;
    const why = `\`${predicate}\` negates or collects ${cycle}: a cycle through negation has no strata.`;
    return error(clause.span, `${why} This clause is left out.`);
  }
  const incomplete = negated.find((other) => groups.get(other)!.incomplete);
  if (!incomplete) return undefined;
  return error(
    clause.span,
    `This clause needs all of \`${incomplete}\`, which is not known, so it is left out too.`,
  );
}

function buildsTerms({ clause, body }: Rule): boolean {
  const hasStructure = (goal: Term) => isAtom(goal) && !argumentsOf(goal).every(isSimple);
  if (hasStructure(clause.head)) return true;
  return body.some(({ term, procedure }) => {
    if (procedure.kind === "negation" || procedure.kind === "inequality") return false;
    if (procedure.kind === "atom") return hasStructure(term);
    if (procedure.kind !== "native" && procedure.kind !== "library") return true;
    if (procedure.predicate === "=/2" || procedure.predicate === "member/2") return hasStructure(term);
    return !DESCRIPTIONS.get(procedure.predicate)?.buildsNothing;
  });
}
