import type { Definitions } from "../builtins/definitions";
import { grouped } from "../builtins/size-checks";
import { RunError } from "../diagnostic";
import type { Clause, KnowledgeBase } from "../knowledge-base/knowledge-base";
import { LIMITS } from "../limits";
import type { Operators } from "../syntax/operators";
import { predicateOf, type Term } from "../terms/term";
import type { SearchSettings } from "../top-down/settings";
import { DynamicClauses, NEVER, type Entry } from "./dynamic-clauses";
import { countWhile, History } from "./history";
import { Input } from "./input";
import { randomAt } from "./random";

/** A change to the database, and the time from which it holds. */
export type Change = { readonly time: number } & (
  | { readonly kind: "added"; readonly clause: Clause; readonly inFront: boolean }
  | { readonly kind: "removed"; readonly clause: Clause }
  | { readonly kind: "set"; readonly name: string; readonly value: Term }
);

/**
 * All that one run has changed, in order: clauses, global variables, operators, and how far it has read its input.
 * Each change moves a clock on, and backtracking never moves it back. Nothing is forgotten, so a picture can set the
 * clock to any earlier time. A step that is taken again then finds its change recorded, and only moves the clock.
 */
export class Journal {
  clock = 0;
  /** The time at which the goal being resolved was called. That is earlier than now if it is being tried again. */
  calledAt = 0;
  /** Whether the run depends on the seed. */
  usedSeed = false;
  readonly input: Input;
  private latest = 0;
  private cells = 0;
  private readonly changes: Change[] = [];
  private readonly predicates = new Map<string, DynamicClauses>();
  private readonly globals = new Map<string, History<Term | undefined>>();
  private readonly inputPositions = new History(0);
  private readonly operatorTables: History<Operators>;

  constructor(
    private readonly knowledgeBase: KnowledgeBase,
    private readonly definitions: Definitions,
    private readonly settings: SearchSettings,
  ) {
    this.input = new Input(settings.input ?? "");
    this.operatorTables = new History(knowledgeBase.operators);
    for (const [name, value] of knowledgeBase.globals)
      this.globals.set(name, new History<Term | undefined>(value));
  }

  /** The clauses of a predicate, or undefined if it cannot be changed. */
  clausesOf(predicate: string): DynamicClauses | undefined {
    let clauses = this.predicates.get(predicate);
    if (!clauses && this.definitions.mayChange(predicate)) {
      clauses = new DynamicClauses(this.knowledgeBase.predicates.get(predicate) ?? []);
      this.predicates.set(predicate, clauses);
    }
    return clauses;
  }

  /** The predicates that are declared dynamic, or that the run has given a clause. */
  dynamicPredicates(): string[] {
    const { dynamic } = this.knowledgeBase;
    const asserted = [...this.predicates].flatMap(([name, { firstAdded }]) =>
      !dynamic.has(name) && firstAdded <= this.clock ? name : [],
    );
    return [...[...dynamic].filter((predicate) => this.clausesOf(predicate)), ...asserted.sort()];
  }

  /** Adds a clause, which takes so many cells, to a predicate that can be changed. */
  add(clause: Clause, inFront: boolean, cells: number): void {
    if (!this.tick()) return;
    this.record({ time: this.clock, kind: "added", clause, inFront }, cells);
    this.clausesOf(predicateOf(clause.head))!.add(clause, this.clock, inFront);
  }

  /** Removes a clause, unless that has been done. */
  remove(entry: Entry): void {
    if (entry.died <= this.clock || !this.tick()) return;
    this.record({ time: this.clock, kind: "removed", clause: entry.clause }, 0);
    entry.died = this.clock;
  }

  globalValue(name: string): Term | undefined {
    return this.globals.get(name)?.at(this.clock);
  }

  /** The global variables that have a value now. */
  globalValues(): Map<string, Term> {
    const values = [...this.globals.keys()].map((name) => [name, this.globalValue(name)] as const);
    return new Map(values.filter((pair): pair is [string, Term] => pair[1] !== undefined));
  }

  setGlobal(name: string, value: Term, cells: number): void {
    if (!this.tick()) return;
    this.record({ time: this.clock, kind: "set", name, value }, cells);
    if (!this.globals.has(name)) this.globals.set(name, new History<Term | undefined>(undefined));
    this.globals.get(name)!.add(this.clock, value);
  }

  get operators(): Operators {
    return this.operatorTables.at(this.clock);
  }

  setOperators(operators: Operators): void {
    if (!this.tick()) return;
    this.charge(10 * (operators.prefix.size + operators.infix.size + operators.postfix.size));
    this.operatorTables.add(this.clock, operators);
  }

  /** How much of the input has been read. */
  get inputPosition(): number {
    return this.inputPositions.at(this.clock);
  }

  setInputPosition(position: number): void {
    if (position !== this.inputPosition && this.tick()) this.inputPositions.add(this.clock, position);
  }

  /** A number from 0 up to but without 1, which depends only on the seed and the time. */
  random(): number {
    this.tick();
    this.usedSeed = true;
    return randomAt(this.settings.seed ?? 0, this.clock);
  }

  /** The time for a program that asks for it, which is later at each reading. */
  readClock(): number {
    this.tick();
    return this.clock;
  }

  /** The changes to the database after one time, up to and with another. */
  changesBetween(from: number, to: number): Change[] {
    const { changes } = this;
    const upTo = (time: number) => countWhile(changes.length, (i) => changes[i]!.time <= time);
    return changes.slice(upTo(from), upTo(to));
  }

  /** Moves the clock on, and says whether the run is here for the first time. */
  private tick(): boolean {
    if (++this.clock <= this.latest) return false;
    if (this.clock >= NEVER / 2)
      throw overLimit(`${grouped(2 ** 29)} random numbers and readings of the time`);
    this.latest = this.clock;
    return true;
  }

  private record(change: Change, cells: number): void {
    this.charge(cells);
    this.changes.push(change);
  }

  private charge(cells: number): void {
    const isFull = this.changes.length >= LIMITS.databaseChanges;
    if (!isFull && this.cells + cells <= LIMITS.searchCells) return void (this.cells += cells);
    // The change is not made, so a replay must come to this limit too.
    this.latest = --this.clock;
    throw overLimit(
      isFull
        ? `${grouped(LIMITS.databaseChanges)} changes to the database`
        : `${grouped(LIMITS.searchCells)} cells for the terms that it stores`,
    );
  }
}

function overLimit(limit: string): RunError {
  return new RunError("limit", `The search reached its limit of ${limit}.`);
}
