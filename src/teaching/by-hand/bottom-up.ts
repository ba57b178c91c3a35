// The slides' procedure with the student selecting: any clause instance whose body is in C and whose head is not.
import { errorDiagnostic } from "../../logic/bottom-up/diagnostics";
import type { Model } from "../../logic/bottom-up/model";
import { instancesOf } from "../../logic/bottom-up/reason";
import type { Rule, RuleInstance } from "../../logic/bottom-up/rule";
import { RunError, type Diagnostic } from "../../logic/diagnostic";
import { readTerms } from "../../logic/knowledge-base/query";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { isAtom, predicateOf, type Atom } from "../../logic/terms/term";
import { within, WorkMeter } from "../../logic/work-meter";

/** A clause instance as a link holds it: its head and its body in ASCII. It outlives edits to other clauses. */
export type ChosenInstance = readonly [head: string, body: string];

/** The clause instances that could be chosen next. */
export interface Applicable {
  readonly instances: readonly RuleInstance[];
  /** Whether nothing at all can be added: C is a fixed point. */
  readonly none: boolean;
  /** There may be instances besides these. */
  readonly more: boolean;
  /** A clause is held back, because what it negates is not yet complete. */
  readonly waiting: boolean;
  /** The predicates that may yet gain atoms. */
  readonly unfinished: ReadonlySet<string>;
  readonly error: Diagnostic | undefined;
}

/** How much work one list of instances may take. */
const MOST_STEPS = 30_000_000;
const LONGEST_CHOICE = 20_000;

/** How a link holds an instance. */
export function chosenInstanceOf({ program }: Model, { head, premises }: RuleInstance): ChosenInstance {
  const ascii = displayOf(program.knowledgeBase, { style: "ascii", maxLength: LONGEST_CHOICE });
  return [ascii.term(head), ascii.body(premises.map(({ term }) => term))];
}

/** The first `most` wanted instances that are applicable when C holds the atoms numbered below `before`. */
export function* applicableInstances(
  model: Model,
  before: number,
  most: number,
  isWanted: (instance: RuleInstance) => boolean = () => true,
): Task<Applicable> {
  const { strata, knowledgeBase } = model.program;
  const instances: RuleInstance[] = [];
  const unfinished = new Set<string>();
  const meter = new WorkMeter();
  let [more, waiting] = [false, false];
  let error: Diagnostic | undefined;
  for (const rule of strata.flat()) {
    if (rule.negated.some((predicate) => unfinished.has(predicate))) {
      waiting = true;
      spread(model, rule, unfinished);
      continue;
    }
    const search = instancesOf(model, rule, { before }, meter, (head, copy) => {
      meter.effort += 50;
      if (!model.isNew(head, before)) return false;
      spread(model, rule, unfinished);
      if (instances.length >= most) return (more = true);
      const instance = copy();
      meter.effort += 200;
      if (isWanted(instance)) instances.push(instance);
      return false;
    });
    try {
      if ((yield* within(search, meter, MOST_STEPS)) !== undefined) continue;
      more = true;
    } catch (thrown) {
      if (!(thrown instanceof RunError)) throw thrown;
      error ??= errorDiagnostic(thrown, rule, knowledgeBase);
    }
    spread(model, rule, unfinished);
  }
  instances.sort((a, b) => a.rule.number - b.rule.number);
  return { instances, none: unfinished.size === 0, more, waiting, unfinished, error };
}

/** Records that a rule may add an atom, and so may every rule that reads its predicate. */
function spread({ program }: Model, { predicate }: Rule, unfinished: Set<string>): void {
  const pending = [predicate];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (unfinished.has(next)) continue;
    unfinished.add(next);
    for (const { rule } of program.triggers.get(next) ?? []) pending.push(rule.predicate);
  }
}

/** Makes some choices in a model that has not yet run, for as long as each is applicable. */
export function* replay(model: Model, choices: readonly ChosenInstance[]): Task<void> {
  for (const [headText, body] of choices) {
    const [head] = readTerms([headText], model.program.knowledgeBase).terms;
    if (head === undefined || !isAtom(head) || !model.isNew(head, model.table.size)) return;
    const instance = yield* instanceFor(model, head, body);
    if (!instance) return;
    model.choose(instance);
    yield;
  }
}

/** The applicable instance with this head and body or, if an edit has removed that, another with this head. */
function* instanceFor(model: Model, head: Atom, body: string): Task<RuleInstance | undefined> {
  const before = model.table.size;
  const predicate = predicateOf(head);
  let rules = model.program.strata.flat().filter((rule) => rule.predicate === predicate);
  if (rules.some(({ negated }) => negated.length > 0)) {
    const { unfinished } = yield* applicableInstances(model, before, 0);
    rules = rules.filter(({ negated }) => !negated.some((other) => unfinished.has(other)));
  }
  const meter = new WorkMeter();
  let best: RuleInstance | undefined;
  const isTheOne = (_: Atom, copy: () => RuleInstance) => {
    const instance = copy();
    const isSame = chosenInstanceOf(model, instance)[1] === body;
    meter.effort += 200;
    if (isSame || !best) best = instance;
    return isSame;
  };
  for (const headLast of [false, true]) {
    for (const rule of rules) {
      try {
        const search = instancesOf(model, rule, { before, head, headLast }, meter, isTheOne);
        if (yield* within(search, meter, MOST_STEPS)) return best;
      } catch (error) {
        if (!(error instanceof RunError)) throw error;
      }
    }
  }
  return best;
}
