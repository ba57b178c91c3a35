// Renaming and unifying at once: a clause's head is renamed only as far as the goal leaves it open.
import type { Bindings } from "../../terms/bindings";
import { Compound, dereference, enclose, Variable, type Term } from "../../terms/term";
import { COMPOUND, FIXED, MET, NEW, type Pattern } from "./pattern";
import { gaps, rename, renamed, type Values } from "../renaming";

/** Unifies the arguments of a clause's head with those of a goal, which has values of its own. */
export function unifyHead(
  head: Pattern | undefined,
  values: Values,
  goal: Pattern | undefined,
  goalValues: Values,
  bindings: Bindings,
): boolean {
  for (; head !== undefined; head = head.next, goal = goal!.next) {
    const term = goal!.kind === MET ? goalValues[goal!.number]! : instance(goal!, goalValues, bindings);
    // A variable met for the first time can occur nowhere yet, so it takes the term with no occurs check.
    if (head.kind === NEW) values[head.number] = term;
    else if (!unifyPart(head, values, term, bindings)) return false;
  }
  return true;
}

function unifyPart(pattern: Pattern, values: Values, term: Term, bindings: Bindings): boolean {
  if (pattern.kind === MET) return bindings.unify(values[pattern.number]!, term);
  if (pattern.kind !== COMPOUND) return bindings.unify(instance(pattern, values, bindings), term);
  while (!(term instanceof Compound)) {
    if (!(term instanceof Variable)) return false;
    if (term.value === undefined) return bindings.bindChecked(term, build(pattern, values, bindings));
    term = term.value;
  }
  if (term.name !== pattern.name || term.args.length !== pattern.number) return false;
  const { args } = term;
  for (let part = pattern.first, i = 0; part !== undefined; part = part.next, i++) {
    if (part.kind === NEW) values[part.number] = args[i];
    else if (!unifyPart(part, values, args[i]!, bindings)) return false;
  }
  return true;
}

/** The renamed term that a pattern stands for. */
export function instance(pattern: Pattern, values: Values, bindings: Bindings): Term {
  switch (pattern.kind) {
    case MET:
      return values[pattern.number]!;
    case FIXED:
      return pattern.term;
    case COMPOUND:
      return build(pattern, values, bindings);
    default:
      return rename(pattern.term, values, bindings);
  }
}

function build(pattern: Pattern, values: Values, bindings: Bindings): Compound {
  const args = gaps<Term>(pattern.number);
  let closed = true;
  for (let part = pattern.first, i = 0; part !== undefined; part = part.next, i++) {
    if (part.kind === NEW) {
      args[i] = values[part.number] = renamed(part.name, bindings, false);
      closed = false;
      continue;
    }
    const term = dereference(part.kind === MET ? values[part.number]! : instance(part, values, bindings));
    if (term instanceof Variable) closed = term.unshared = false;
    else if (term instanceof Compound && !term.closed) closed = false;
    args[i] = term;
  }
  bindings.effort++;
  return new Compound(pattern.name, args, closed);
}

/** The renamed terms of several patterns, for a built-in to do with as it likes. */
export function instances(patterns: readonly Pattern[], values: Values, bindings: Bindings): Term[] {
  const terms = gaps<Term>(patterns.length);
  for (let i = 0; i < patterns.length; i++) terms[i] = enclose(instance(patterns[i]!, values, bindings));
  return terms;
}
