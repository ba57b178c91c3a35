import type { Span } from "../../diagnostic";
import { Tokenizer, type TokenKind } from "./tokenizer";

/** The tokens that the parser sees: comments are set aside, and the token before is remembered. */
export class Cursor extends Tokenizer {
  readonly comments: Span[] = [];
  /** The token before the current one. */
  previousFrom = 0;
  previousTo = 0;
  private readonly names = new Map<string, string>();
  /** Holds each new name as its only key for a moment. It has no prototype, so no name is special. */
  private readonly interner: Record<string, true> = Object.create(null);

  get span(): Span {
    return { from: this.from, to: this.to };
  }

  /** Whether the current token is an atom's name, of any kind. */
  get atName(): boolean {
    return this.kind === "name" || this.kind === "symbol" || this.kind === "quoted";
  }

  /** Whether a term can start with the current token. */
  get atTerm(): boolean {
    if (this.kind === "punctuation") return "([{".includes(this.value);
    return !this.atEnd;
  }

  /** Whether the current token ends a sentence. */
  get atEnd(): boolean {
    return this.kind === "stop" || this.kind === "eof";
  }

  /** Whether the current token is this punctuation mark. */
  at(mark: string): boolean {
    return this.kind === "punctuation" && this.value === mark;
  }

  /** Moves to the next token that is not a comment. */
  advance(): TokenKind {
    this.previousFrom = this.from;
    this.previousTo = this.to;
    while (this.next() === "comment")
      if (this.from >= (this.comments.at(-1)?.to ?? 0)) this.comments.push(this.span);
    return this.kind;
  }

  /** Makes the token at this offset the current one. */
  moveTo(offset: number, inClause = true): void {
    this.seek(offset, inClause);
    this.from = offset;
    this.advance();
  }

  /**
   * The current name as a string that the JavaScript engine has interned, which it does for property keys.
   * Comparing two such names compares pointers, and none of them keeps the whole text alive.
   */
  name(): string {
    let name = this.names.get(this.value);
    if (name === undefined) {
      this.interner[this.value] = true;
      name = Object.keys(this.interner)[0]!;
      delete this.interner[name];
      this.names.set(name, name);
    }
    return name;
  }
}
