import { RunError } from "../../diagnostic";
import { LIMITS } from "../../limits";
import { Compound, Variable, type Term } from "../../terms/term";
import type { Body, Frame } from "../goal";

/** The error of a search that holds too much. */
export function tooMuchHeld(): RunError {
  const cells = LIMITS.searchCells.toLocaleString("en");
  return new RunError(
    "limit",
    `The search reached its memory limit of ${cells} cells for goals, terms and answers. Is there a recursion that never ends?`,
  );
}

/** Counts the cells that a search can still reach. What it has made and dropped again does not count. */
export class MemoryCounter {
  cells = 0;
  private readonly pending: (Term | undefined)[] = [];

  get overLimit(): boolean {
    return this.cells > LIMITS.searchCells;
  }

  addTerms(terms: readonly (Term | undefined)[]): void {
    this.cells += terms.length >> 2;
    for (const term of terms) this.addTerm(term);
  }

  addBody(body: Body): void {
    // Goals of one frame are neighbours, and bodies share their tails: what follows a known frame is known.
    let current: Frame | undefined;
    for (let goal = body; goal !== null && !this.overLimit; goal = goal.next) {
      const { frame, call } = goal;
      if (frame !== current && frame.visitor === this && !call.mayWait && !call.hidden) return;
      this.cells++;
      if (call.builtAtRunTime) this.addTerm(call.atom);
      current = frame;
      for (let held: Frame | undefined = frame; held && held.visitor !== this; held = held.parent?.frame) {
        held.visitor = this;
        this.cells += 2;
        this.addTerms(held.values);
      }
    }
  }

  private addTerm(root: Term | undefined): void {
    const { pending } = this;
    pending.push(root);
    while (pending.length > 0) {
      const term = pending.pop();
      if (this.overLimit) continue;
      if (term instanceof Variable) {
        this.cells++;
        pending.push(term.value);
      } else if (term instanceof Compound) {
        if (term.visitor === this) continue;
        term.visitor = this;
        this.cells += 2 + (term.args.length >> 2);
        for (const argument of term.args)
          if (typeof argument === "object" || typeof argument === "bigint") pending.push(argument);
      } else if (typeof term === "bigint") this.cells += 1 + (term.toString(16).length >> 6);
    }
  }
}
