import { EditorState, StateEffect, type Extension, type Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { decodeText, refuseLength, refuseSize } from "../../../logic/syntax/decode";
import { notify } from "../../../state/page/notices";

const refusal = StateEffect.define<string>();

function refuse(detail: string): true {
  notify({ topic: "paste", tone: "error", title: "Nothing was added. Your text is as it was.", detail });
  return true;
}

function refusesText(text: string): boolean {
  const decoded = decodeText(text);
  return !decoded.ok && refuse(decoded.message);
}

function excessOf({ newDoc, startState }: Transaction): string | undefined {
  const growth = newDoc.length - startState.doc.length;
  if (growth <= 0) return undefined;
  // Counting bytes takes too long to do on every keystroke.
  return (growth <= 2 ? refuseSize(newDoc.length) : refuseLength(newDoc.toString()))?.message;
}

/** Passes pasted and dropped text through the decoder, and refuses what is binary or past the limit. */
export const guardedInput: Extension = [
  EditorView.domEventHandlers({
    paste({ clipboardData }) {
      const text = clipboardData?.getData("text/plain") ?? "";
      const isFile = text === "" && (clipboardData?.files.length ?? 0) > 0;
      return isFile
        ? refuse("Only text can be pasted. To open a file, drop it on the page.")
        : refusesText(text);
    },
    // A dropped file is left to bubble up to the page, which opens it.
    drop: ({ dataTransfer }) =>
      dataTransfer !== null && (dataTransfer.files.length > 0 || refusesText(dataTransfer.getData("Text"))),
  }),
  EditorView.clipboardInputFilter.of((text) => {
    const decoded = decodeText(text);
    return decoded.ok ? decoded.text : "";
  }),
  EditorState.transactionFilter.of((transaction) => {
    const excess = transaction.isUserEvent("input") ? excessOf(transaction) : undefined;
    return excess === undefined ? transaction : { effects: refusal.of(excess) };
  }),
  EditorView.updateListener.of(({ transactions }) => {
    for (const effect of transactions.flatMap(({ effects }) => effects))
      if (effect.is(refusal)) refuse(effect.value);
  }),
];
