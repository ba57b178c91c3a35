import type { Query } from "../../knowledge-base/knowledge-base";
import type { Echo } from "../../journal/input";
import type { Journal } from "../../journal/journal";
import type { Task } from "../../task";
import { Compound, type Term } from "../../terms/term";
import { snapshot } from "../../terms/variables";
import { effortFor } from "../../work-meter";
import { assumedAtoms } from "../declarations";
import { goalsOf } from "../goal";
import { orderRefusal } from "../order-dependence";
import type { Program } from "../program";
import { TooManyNodes } from "../replay/walk";
import type { Resolution } from "../resolution";
import type { SearchSettings } from "../settings";
import type { Start } from "../start";
import type { Path } from "./choices";
import { consistencyOf } from "./consistency";
import { interruptionOf, type Ending } from "./endings";
import { MemoryCounter } from "./memory-counter";
import { startSearch, type Derivations, type StepBudget, type Success } from "./strategies";

/** An instance of the query that follows from the knowledge base, with one derivation of it. */
export interface Answer {
  readonly instance: Term;
  /** The value of each of the search's `variables`. */
  readonly values: readonly Term[];
  /** The distinct atoms assumed, and the inequalities left over. */
  readonly assumed: readonly Term[];
  readonly pending: readonly Term[];
  /** The derivation's choices, for a SearchTree to follow. */
  readonly path: Path;
  /** How many steps it has, folded ones included. */
  readonly length: number;
}

/** When a search pauses. Both are totals, so a paused search goes on when it is run with higher ones. */
export interface SearchLimits {
  readonly maxSteps: number;
  readonly maxAnswers: number;
}

/** However low the step limit, a few steps over huge terms are allowed. */
const LEAST_EFFORT = 50_000_000;

/** A top-down search for the answers to a query, which can pause and go on. */
export class Search {
  readonly answers: Answer[] = [];
  /** How many derivations were set aside because their assumptions prove `false`. */
  inconsistent = 0;
  private readonly resolution: Resolution;
  private readonly start: Start;
  private readonly budget: StepBudget = { maxSteps: 0 };
  private readonly work: Task<Ending>;
  private readonly held = new MemoryCounter();
  private ending: Ending | undefined;

  constructor(
    program: Program,
    private readonly query: Query,
    settings: SearchSettings,
  ) {
    const { resolution, start, derivations } = startSearch(program, query, settings, this.budget);
    this.resolution = resolution;
    this.start = start;
    this.work = this.collect(derivations);
  }

  /** The names of the query's variables, except those that start with `_`. */
  get variables(): string[] {
    return this.start.variables.map(({ name }) => name);
  }

  get steps(): number {
    return this.resolution.steps;
  }

  get output(): string {
    return this.resolution.output;
  }

  /** The lines of input that have been read. */
  get echoes(): readonly Echo[] {
    return this.resolution.journal?.input.echoes ?? [];
  }

  /** Whether it has used a random number, so that another seed may give other answers. */
  get usedSeed(): boolean {
    return this.resolution.journal?.usedSeed ?? false;
  }

  /** What the search has changed, if it can change anything. */
  get journal(): Journal | undefined {
    return this.resolution.journal;
  }

  /** Searches until it ends or reaches a limit. The task may be abandoned, and the search run again later. */
  *run({ maxSteps, maxAnswers }: SearchLimits): Task<Ending> {
    const maxEffort = Math.max(LEAST_EFFORT, effortFor(maxSteps, "search"));
    while (!this.ending) {
      const found = this.answers.length;
      if (found >= maxAnswers) return { kind: "answer-limit" };
      this.budget.maxSteps = maxSteps;
      const next = this.work.next();
      const spent = this.steps >= maxSteps || this.resolution.bindings.effort >= maxEffort;
      if (next.done) this.ending = next.value;
      else if (spent && this.answers.length === found) return { kind: "step-limit" };
      else yield;
    }
    return this.ending;
  }

  private *collect(derivations: Derivations): Task<Ending> {
    const diagnostic = orderRefusal(this.resolution.knowledgeBase, this.query, this.resolution.settings);
    if (diagnostic) return { kind: "error", diagnostic };
    let unsure = false;
    try {
      for (let next = derivations.next(); ; next = derivations.next()) {
        if (next.done) return { kind: next.value || unsure ? "depth-bound" : "exhausted" };
        if (next.value) {
          const verdict = yield* consistencyOf(this.resolution, this.query);
          if (verdict === "consistent") this.answers.push(this.answerOf(next.value));
          else if (verdict === "inconsistent") this.inconsistent++;
          else unsure = true;
          if (this.held.overLimit) return this.overLimit(this.held.error());
        }
        yield;
      }
    } catch (thrown) {
      return thrown instanceof TooManyNodes ? this.overLimit(thrown) : interruptionOf(thrown);
    }
  }

  private answerOf({ leftOver, path }: Success): Answer {
    const { bindings, length } = this.resolution;
    const assumed = assumedAtoms(this.resolution.assumed).filter(
      (atom, i, all) => all.findIndex((other) => bindings.relate(atom, other) === "identical") === i,
    );
    const pending = goalsOf(leftOver).map((goal) => goal.atom(bindings));
    // One copy of all the parts keeps the variables that they share.
    const parts = [[this.start.term], this.start.variables, assumed, pending];
    const copy = snapshot(new Compound("", parts.flat()), bindings) as Compound;
    const rest = [...copy.args];
    const [instance, values, assumptions, inequalities] = parts.map((part) => rest.splice(0, part.length));
    this.held.addTerms("answers", [copy]);
    this.held.add("answers", 8);
    return {
      instance: instance![0]!,
      values: values!,
      assumed: assumptions!,
      pending: inequalities!,
      path,
      length,
    };
  }

  private overLimit({ message }: Error): Ending {
    const { span } = this.query;
    return {
      kind: "error",
      diagnostic: { code: "limit", severity: "error", source: "query", span, message },
    };
  }
}
