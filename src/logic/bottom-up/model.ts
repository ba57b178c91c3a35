import { RunError, type Diagnostic } from "../diagnostic";
import type { KnowledgeBase } from "../knowledge-base/knowledge-base";
import type { Task } from "../task";
import { argumentsOf, type Atom } from "../terms/term";
import { WorkMeter } from "../work-meter";
import {
  declarationDiagnostics,
  earlyNegationDiagnostics,
  errorDiagnostic,
  rangeDiagnostic,
} from "./diagnostics";
import { BodySearch } from "./join/body-search";
import { FlatJoin, type JoinInput } from "./join/flat-join";
import { joinOrder } from "./join/join-order";
import { MODEL_CAPS, type ModelLimits } from "./model-limits";
import type { Rule, RuleInstance } from "./rule";
import { ruleSetOf, type ModelSettings, type RuleSet, type Trigger } from "./rule-set";
import { AtomTable } from "./storage/atom-table";
import { NONE } from "./storage/column";
import type { Relation } from "./storage/relation";
import type { Tuple } from "./storage/tuples";

/** How a run stopped. After any limit, a run with higher limits goes on from there. */
export type ModelEnding = "fixed-point" | "round-limit" | "atom-limit" | "step-limit" | "error";

/** What it costs to set up a rule, for each goal of it, in the steps of a flat join. */
const SET_UP_STEPS = 50;

/** A model with no atoms yet. */
export function* startModel(knowledgeBase: KnowledgeBase, settings: ModelSettings = {}): Task<Model> {
  return new Model(yield* ruleSetOf(knowledgeBase, settings), settings);
}

/** The bottom-up proof procedure, round by round. It can be paused at any yield, and resumed by any caller. */
export class Model {
  readonly table = new AtomTable();
  /** How the last run stopped. Undefined before the first, and while one is under way. */
  ending: ModelEnding | undefined;
  /** The first round of each stratum after the lowest, as far as they have been reached. */
  readonly strataStarts: number[] = [];
  /** The instances that were chosen by hand. Their heads are the first atoms. */
  readonly chosen: RuleInstance[] = [];
  private readonly denied = new AtomTable(this.table.terms);
  private readonly meter = new WorkMeter();
  private readonly work = this.reachFixedPoint();
  private readonly ranged = new Map<number, Diagnostic>();
  private limits: ModelLimits = { atoms: 0, rounds: 0, steps: 0 };
  /** Adds the new atom that a limit kept out. */
  private held: (() => void) | undefined;
  private rule: Rule | undefined;
  private error: Diagnostic | undefined;

  constructor(
    readonly program: RuleSet,
    private readonly settings: ModelSettings,
  ) {
    const { table, denied, meter } = this;
    for (const [head] of program.knowledgeBase.predicates.values()) if (head) table.relationFor(head.head);
    for (const atom of program.denied)
      denied.add(denied.relationFor(atom), table.terms.tupleOf(argumentsOf(atom), meter), NONE, meter);
  }

  get mayBeInfinite(): boolean {
    return this.program.mayBeInfinite;
  }

  /** Whether it matters which constants the query has. */
  get rangesOverConstants(): boolean {
    return this.ranged.size > 0;
  }

  /** What went wrong or was left out, and what was done with askables, assumables and constraints. */
  get diagnostics(): Diagnostic[] {
    const notes = declarationDiagnostics(this.program, this.settings, this.table);
    return (this.error ? [this.error] : []).concat(
      this.program.errors,
      [...this.ranged.values()],
      earlyNegationDiagnostics(this.program),
      notes,
    );
  }

  /** Whether an atom, with all its instances, is a consequence. Only the fixed point can say no. */
  follows(atom: Atom): "yes" | "no" | "unknown" {
    if (this.table.find(atom) !== undefined) return "yes";
    return this.ending === "fixed-point" ? "no" : "unknown";
  }

  /** Whether an atom is neither an instance of one numbered below `before`, nor denied by the user. */
  isNew(atom: Atom, before: number): boolean {
    return (this.table.find(atom) ?? before) >= before && this.denied.find(atom) === undefined;
  }

  /** Adds the head of an applicable instance, as a round of its own. Only before the first run. */
  choose(instance: RuleInstance): void {
    const { table, meter } = this;
    const { head, rule } = instance;
    table.add(table.relationFor(head), table.terms.tupleOf(argumentsOf(head), meter), rule.number, meter);
    table.closeRound();
    this.chosen.push(instance);
  }

  /** Derives atoms until no more follow or a limit is reached. */
  *run(limits: ModelLimits): Task<ModelEnding> {
    while (this.ending !== "fixed-point" && this.ending !== "error") {
      this.limits = limits;
      this.ending = this.advance();
      if (this.ending) break;
      yield;
    }
    return this.ending;
  }

  private advance(): ModelEnding | undefined {
    const { table, limits } = this;
    if (this.held && table.openRound > limits.rounds) return "round-limit";
    if (this.held && table.size >= limits.atoms) return "atom-limit";
    if (this.meter.steps >= limits.steps) return "step-limit";
    this.held?.();
    this.held = undefined;
    try {
      if (table.terms.cells > MODEL_CAPS.termCells || table.cells > MODEL_CAPS.atomCells)
        throw new RunError("limit", "The model's terms have reached the limit on memory.");
      if (!this.work.next().done) return undefined;
      return this.program.errors.length > 0 ? "error" : "fixed-point";
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      this.error = errorDiagnostic(error, this.rule, this.program.knowledgeBase);
      return "error";
    }
  }

  /** The rule that was being used when the model last paused. */
  get currentRule(): Rule | undefined {
    return this.rule;
  }

  /**
   * Semi-naive evaluation. A stratum's first round tries its rules in full. After that a rule can only give
   * something new from an atom of the latest round, so each round tries just the triggers of those.
   */
  private *reachFixedPoint(): Task<void> {
    const { table, program, meter } = this;
    for (const [stratum, rules] of program.strata.entries()) {
      if (stratum > 0) this.strataStarts.push(table.openRound);
      let triggers: readonly Trigger[] = rules.map((rule) => ({ rule, place: undefined }));
      for (;;) {
        const sizeBefore = table.size;
        for (const trigger of triggers) {
          if (trigger.rule.stratum <= stratum) yield* this.apply(trigger, sizeBefore);
          if (meter.isDue(SET_UP_STEPS)) yield;
        }
        if (table.size === sizeBefore) break;
        yield* table.dropSubsumed(meter);
        triggers = this.triggersOf(table.closeRound());
      }
    }
  }

  /** The triggers of some relations, in the order of the text. A rule that is to be tried in full comes once. */
  private triggersOf(relations: readonly Relation[]): Trigger[] {
    const triggers = relations.flatMap(({ predicate }) => this.program.triggers.get(predicate) ?? []);
    const inFull = new Map(
      triggers.filter(({ place }) => place === undefined).map((trigger) => [trigger.rule, trigger]),
    );
    return triggers
      .filter((trigger) => (inFull.get(trigger.rule) ?? trigger) === trigger)
      .sort((a, b) => a.rule.number - b.rule.number || a.place! - b.place!);
  }

  /** Adds the heads of a rule's instances whose bodies hold among the atoms numbered below `before`. */
  private *apply({ rule, place }: Trigger, before: number): Task<void> {
    const { table, program, meter } = this;
    const { head } = rule.clause;
    const sources = this.sourcesOf(rule, place);
    if (!sources) return;
    this.rule = rule;
    const relation = table.relationFor(head);
    const conclude = this.concluder(relation, rule);
    if (rule.body.length === 0) return conclude(table.terms.tupleOf(argumentsOf(head), meter));
    meter.effort += SET_UP_STEPS * rule.body.length;
    const order = joinOrder(rule.body, place);
    if (rule.isFlat && sources.every((source) => source!.relation.isGround)) {
      const ordered = order.map((i) => sources[i]!);
      const join = new FlatJoin(head, ordered, table.terms, meter);
      while (!join.advance(conclude)) yield;
      return;
    }
    const search = new BodySearch({ program, table, before, complete: rule.negated }, meter);
    const rename = search.renaming(rule.clause);
    const args = argumentsOf(rename(head) as Atom);
    const goals = order.map((i) => ({
      ...search.condition(rule, i, rename),
      rows: sources[i]?.rows,
    }));
    yield* search.solve(goals, () => {
      conclude(table.terms.tupleOf(args, search.bindings));
      return args.length === 0;
    });
    if (!search.ranged) return;
    const condition = rule.body[search.ranged.place]!;
    if (!this.ranged.has(condition.span.from))
      this.ranged.set(
        condition.span.from,
        rangeDiagnostic(condition, yield* program.constants(), program.knowledgeBase),
      );
  }

  /**
   * The rows that each atom of a body may match, or undefined if one has none. The atom at `place` reads the
   * latest round alone and those before it read older rounds, so no instance is found twice.
   */
  private sourcesOf({ body }: Rule, place: number | undefined): (JoinInput | undefined)[] | undefined {
    const sources: (JoinInput | undefined)[] = [];
    for (const [i, { term, procedure }] of body.entries()) {
      this.meter.effort += 2;
      if (procedure.kind !== "atom") continue;
      const relation = this.table.relation(procedure.predicate);
      if (!relation) return undefined;
      const { latest } = relation;
      const rows = i === place ? latest : { from: 0, to: i < (place ?? 0) ? latest.from : latest.to };
      if (rows.from === rows.to) return undefined;
      sources[i] = { atom: term as Atom, relation, rows };
    }
    return sources;
  }

  /** What to do with each head of a rule. The first new one past a limit is held back, and forces a pause. */
  private concluder(relation: Relation, rule: Rule): (tuple: Tuple) => void {
    const { table, meter } = this;
    const denied = this.denied.relation(rule.predicate);
    return (tuple) => {
      if (denied && denied.tuples.find(tuple) !== NONE) return;
      if (table.size < this.limits.atoms && table.openRound <= this.limits.rounds)
        return table.add(relation, tuple, rule.number, meter);
      if (relation.find(tuple, meter) !== NONE) return;
      const kept = tuple.slice();
      this.held = () => table.add(relation, kept, rule.number, meter);
      meter.interrupt();
    };
  }
}
