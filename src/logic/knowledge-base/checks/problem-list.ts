import type { Diagnostic } from "../../diagnostic";
import type { Problem } from "../../syntax/errors/problem";

/** How many problems of one severity are listed. More would help nobody, and would slow every keystroke. */
const MOST_LISTED = 100;

/** Collects the problems of one text. Each severity has its own cap, so warnings never crowd out errors. */
export class ProblemList {
  private readonly listed: Diagnostic[] = [];
  private readonly counts = { error: 0, warning: 0, hint: 0 };

  constructor(private readonly source: Diagnostic["source"]) {}

  /** Whether another problem of this severity would leave no trace. */
  isFull(severity: Problem["severity"]): boolean {
    return this.counts[severity] > MOST_LISTED;
  }

  add(problem: Problem): void {
    const { severity, span } = problem;
    const count = ++this.counts[severity];
    if (count <= MOST_LISTED) this.listed.push({ ...problem, source: this.source });
    else if (count === MOST_LISTED + 1) {
      const message = `There are more than ${MOST_LISTED} ${severity}s, and the rest are not listed. Mend the first ones to see them.`;
      this.listed.push({ code: "limit", severity, source: this.source, span, message });
    }
  }

  /** The problems in order of position. */
  diagnostics(): Diagnostic[] {
    return this.listed.toSorted((one, other) => one.span.from - other.span.from);
  }
}
