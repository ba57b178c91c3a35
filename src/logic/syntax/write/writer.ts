import type { Notation } from "../../knowledge-base/knowledge-base";
import { LIMITS } from "../../limits";
import { CONS, NIL } from "../../terms/list";
import { Compound, dereference, Float, isCompound, Text, Variable, type Term } from "../../terms/term";
import { TYPESET } from "../lex/characters";
import {
  ARGUMENT_PRIORITY,
  isOperator,
  STANDARD_OPERATORS,
  TERM_PRIORITY,
  type Operator,
  type Operators,
} from "../operators";
import { ELLIPSIS, TokenBuffer } from "./token-buffer";
import { isTypesetIn, roleOfArgument, type Role } from "./roles";
import { quote, spellFloat, spellName } from "./spelling";
import { letterName, VariableNames } from "./variable-names";

/** How to write a term. Every style but `write` reads back as the same term, unless it was elided. */
export interface WriteOptions {
  /** `writeq` and `write` are Prolog's; `ascii` is `writeq` with spaces around connectives and relations. */
  readonly style?: "ascii" | "writeq" | "write" | "display";
  readonly operators?: Operators;
  /** The display is typeset in book notation only. */
  readonly notation?: Notation;
  /** Past this many characters, parts give way to `…`. */
  readonly maxLength?: number;
  /** The highest priority that needs no brackets. */
  readonly priority?: number;
  /** Whether the term is a goal rather than data. */
  readonly goal?: boolean;
  /** What Prolog's `write_term` calls `numbervars`, `ignore_ops` and `spacing(next_argument)`. */
  readonly namesVariables?: boolean;
  readonly ignoresOperators?: boolean;
  readonly spacesArguments?: boolean;
  /** Names to share with other writes. */
  readonly names?: VariableNames;
}

/** A term as text, following its bindings. */
export function writeTerm(term: Term, options: WriteOptions = {}): string {
  return writeBounded(term, options).text;
}

/** A term as text, and whether any of it was left out. */
export function writeBounded(term: Term, options: WriteOptions = {}): { text: string; elided: boolean } {
  const whole = new Writer(options, Infinity).write(term);
  if (whole.full && options.style === "display") {
    // Shortening each long list and deep branch shows more of a term's shape than cutting off its end.
    for (let reach = Math.min(options.maxLength ?? 0, 4096) >> 2; reach >= 3; reach >>= 1) {
      const shortened = new Writer(options, reach).write(term);
      if (!shortened.full) return { text: shortened.toString(), elided: true };
    }
  }
  return { text: whole.toString(), elided: whole.full };
}

/** What is still to be written: an infix operator, a term, the rest of some arguments or items, or a closing bracket. */
type Job =
  | string
  | { readonly kind: "term" | "operand"; readonly term: Term; readonly highest: number; readonly role: Role }
  | { readonly kind: "arguments"; readonly term: Compound; readonly position: number; readonly role: Role }
  | { readonly kind: "items"; readonly term: Term; readonly position: number }
  | { readonly kind: "close" };

const CLOSE: Job = { kind: "close" };
/** Operators of this priority and above are relations and connectives. */
const RELATION_PRIORITY = 700;
const MOST_INSPECTED = 40;

/** How `'$VAR'(N)` is written: as the nth letter, or as the name that it holds. */
function labelOf(term: Term): string | undefined {
  if (typeof term === "number") return term >= 0 ? letterName(term) : undefined;
  return term instanceof Text ? term.value : undefined;
}

class Writer {
  private readonly jobs: Job[] = [];
  private readonly output: TokenBuffer;
  private readonly style: NonNullable<WriteOptions["style"]>;
  private readonly operators: Operators;
  private readonly typeset: boolean;
  private readonly comma: string;
  private names: VariableNames | undefined;

  /** `reach` is how many items of a list, and how many levels of brackets, are written. */
  constructor(
    private readonly options: WriteOptions,
    private readonly reach: number,
  ) {
    this.output = new TokenBuffer(options.maxLength ?? LIMITS.writtenLength);
    this.style = options.style ?? "ascii";
    this.operators = options.operators ?? STANDARD_OPERATORS;
    this.typeset = this.style === "display" && options.notation !== "prolog";
    this.comma = this.style === "display" || options.spacesArguments ? ", " : ",";
    this.names = options.names;
  }

  write(term: Term): TokenBuffer {
    const { jobs, output } = this;
    const { priority = TERM_PRIORITY, goal } = this.options;
    const kind = priority < ARGUMENT_PRIORITY ? "operand" : "term";
    jobs.push({ kind, term, highest: priority, role: goal ? "goal" : "data" });
    for (let job = jobs.pop(); job !== undefined && !output.full; job = jobs.pop()) {
      if (typeof job === "string") output.addInfix(job);
      else if (job.kind === "close") output.close();
      else if (job.kind === "items") this.items(dereference(job.term), job.position);
      else if (job.kind === "arguments") this.argument(job.term, job.position, job.role);
      else this.term(dereference(job.term), job.highest, job.role, job.kind === "operand");
    }
    return output;
  }

  private term(term: Term, highest: number, role: Role, isOperand: boolean): void {
    if (term instanceof Compound) return this.compound(term, highest, role);
    if (isOperand && typeof term === "string" && this.isAmbiguous(term)) this.open("(", ")");
    this.output.add(this.leaf(term));
  }

  /** Whether a name would be taken for an operator if it stood beside one. */
  private isAmbiguous(name: string): boolean {
    return isOperator(this.operators, name) || name === "not";
  }

  private leaf(term: Exclude<Term, Compound>): string {
    if (typeof term === "string") return this.name(term);
    if (term instanceof Variable)
      return (this.names ??= new VariableNames()).nameOf(term, this.style === "display");
    if (term instanceof Text) return this.style === "write" ? term.value : quote(term.value, '"');
    return term instanceof Float ? spellFloat(term.value) : String(term);
  }

  private name(name: string): string {
    return this.style === "write" ? name : spellName(name);
  }

  private open(opener: string, closer: string, touches = false): void {
    this.output.open(opener, closer, touches);
    this.jobs.push(CLOSE);
  }

  private compound(term: Compound, highest: number, role: Role): void {
    const { name, args } = term;
    const { infix, prefix, postfix } = this.operators;
    if (this.output.depth >= this.reach) return this.output.add(ELLIPSIS);
    if (name === CONS && args.length === 2) {
      this.open("[", "]");
      return this.items(term, 0);
    }
    const label =
      name === "$VAR" && args.length === 1 && this.options.namesVariables
        ? labelOf(dereference(args[0]!))
        : undefined;
    if (label) return this.output.add(label);
    if (name === "{}" && args.length === 1 && !this.options.ignoresOperators) {
      this.open("{", "}");
      return void this.jobs.push({ kind: "term", term: args[0]!, highest: TERM_PRIORITY, role: "data" });
    }
    const binary = args.length === 2 ? infix.get(name) : undefined;
    const before = args.length === 1 && spellName(name) === name ? prefix.get(name) : undefined;
    const operator = binary ?? before ?? (args.length === 1 ? postfix.get(name) : undefined);
    if (!operator || this.options.ignoresOperators) {
      this.output.add(this.name(name));
      this.open("(", ")", true);
      return this.argument(term, 0, role);
    }
    if (operator.priority > highest) this.open("(", ")");
    if (before) return this.prefixed(term, before, role);
    if (binary) this.operand(term, 1, operator.right, role);
    this.jobs.push(binary ? this.infix(name, operator, role) : { kind: "term", term: name, highest, role });
    this.operand(term, 0, operator.left, role);
  }

  private operand({ name, args }: Compound, position: number, highest: number, role: Role): void {
    const inner = roleOfArgument(role, name, args.length, position);
    this.jobs.push({ kind: "operand", term: args[position]!, highest, role: inner });
  }

  private prefixed(term: Compound, operator: Operator, role: Role): void {
    const symbol = this.symbol(term.name, role);
    const isReadable = this.style === "display" || this.style === "ascii";
    if (isReadable && symbol === "\\+") this.output.add("\\+ ");
    else if (isReadable && this.mayTouch(term.args[0]!, operator.right)) this.output.add(symbol);
    else this.output.addPrefix(symbol);
    this.operand(term, 0, operator.right, role);
  }

  /** The book's ¬(a ∨ b) reads the same as ¬ (a ∨ b), provided that no comma stands bare in the brackets. */
  private mayTouch(operand: Term, highest: number): boolean {
    const pending = [dereference(operand)];
    for (const [i, term] of pending.entries()) {
      const isBinary = term instanceof Compound && term.args.length === 2;
      const priority = (isBinary && this.operators.infix.get(term.name)?.priority) || 0;
      if (i === 0 && priority <= highest) return false;
      if (!(term instanceof Compound) || !isOperator(this.operators, term.name)) continue;
      if (term.name === "," || term.args.length > 2 || i > MOST_INSPECTED) return false;
      for (const argument of term.args) pending.push(dereference(argument));
    }
    return true;
  }

  private symbol(name: string, role: Role): string {
    return (this.typeset && isTypesetIn(role, name) && TYPESET.get(name)) || this.name(name);
  }

  private infix(name: string, { priority }: Operator, role: Role): string {
    if (name === ",") return this.comma;
    const symbol = this.symbol(name, role);
    if (this.style === "write" || this.style === "writeq") return symbol;
    const isCalculation = this.style === "display" && role === "arithmetic" && name !== "^";
    const isSpaced = priority >= RELATION_PRIORITY || isCalculation || /^[\p{L}&]|[-=]>$/u.test(name);
    return isSpaced ? ` ${symbol} ` : symbol;
  }

  private argument(term: Compound, position: number, role: Role): void {
    const { name, args } = term;
    if (position > 0) this.output.add(this.comma);
    if (position + 1 < args.length) this.jobs.push({ kind: "arguments", term, position: position + 1, role });
    const inner = this.style === "display" ? roleOfArgument(role, name, args.length, position) : role;
    this.jobs.push({ kind: "term", term: args[position]!, highest: ARGUMENT_PRIORITY, role: inner });
  }

  private items(list: Term, position: number): void {
    if (list === NIL) return;
    const isCell = isCompound(list, CONS, 2);
    if (position > 0) this.output.add(isCell ? this.comma : "|");
    if (isCell && position >= this.reach) return this.output.add(ELLIPSIS);
    if (isCell) this.jobs.push({ kind: "items", term: list.args[1]!, position: position + 1 });
    this.jobs.push({
      kind: "term",
      term: isCell ? list.args[0] : list,
      highest: ARGUMENT_PRIORITY,
      role: "data",
    });
  }
}
