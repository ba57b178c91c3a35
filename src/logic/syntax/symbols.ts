import type { Edit, Span } from "../diagnostic";
import { Compound, isCompound } from "../terms/term";
import { ASCII, isSymbolCharacter, TYPESET } from "./lex/characters";
import type { SyntaxNode } from "./parse/syntax-node";
import { isTypesetIn, roleOfArgument, type Role } from "./write/roles";
import { statementsOf } from "./parse/statements";
import { Tokenizer } from "./lex/tokenizer";

/**
 * The edits, in order, that rewrite a text with ASCII or with typeset symbols.
 * Comments and quotes stay as they are, and so does the meaning: `:-` and `,` have no typeset form.
 */
export function symbolEdits(text: string, target: "ascii" | "typeset"): Edit[] {
  const arrows = new Set<string>();
  const operations: Operation[] = [];
  for (const statement of statementsOf(text)) {
    if (statement.kind === "problem") continue;
    const { term } = statement.node;
    for (const arrow of ["<-", ":-"])
      if (statement.kind === "clause" && isCompound(term, arrow, 2)) arrows.add(arrow);
    collectOperations(statement.node, text, operations);
  }
  const isProlog = arrows.has(":-") && !arrows.has("<-");
  const edits =
    target === "ascii" ? asciiEdits(text, operations, isProlog) : typesetEdits(text, operations, isProlog);
  return edits.sort((one, other) => one.from - other.from || one.to - other.to);
}

/** A use of an operator that has a typeset form. */
interface Operation {
  readonly name: string;
  readonly role: Role;
  readonly symbol: Span;
  /** The two sides of an infix operator. */
  readonly sides: readonly [Span, Span] | undefined;
}

function collectOperations(root: SyntaxNode, text: string, operations: Operation[]): void {
  const pending: [SyntaxNode, Role][] = [[root, "goal"]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [{ term, symbol, parts }, role] = next;
    if (!(term instanceof Compound)) continue;
    const written = text.slice(symbol.from, symbol.to);
    const [left, right] = parts;
    const isInfix = left && right && left.to <= symbol.from;
    const sides = isInfix
      ? ([
          { from: left.from, to: left.to },
          { from: right.from, to: right.to },
        ] as const)
      : undefined;
    if (TYPESET.has(term.name) && (ASCII.get(written) ?? written) === term.name)
      operations.push({ name: term.name, role, symbol, sides });
    for (const [i, part] of parts.entries())
      pending.push([part, roleOfArgument(role, term.name, parts.length, i)]);
  }
}

function typesetEdits(text: string, operations: readonly Operation[], isProlog: boolean): Edit[] {
  return operations.flatMap(({ name, role, symbol }) => {
    // In Prolog notation ≠ would wait, and \= does not.
    const isKept = !isTypesetIn(role, name) || (isProlog && name === "\\=");
    if (isKept || text.slice(symbol.from, symbol.to) !== name) return [];
    return { ...symbol, insert: TYPESET.get(name)! };
  });
}

function asciiEdits(text: string, operations: readonly Operation[], isProlog: boolean): Edit[] {
  const sidesAt = new Map(operations.map(({ symbol, sides }) => [symbol.from, sides]));
  const edits: Edit[] = [];
  const tokens = new Tokenizer(text);
  /** Where the latest symbol ended, if it would now run into another. */
  let symbolEnd = -1;
  while (tokens.next() !== "eof") {
    const { kind, from, to, value } = tokens;
    const isTypeset = (kind === "symbol" || kind === "stop") && ASCII.has(text.slice(from, to));
    const touchesSymbol = symbolEnd === from;
    symbolEnd = kind === "symbol" && isSymbolCharacter(value[0]!) ? to : -1;
    if (!isTypeset) continue;
    const isDif = isProlog && value === "\\=";
    const sides = isDif && sidesAt.get(from);
    if (sides) {
      edits.push(...difEdits(text, sides, { from, to }));
      continue;
    }
    const before = isDif || (touchesSymbol && value !== ";") ? " " : "";
    const after = kind === "stop" || (value !== ";" && isSymbolCharacter(text.charAt(to))) ? " " : "";
    edits.push({ from, to, insert: before + (isDif ? "dif" : value) + after });
  }
  return edits;
}

/** Turns `X ≠ Y` into `dif(X, Y)`, which is how Prolog notation says it in ASCII. */
function difEdits(text: string, [left, right]: readonly [Span, Span], symbol: Span): Edit[] {
  const space = /[\p{L}\p{N}_]/u.test(text.charAt(left.from - 1)) ? " " : "";
  const from = text.slice(left.to, symbol.from).trim() === "" ? left.to : symbol.from;
  return [
    { from: left.from, to: left.from, insert: `${space}dif(` },
    { from, to: symbol.to, insert: "," },
    { from: right.to, to: right.to, insert: ")" },
  ];
}
