import { RunError } from "../../diagnostic";
import { LIMITS } from "../../limits";
import { Compound, Variable, type Term } from "../../terms/term";
import type { Body, Frame } from "../goal";

/** What a search holds cells for, as a message says it. */
const USES = {
  goals: "goals that are still to be proved",
  choices: "choices that are still to be tried",
  terms: "terms",
  answers: "answers that have been collected",
  steps: "the steps of one long derivation",
};

type Use = keyof typeof USES;

/** A constant or a small integer takes no more room than its place in a compound or a list. */
function takesCells(term: Term | undefined): boolean {
  return typeof term === "object" || typeof term === "bigint";
}

/** Counts the cells that a search can still reach. What it has made and dropped again does not count. */
export class MemoryCounter {
  cells = 0;
  private readonly cellsFor: Record<Use, number> = { goals: 0, choices: 0, terms: 0, answers: 0, steps: 0 };
  private readonly pending: (Term | undefined)[] = [];

  constructor(
    /** Backtracking never unbinds a variable from this index on. So the count puts its value in its place, to free it. */
    private readonly trailedBelow = Infinity,
  ) {}

  get overLimit(): boolean {
    return this.cells > LIMITS.searchCells;
  }

  /** The error of a search that holds too much. It says what was counted, and does not guess why. */
  error(): RunError {
    const limit = LIMITS.searchCells.toLocaleString("en");
    const { cellsFor } = this;
    const largest = (Object.keys(USES) as Use[]).reduce((a, b) => (cellsFor[b] > cellsFor[a] ? b : a));
    return new RunError(
      "limit",
      `The search reached its memory limit of ${limit} cells. The largest part is for ${USES[largest]}.`,
    );
  }

  add(use: Use, cells: number): void {
    this.cells += cells;
    this.cellsFor[use] += cells;
  }

  addTerms(use: Use, terms: readonly (Term | undefined)[]): void {
    for (const term of terms) if (takesCells(term)) this.addTerm(use, term);
    this.add(use, terms.length >> 2);
  }

  addBody(body: Body, use: Use = "goals"): void {
    // Goals of one frame are neighbours, and bodies share their tails: what follows a known frame is known.
    let current: Frame | undefined;
    for (let goal = body; goal !== null && !this.overLimit; goal = goal.next) {
      const { frame, call } = goal;
      if (frame !== current && frame.visitor === this && !call.mayWait && !call.hidden) return;
      this.add(use, 1);
      if (call.builtAtRunTime) this.addTerm("terms", call.atom);
      current = frame;
      for (let held: Frame | undefined = frame; held && held.visitor !== this; held = held.parent?.frame) {
        held.visitor = this;
        this.add(use, 2);
        this.addTerms("terms", held.values);
      }
    }
  }

  private addTerm(use: Use, root: Term | undefined): void {
    const { pending } = this;
    const room = LIMITS.searchCells - this.cells;
    let cells = 0;
    pending.push(root);
    while (pending.length > 0) {
      const term = pending.pop();
      if (cells > room) continue;
      if (term instanceof Variable) {
        cells++;
        pending.push(term.value);
      } else if (term instanceof Compound) {
        if (term.visitor === this) continue;
        term.visitor = this;
        cells += 2 + (term.args.length >> 2);
        this.visitArguments(term.args as Term[]);
      } else if (typeof term === "bigint") cells += 1 + (term.toString(16).length >> 6);
    }
    this.add(use, cells);
  }

  private visitArguments(args: Term[]): void {
    for (let i = 0; i < args.length; i++) {
      let part = args[i]!;
      while (part instanceof Variable && part.value !== undefined && part.index >= this.trailedBelow)
        part = args[i] = part.value;
      if (takesCells(part)) this.pending.push(part);
    }
  }
}
