import { isDigitCode, isSymbolCharacter, isWordCode } from "../lex/characters";

/** What stands for the parts of a term that are left out. */
export const ELLIPSIS = "…";

const BATCH = 4096;

/** Joins tokens into a text of bounded length, with a space wherever two would run together. */
export class TokenBuffer {
  /** Whether something did not fit. Nothing more is added then. */
  full = false;
  private length = 0;
  /** Tokens are joined in batches, since a rope of millions of them would burden the garbage collector. */
  private text = "";
  private batch: string[] = [];
  private last = " ";
  /** The prefix operator that was the latest token, if one was. */
  private prefix: string | undefined;
  private readonly closers: string[] = [];

  constructor(private readonly maxLength: number) {}

  /** Adds a token. `reserve` is room to keep for what must follow it. */
  add(token: string, reserve = 0): void {
    if (this.full || token === "") return;
    const spaced = this.runsInto(token) ? ` ${token}` : token;
    const room = this.maxLength - this.length - this.closers.length - reserve;
    this.prefix = undefined;
    this.full = spaced.length > room;
    if (!this.full) this.append(spaced);
    else if (spaced.length > 24 && room > 1) this.append(spaced.slice(0, room - 1).replace(/\p{Cs}$/u, ""));
    this.last = token[token.length - 1]!;
  }

  /** Adds a prefix operator, which must neither become a sign nor seem to have arguments. */
  addPrefix(token: string): void {
    this.add(token);
    this.prefix = token;
  }

  /** Adds an infix operator. One that needs a space before it gets one after it too. */
  addInfix(token: string): void {
    this.add(this.runsInto(token) ? ` ${token} ` : token);
  }

  /** Adds an opening bracket. One that `touches` what is before it opens arguments. */
  open(opener: string, closer: string, touches = false): void {
    if (touches) this.prefix = undefined;
    this.add(opener, 1);
    if (!this.full) this.closers.push(closer);
  }

  close(): void {
    this.last = this.closers.pop()!;
    this.append(this.last);
  }

  /** How many brackets are open. */
  get depth(): number {
    return this.closers.length;
  }

  /** The text. One that was cut short still closes its brackets. */
  toString(): string {
    const text = this.text + this.batch.join("");
    return this.full ? text + ELLIPSIS + this.closers.toReversed().join("") : text;
  }

  private append(token: string): void {
    this.length += token.length;
    if (this.batch.push(token) < BATCH) return;
    this.text += this.batch.join("");
    this.batch = [];
  }

  private runsInto(token: string): boolean {
    const { last } = this;
    const first = token[0]!;
    if (last === " " || first === " ") return false;
    const isSign = (this.prefix === "-" || this.prefix === "−") && isDigitCode(first.charCodeAt(0));
    if (this.prefix && (first === "(" || first === "{" || isSign)) return true;
    if (isSymbolCharacter(last)) return isSymbolCharacter(first);
    if (first === "'") return last === "'" || isDigitCode(last.charCodeAt(0));
    return isWordLike(last) && isWordLike(first);
  }
}

function isWordLike(character: string): boolean {
  const code = character.charCodeAt(0);
  return code < 128 ? isWordCode(code) : /[\p{L}\p{N}\p{M}\p{Cs}]/u.test(character);
}
