import { defaultKeymap, history, historyKeymap, redo } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { Facet, StateEffect, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type * as Assistance from "./assistance";
import { guardedInput } from "./pasted-text";
import { language } from "./language";

const isAssisted = Facet.define<true, boolean>({ combine: (values) => values.length > 0 });

/** Once fetched, it is in every new state: completion's timers outlive the state that started them. */
let fetched: Extension = [];

/** Fetches completion, bracket closing and search, and gives them to an editor that lacks them. */
export async function loadAssistance(view: EditorView): Promise<typeof Assistance | undefined> {
  const loaded = await import("./assistance").catch(() => undefined);
  if (!loaded) return undefined;
  fetched = [isAssisted.of(true), loaded.assistance];
  if (!view.state.facet(isAssisted)) {
    view.dispatch({ effects: StateEffect.appendConfig.of(fetched) });
    loaded.completeTypedWord(view);
  }
  return loaded;
}

function assistSoon(_event: Event, view: EditorView): void {
  if (!view.state.facet(isAssisted)) void loadAssistance(view);
}

/** WebKit types where the selection is, even when the focus has left. The editor keeps its own note of the cursor. */
function releaseSelection(_event: Event, { contentDOM }: EditorView): void {
  const selection = getSelection();
  // When the whole window loses the focus, the editor stays the active element.
  if (document.activeElement !== contentDOM && contentDOM.contains(selection?.anchorNode ?? null))
    selection?.removeAllRanges();
}

/** What the editor and the query box share. Tab is left unbound, so that it moves the focus. */
export function basics(name: string, placeholder: string): Extension {
  return [
    language,
    history(),
    bracketMatching(),
    guardedInput,
    fetched,
    keymap.of([...defaultKeymap, ...historyKeymap, { key: "Mod-Shift-z", run: redo }]),
    // The style sheet draws the placeholder, which so is never part of the box's text.
    EditorView.contentAttributes.compute(["doc"], ({ doc }) => ({
      "aria-label": name,
      "aria-placeholder": placeholder,
      "data-empty": String(doc.length === 0),
      tabindex: "0",
    })),
    EditorView.domEventObservers({
      focus: assistSoon,
      pointerenter: assistSoon,
      keydown: assistSoon,
      blur: releaseSelection,
    }),
  ];
}
