import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { Tokenizer } from "../../../logic/syntax/lex/tokenizer";

/** A query of several lines on one. Its comments go, since a `%` would hide all that follows. */
export function flattened(text: string): string {
  if (!text.includes("\n")) return text;
  const tokens = new Tokenizer(text);
  let code = "";
  let copied = 0;
  while (tokens.next() !== "eof") {
    if (tokens.kind !== "comment") continue;
    code += `${text.slice(copied, tokens.from)}\n`;
    copied = tokens.to;
  }
  return (code + text.slice(copied))
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "")
    .join(" ");
}

/** Keeps an editor's text on one line, however line breaks arrive. */
export const oneLine: Extension = [
  EditorView.clipboardInputFilter.of(flattened),
  EditorState.transactionFilter.of((transaction) => {
    const { newDoc } = transaction;
    if (newDoc.lines === 1) return transaction;
    const insert = flattened(newDoc.toString());
    const changes = { from: 0, to: newDoc.length, insert };
    return [transaction, { changes, selection: { anchor: insert.length }, sequential: true }];
  }),
];
