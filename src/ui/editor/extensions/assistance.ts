// What only someone who edits needs, and so the first answer does not wait for.
import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  closeCompletion,
  currentCompletions,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { undoDepth } from "@codemirror/commands";
import { openSearchPanel, search, searchKeymap } from "@codemirror/search";
import { EditorState, Prec, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { completeName, completeSymbol, completeVariable } from "./completion";
import styles from "./search.module.css";

function acceptFirst(view: EditorView): boolean {
  if (currentCompletions(view.state).length === 0) return false;
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

/** Closes the list, and lets the key do its usual work. */
function dismiss(view: EditorView): boolean {
  closeCompletion(view);
  return false;
}

/** Completion and bracket closing. No suggestion starts out selected, so Enter stays a new line. */
export const assistance: Extension = [
  closeBrackets(),
  autocompletion({
    override: [completeName, completeVariable, completeSymbol],
    selectOnOpen: false,
    filterStrict: true,
    icons: false,
    // The list moves with the selection instead of scrolling, which a keyboard could not do.
    maxRenderedOptions: 7,
    interactionDelay: 0,
  }),
  Prec.high(
    keymap.of([...closeBracketsKeymap, { key: "Tab", run: acceptFirst }, { key: "Enter", run: dismiss }]),
  ),
];

/** Suggests names for a word that was typed while this code was being fetched. */
export function completeTypedWord(view: EditorView): void {
  if (view.hasFocus && undoDepth(view.state) > 0) view.dispatch({ userEvent: "input.type" });
}

/** Find and replace. */
export const searching: Extension = [
  search({ top: true, literal: true }),
  keymap.of(searchKeymap),
  EditorView.editorAttributes.of({ class: styles.searchable! }),
  EditorState.phrases.of({
    next: "Next",
    previous: "Previous",
    replace: "Replace",
    "replace all": "Replace all",
    "match case": "Match case",
    "by word": "Whole words",
    close: "Close search",
  }),
];

export { openSearchPanel };
