import { Tokenizer } from "../../logic/syntax/lex/tokenizer";
import { Lines } from "../../logic/syntax/lines";
import type { Block } from "./sheet";

/** A statement of a block, without its full stop. */
export interface Statement {
  readonly text: string;
  /** Its line within the block, from 1. */
  readonly line: number;
}

/** The statements of a block. One ends at a full stop, or where the next line starts with `?`. */
export function statementsOf({ text }: Block): Statement[] {
  const lines = new Lines(text);
  const spans: { from: number; to: number }[] = [];
  let isOpen = false;
  for (const tokens = new Tokenizer(text); tokens.next() !== "eof";) {
    const { kind, from, to, value } = tokens;
    if (kind === "comment") continue;
    if (kind === "symbol" && value.startsWith("?") && isOpen)
      isOpen = lines.lineAt(from) === lines.lineAt(spans.at(-1)!.to);
    if (kind === "stop") isOpen = false;
    else if (isOpen) spans.at(-1)!.to = to;
    else isOpen = spans.push({ from, to }) > 0;
  }
  return spans.map(({ from, to }) => ({ text: text.slice(from, to), line: lines.lineAt(from) }));
}
