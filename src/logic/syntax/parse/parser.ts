// An operator-precedence parser. Its stack is an array, so that no text can overflow the host's.
import type { Span } from "../../diagnostic";
import { LIMITS } from "../../limits";
import { CONS, listOf, NIL } from "../../terms/list";
import { Float, Text, type Term } from "../../terms/term";
import { ASCII } from "../lex/characters";
import type { Cursor } from "../lex/cursor";
import { TERM_PRIORITY, type Operator, type Operators } from "../operators";
import { compoundNode, SyntaxNode } from "./syntax-node";
import type { VariableScope } from "./scope";
import { indentAt } from "../lex/tokenizer";

/** A term that has begun and waits for its next part. */
export interface OpenTerm {
  kind: "operator" | "arguments" | "list" | "tail" | "brackets" | "braces";
  readonly name: string;
  readonly symbol: Span;
  readonly parts: SyntaxNode[];
  readonly priority: number;
  /** Where its opening bracket stands. */
  readonly opening: number;
  /** The highest priority that the next part may have. */
  readonly highest: number;
  /** Whether a comma or a bar ends the next part, as it does among arguments. */
  readonly separated: boolean;
}

/** Where parsing stopped, at the cursor's token. `last` is the operand before it, if one was complete. */
export interface ParseFailure {
  readonly reason: "unexpected" | "nesting";
  readonly frames: readonly OpenTerm[];
  readonly last: SyntaxNode | undefined;
}

/** How to read. In Prolog notation `\=` does not wait, so `≠` is read as `dif`. */
export interface Grammar {
  readonly operators: Operators;
  readonly inequality: "\\=" | "dif";
  readonly doubleQuotes?: DoubleQuotes | undefined;
}

/** What `"text"` stands for, as Prolog's flag `double_quotes` says. It is a string unless the flag is set. */
export const DOUBLE_QUOTES = ["string", "codes", "chars", "atom"] as const;
export type DoubleQuotes = (typeof DOUBLE_QUOTES)[number];

/** The mark that closes each kind of bracket. */
export const CLOSERS = { arguments: ")", brackets: ")", list: "]", tail: "]", braces: "}" } as const;

/** Many Prologs have `not p`. It is no operator here, so that `not` is written like any other name. */
const NOT: Operator = { priority: 900, left: 0, right: 900 };

/** Reads terms from a cursor. */
export class Parser {
  /** Whether a `≠` has been read. */
  sawInequality = false;
  private frames: OpenTerm[] = [];
  private brackets = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly grammar: Grammar,
  ) {}

  /** Reads the longest term that starts at the cursor. The caller judges what follows it. */
  parse(scope: VariableScope): SyntaxNode | ParseFailure {
    if (this.frames.length > 0) this.frames = [];
    this.brackets = 0;
    let last: SyntaxNode | undefined;
    for (;;) {
      const frame = this.frames.at(-1);
      if (this.brackets > LIMITS.nesting || (last && last.depth > LIMITS.nesting))
        return { reason: "nesting", frames: this.frames, last };
      if (!last) {
        if (!this.cursor.atTerm || this.cursor.kind === "invalid") break;
        last = this.operand(scope, frame);
      } else if (this.beginInfix(last, frame)) last = undefined;
      else if (this.atOperator(this.grammar.operators.postfix, last, frame)) last = this.postfix(last);
      else if (!frame) return last;
      else if (frame.kind === "operator") last = this.endOperator(frame, last);
      else if (this.cursor.at(CLOSERS[frame.kind])) last = this.close(frame, last);
      else if (this.separate(frame, last)) last = undefined;
      else break;
    }
    return { reason: "unexpected", frames: this.frames, last };
  }

  /** Reads a whole operand, or else the start of one, for which it pushes a frame. */
  private operand(scope: VariableScope, frame: OpenTerm | undefined): SyntaxNode | undefined {
    const { cursor } = this;
    if (cursor.atName) return this.named(frame);
    if (cursor.kind === "variable") return this.leaf(scope.variable(cursor.name()));
    if (cursor.kind === "number") return this.leaf(this.number(false));
    if (cursor.kind === "text") return this.leaf(this.text());
    const { value, span } = cursor;
    const kind = value === "(" ? "brackets" : value === "[" ? "list" : "braces";
    const name = kind === "list" ? NIL : "{}";
    cursor.advance();
    if (kind === "brackets" || !cursor.at(CLOSERS[kind])) return this.open(kind, name, span, span.from);
    if (!cursor.opensArguments) return this.leaf(name, span.from);
    cursor.advance();
    return this.openArguments(name, { from: span.from, to: cursor.from });
  }

  private named(frame: OpenTerm | undefined): SyntaxNode | undefined {
    const { cursor } = this;
    const { kind, span } = cursor;
    const name = this.name();
    cursor.advance();
    const touches = cursor.from === span.to;
    if (kind === "symbol" && name === "-" && touches && cursor.kind === "number")
      return this.leaf(this.number(true), span.from);
    const prefix = kind === "quoted" ? undefined : this.prefixOperator(name);
    if (
      cursor.at("(") &&
      (touches || (!prefix && (this.brackets > 0 || indentAt(cursor.text, cursor.from) !== 0)))
    )
      return this.openArguments(name, span);
    if (!prefix || !this.atOperand()) return new SyntaxNode(name, span.from, span.to, span);
    // `X = \+ a` reads, although `\+` binds less tightly than `=`.
    const highest = frame?.highest ?? TERM_PRIORITY;
    this.pushOperator(name, span, [], Math.min(prefix.priority, highest), Math.min(prefix.right, highest));
    return undefined;
  }

  private prefixOperator(name: string): Operator | undefined {
    const { cursor } = this;
    const declared = this.grammar.operators.prefix.get(name);
    return declared ?? (name === "not" && indentAt(cursor.text, cursor.from) !== 0 ? NOT : undefined);
  }

  /** After a prefix operator: whether its operand follows. In `- = x` it is an atom, and has none. */
  private atOperand(): boolean {
    const { cursor } = this;
    const { infix, prefix } = this.grammar.operators;
    if (!cursor.atName || cursor.kind === "quoted") return cursor.atTerm;
    return cursor.opensArguments || !infix.has(cursor.value) || prefix.has(cursor.value);
  }

  private name(): string {
    const { cursor } = this;
    if (cursor.value !== "\\=" || !ASCII.has(cursor.text.slice(cursor.from, cursor.to))) return cursor.name();
    this.sawInequality = true;
    return this.grammar.inequality;
  }

  /** Text between backquotes is always a list of codes. */
  private text(): Term {
    const { cursor } = this;
    const form = cursor.text[cursor.from] === "`" ? "codes" : (this.grammar.doubleQuotes ?? "string");
    if (form === "string" || form === "atom")
      return form === "atom" ? cursor.name() : new Text(cursor.name());
    return listOf(
      Array.from(cursor.value, (character) => (form === "chars" ? character : character.codePointAt(0)!)),
    );
  }

  private number(negative: boolean): Term {
    const { value, isFloat } = this.cursor.numeral;
    if (isFloat) return new Float(negative ? -Number(value) : Number(value));
    return negative && value !== 0 ? -value : value;
  }

  private leaf(term: Term, from = this.cursor.from): SyntaxNode {
    const { to } = this.cursor;
    this.cursor.advance();
    return new SyntaxNode(term, from, to, { from, to });
  }

  /** The operator at the cursor, if it may take this left operand here. */
  private atOperator(
    table: Operators["infix"],
    left: SyntaxNode,
    frame: OpenTerm | undefined,
  ): Operator | undefined {
    const { cursor } = this;
    if (cursor.kind === "punctuation" ? frame?.separated : !cursor.atName) return undefined;
    if (cursor.kind === "quoted" && cursor.value === ",") return undefined;
    const operator = table.get(cursor.at("|") ? ";" : cursor.value);
    const fits = operator && operator.priority <= (frame?.highest ?? TERM_PRIORITY);
    return fits && left.priority <= operator.left ? operator : undefined;
  }

  private beginInfix(left: SyntaxNode, frame: OpenTerm | undefined): boolean {
    const { cursor } = this;
    const operator = this.atOperator(this.grammar.operators.infix, left, frame);
    if (!operator) return false;
    const name = cursor.at("|") ? ";" : this.name();
    // A tower of powers groups to the right, as in mathematics, although Prolog asks for brackets.
    const highest = name === "**" ? operator.priority : operator.right;
    this.pushOperator(name, cursor.span, [left], operator.priority, highest);
    cursor.advance();
    return true;
  }

  private postfix(operand: SyntaxNode): SyntaxNode {
    const { cursor } = this;
    const node = compoundNode(cursor.name(), [operand], operand.from, cursor.to, cursor.span);
    node.priority = this.grammar.operators.postfix.get(cursor.value)!.priority;
    cursor.advance();
    return node;
  }

  private pushOperator(
    name: string,
    symbol: Span,
    parts: SyntaxNode[],
    priority: number,
    highest: number,
  ): void {
    const separated = this.frames.at(-1)?.separated ?? false;
    this.frames.push({ kind: "operator", name, symbol, parts, priority, opening: -1, highest, separated });
  }

  private endOperator({ name, symbol, parts, priority }: OpenTerm, right: SyntaxNode): SyntaxNode {
    this.frames.pop();
    const left = parts[0];
    parts.push(right);
    const node = compoundNode(name, parts, (left ?? symbol).from, right.to, symbol);
    node.priority = priority;
    // The arrow and the conjunctions of a clause are not part of its atoms' nesting.
    if (left && this.brackets === 0 && left.priority < priority && /^(<-|:-|&|,)$/.test(name))
      node.depth = Math.max(left.depth, right.depth);
    return node;
  }

  private openArguments(name: string, symbol: Span): undefined {
    const opening = this.cursor.from;
    this.cursor.advance();
    return this.open("arguments", name, symbol, opening);
  }

  private open(kind: OpenTerm["kind"], name: string, symbol: Span, opening: number): undefined {
    const separated = kind === "arguments" || kind === "list";
    this.frames.push({
      kind,
      name,
      symbol,
      parts: [],
      priority: 0,
      opening,
      highest: TERM_PRIORITY,
      separated,
    });
    this.brackets++;
    return undefined;
  }

  /** Passes the comma or bar before the next argument or item. */
  private separate(frame: OpenTerm, part: SyntaxNode): boolean {
    if (frame.kind === "list" && this.cursor.at("|")) frame.kind = "tail";
    else if (!this.cursor.at(",") || frame.kind === "tail") return false;
    frame.parts.push(part);
    this.cursor.advance();
    return true;
  }

  private close({ kind, name, symbol, parts }: OpenTerm, last: SyntaxNode): SyntaxNode {
    const { to } = this.cursor;
    this.cursor.advance();
    this.frames.pop();
    this.brackets--;
    if (kind === "brackets")
      return Object.assign(last, { from: symbol.from, to, priority: 0, bracketed: true });
    if (kind !== "tail") parts.push(last);
    if (kind === "arguments" || kind === "braces") return compoundNode(name, parts, symbol.from, to, symbol);
    const tail = kind === "tail" ? last : new SyntaxNode(NIL, to - 1, to, symbol);
    const list = parts.reduceRight(
      (rest, item) => compoundNode(CONS, [item, rest], item.from, to, symbol),
      tail,
    );
    list.from = symbol.from;
    return list;
  }
}
