import { RunError } from "../diagnostic";
import type { Task } from "../task";
import { dereference, Variable, type Atom, type Term } from "../terms/term";
import { isGround, renameApart, substitute, variablesOf } from "../terms/variables";
import { BodySearch, type ChoicePoint } from "./join/body-search";
import { joinOrder } from "./join/join-order";
import type { Model } from "./model";
import { WorkMeter } from "../work-meter";
import type { RuleInstance, Rule } from "./rule";

/** Which instances of a rule to look for. */
export interface InstanceFilter {
  /** Their bodies hold among the atoms numbered below this. */
  readonly before: number;
  /** Their head is exactly this atom. */
  readonly head?: Atom;
  /** Lets the head be matched only after the body, as it was when the atom was derived. */
  readonly headLast?: boolean;
}

/**
 * Offers instances of a rule to `found` until it returns true, and says whether it did. An instance is offered
 * as its head, while the bindings stand, and a way to copy the whole.
 */
export function* instancesOf(
  { program, table }: Model,
  rule: Rule,
  { before, head: wanted, headLast }: InstanceFilter,
  meter: WorkMeter,
  found: (head: Atom, copy: () => RuleInstance) => boolean,
): Task<boolean> {
  const search = new BodySearch(
    { program, table, before, complete: rule.negated, newestFirst: !!wanted },
    meter,
  );
  const { bindings } = search;
  // The wanted atom's variables are made first: being the oldest, they stay unbound and keep their names.
  const keepName = ({ name, subscript }: Variable) =>
    new Variable(name, bindings.nextVariableId++, subscript);
  const target = wanted === undefined ? undefined : renameApart(wanted, keepName);
  const own = target === undefined ? [] : variablesOf(target);
  const rename = search.renaming(rule.clause);
  const head = rename(rule.clause.head) as Atom;
  if (target !== undefined && !headLast && !bindings.unify(head, target)) return false;
  const given = target === undefined || headLast ? [] : variablesOf(rule.clause.head);
  const goals = joinOrder(rule.body, undefined, given).map((i) => search.condition(rule, i, rename));
  return yield* search.solve(goals, (choices) => {
    if (target !== undefined && !bindings.unify(head, target)) return false;
    if (own.some((variable) => dereference(variable) !== variable)) return false;
    return found(head, () => copyInstance(rule, head, choices, own));
  });
}

/** The clause instance that added an atom, or an atom of which it is an instance. Its body is from earlier rounds. */
export function* reasonFor(model: Model, atom: Atom): Task<RuleInstance | undefined> {
  const { table, program } = model;
  const number = table.find(atom);
  if (number === undefined) return undefined;
  const chosen = model.chosen[number];
  if (chosen && isGround(chosen.head)) return chosen;
  const rule = program.rules[table.ruleOf(number)]!;
  const before = table.endOf(table.roundOf(number) - 1);
  let reason: RuleInstance | undefined;
  // Binding the head first is quick, but can change what a goal such as `var` or `findall` does.
  for (const headLast of [false, true]) {
    try {
      yield* instancesOf(
        model,
        rule,
        { before, head: atom, headLast },
        new WorkMeter(),
        (_, copy) => !!(reason = copy()),
      );
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
    }
    if (reason) break;
  }
  return reason;
}

/** The goals of a solution that the user wrote and that are not mere connectives, in the written order. */
function premisesAmong(choices: readonly ChoicePoint[]): ChoicePoint["goal"][] {
  const goals = new Set(choices.map(({ goal }) => goal));
  return [...goals]
    .filter(
      ({ procedure: { kind }, inLibrary }) =>
        !inLibrary && kind !== "and" && kind !== "or" && kind !== "call",
    )
    .sort((a, b) => a.place - b.place);
}

function copyInstance(
  rule: Rule,
  head: Atom,
  choices: readonly ChoicePoint[],
  own: readonly Variable[],
): RuleInstance {
  const copies = new Map<Variable, Variable>();
  const taken = new Set<string>();
  const copyVariable = (variable: Variable, subscript = 0) => {
    if (!copies.has(variable)) {
      while (taken.has(`${variable.name} ${subscript}`)) subscript++;
      taken.add(`${variable.name} ${subscript}`);
      copies.set(variable, new Variable(variable.name, copies.size, subscript));
    }
    return copies.get(variable)!;
  };
  for (const variable of own) copyVariable(variable, variable.subscript);
  const copy = (term: Term) => substitute(term, (variable) => copyVariable(variable));
  return {
    rule,
    head: copy(head) as Atom,
    premises: premisesAmong(choices).map(({ term, procedure }) => {
      const isNegation =
        procedure.kind === "negation" ||
        (procedure.kind === "native" && /^(\\\+|not)\//.test(procedure.predicate));
      return {
        term: copy(term),
        kind: procedure.kind === "atom" ? "atom" : isNegation ? "negation" : "built-in",
      };
    }),
  };
}
