import { counted } from "../../logic/counted";
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { LIMITS } from "../../logic/limits";
import type { Variable } from "../../logic/terms/term";
import { displayOf, type Display } from "../../logic/syntax/write/display";
import { VariableNames } from "../../logic/syntax/write/variable-names";
import type { PlacedProblem } from "./problems";

/** Characters that one result may take, beyond an ordinary line's length for each of its lines. */
const SPARE_CHARACTERS = 3 * LIMITS.writtenLength;
const ORDINARY_LINE = 100;

/**
 * Writes the terms of one result, and keeps count of their length.
 * A short run can make any number of huge terms, and writing them all in full would never end.
 */
export class OutputBudget {
  private left = SPARE_CHARACTERS;
  private elided = false;
  private full!: Display;
  private short!: Display;

  constructor(
    private readonly knowledgeBase: KnowledgeBase,
    private readonly style: "ascii" | "display",
  ) {
    this.nameAfresh();
  }

  /** Whether the result has grown too long. What need not be written should then be left out. */
  get spent(): boolean {
    return this.left < 0;
  }

  /** Forgets the names given to variables so far, and keeps those of these variables for them. */
  nameAfresh(reserved: readonly Variable[] = []): void {
    const options = { style: this.style, names: new VariableNames(reserved) };
    this.full = displayOf(this.knowledgeBase, { ...options, maxLength: LIMITS.writtenLength });
    this.short = displayOf(this.knowledgeBase, { ...options, maxLength: LIMITS.shownLength });
  }

  /** Writes one line: in full while the budget lasts, and elided after that. */
  write(line: (display: Display) => string): string {
    const display = this.spent ? this.short : this.full;
    const text = line(display);
    this.elided ||= display.elided;
    this.charge(text.length - ORDINARY_LINE);
    return text;
  }

  /** Counts characters that are not terms, such as indentation. */
  charge(characters: number): void {
    if (!this.spent) this.left -= characters;
  }

  /** The warnings for what was elided or left out. `advice` says how to ask for less. */
  problems(advice: string): PlacedProblem[] {
    const messages = [
      this.elided &&
        `A term is elided (…). The limit on one term is ${counted(LIMITS.writtenLength, "character")}.`,
      this.spent &&
        `The long lines pass the limit of ${counted(SPARE_CHARACTERS, "character")}, so the rest is cut short. ${advice}`,
    ];
    return messages.flatMap((message) => (message ? [{ code: "limit", severity: "warning", message }] : []));
  }
}
