// Cuts a list, as a student writes it on paper, into terms and what stands between them.
import { Tokenizer } from "../../../logic/syntax/lex/tokenizer";
import type { Operators } from "../../../logic/syntax/operators";

/**
 * The text of a term or a clause; a brace; or a gap. `and` is a comma, an `&` or a space, which may join the parts
 * of one thing. `end` is a line's end, a full stop or a `;`.
 */
export type Piece =
  | { readonly kind: "item"; readonly text: string }
  | { readonly kind: "{" | "}" | "and" | "end" | "assuming" };

const GAPS = new Map<string, "{" | "}" | "and" | "end" | "assuming">([
  ["{", "{"],
  ["}", "}"],
  [",", "and"],
  ["&", "and"],
  ["and", "and"],
  ["then", "and"],
  [";", "end"],
  ["or", "end"],
  ["assuming", "assuming"],
]);

const LITERALS = new Set(["variable", "number", "quoted", "text", "invalid"]);

/** The pieces of an answer. Comments are left out. Commas inside brackets, or in the body of a rule, cut nothing. */
export function piecesOf(text: string, { infix, prefix }: Operators): Piece[] {
  const pieces: Piece[] = [];
  let item: { from: number; to: number; isComplete: boolean; isRule: boolean } | undefined;
  let depth = 0;
  const close = (gap: Exclude<Piece["kind"], "item">) => {
    if (item) pieces.push({ kind: "item", text: text.slice(item.from, item.to) });
    pieces.push({ kind: gap });
    item = undefined;
  };
  for (const tokens = new Tokenizer(text); tokens.next() !== "eof";) {
    const { kind, value, from, to } = tokens;
    if (kind === "comment") continue;
    const isPlain = !LITERALS.has(kind) && !(kind === "name" && tokens.opensArguments);
    const isSymbol = kind === "symbol" || kind === "punctuation";
    // A word such as "and" is a gap only after an item. Elsewhere it is a constant.
    const mayCut = isPlain && (isSymbol || (item ? item.isComplete : pieces.length > 0));
    const gap = kind === "stop" ? "end" : mayCut && depth === 0 ? GAPS.get(value) : undefined;
    const isInside = gap === "{" ? item && !item.isComplete : gap === "and" && item?.isRule;
    if (gap && !isInside) {
      depth = 0;
      close(gap);
      continue;
    }
    const startsTerm =
      kind === "symbol" ? value === "~" : kind !== "punctuation" && !(isPlain && infix.has(value));
    if (item?.isComplete && depth === 0) {
      const isNewLine =
        text.slice(item.to, from).includes("\n") && !(isPlain && (infix.has(value) || isInside));
      if (isNewLine || (startsTerm && !isInside)) close(isNewLine ? "end" : "and");
    }
    if (kind === "punctuation")
      depth = Math.max(0, depth + Number("([{".includes(value)) - Number(")]}".includes(value)));
    const isOperator =
      isPlain &&
      (gap !== undefined || (item ? infix.has(value) : false) || (value === "not" && prefix.has(value)));
    item = {
      from: item?.from ?? from,
      to,
      isComplete: kind === "punctuation" ? ")]}".includes(value) : kind !== "symbol" && !isOperator,
      isRule: item?.isRule === true || (depth === 0 && kind === "symbol" && /^(?:<-|:-)$/.test(value)),
    };
  }
  close("end");
  return pieces;
}

/** The items of an answer, in order, whatever stands between them. */
export function itemsIn(text: string, operators: Operators): string[] {
  return piecesOf(text, operators).flatMap((piece) => (piece.kind === "item" ? piece.text : []));
}
