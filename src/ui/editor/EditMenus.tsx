import { isolateHistory, redo, toggleComment, undo } from "@codemirror/commands";
import type { EditorView } from "@codemirror/view";
import { Ellipsis } from "lucide-react";
import { askEngine, service } from "../../state/engine";
import { notify } from "../../state/page/notices";
import type * as SymbolsService from "../../worker/services/symbols";
import { announce } from "../browser/announcer";
import { Menu } from "../overlays/Menu";
import type { MenuEntry } from "../overlays/menu-entry";
import { knowledgeBaseEditor } from "./knowledge-base-editor";
import { withModifier } from "./shortcut";
import { SYMBOLS } from "./extensions/symbols";

const symbolsService = service<typeof SymbolsService>("symbols");

async function rewriteSymbols(view: EditorView, style: "ascii" | "typeset"): Promise<void> {
  const { doc } = view.state;
  const changes = await askEngine(symbolsService, "rewrite", style).catch((error: Error) =>
    notify({
      topic: "symbols",
      tone: "error",
      title: "The symbols were not rewritten.",
      detail: error.message,
    }),
  );
  if (!changes || view.state.doc !== doc) return;
  view.dispatch({ changes, annotations: isolateHistory.of("full") });
  announce(changes.length === 0 ? "There was no symbol to rewrite." : "The symbols were rewritten.");
}

/** A menu action that works on the editor, and leaves the focus there. */
function inEditor(command: (view: EditorView) => unknown): () => void {
  // A closing menu gives the focus back to its button, unless it has already gone elsewhere.
  return () =>
    requestAnimationFrame(() => {
      const { view } = knowledgeBaseEditor();
      view.focus();
      command(view);
    });
}

const SYMBOL_ENTRIES: MenuEntry[] = [
  {
    label: "Rewrite with typeset symbols",
    shortcut: "← ∧",
    onAction: inEditor((view) => rewriteSymbols(view, "typeset")),
  },
  {
    label: "Rewrite with ASCII symbols",
    shortcut: "<- &",
    onAction: inEditor((view) => rewriteSymbols(view, "ascii")),
  },
  { heading: "Insert" },
  ...SYMBOLS.map(({ typeset, ascii, meaning, words }) => ({
    label: `${typeset} ${meaning}`,
    shortcut: `${ascii} or \\${words[0]}`,
    onAction: inEditor((view) =>
      view.dispatch(view.state.replaceSelection(typeset), { userEvent: "input", scrollIntoView: true }),
    ),
  })),
];

const EDIT_ENTRIES: MenuEntry[] = [
  { label: "Undo", shortcut: withModifier("Z"), onAction: inEditor(undo) },
  { label: "Redo", shortcut: withModifier("Shift+Z"), onAction: inEditor(redo) },
  "separator",
  {
    label: "Find and replace",
    shortcut: withModifier("F"),
    onAction: inEditor(() => knowledgeBaseEditor().find()),
  },
  { label: "Comment or uncomment", shortcut: withModifier("/"), onAction: inEditor(toggleComment) },
  {
    label: "Run the query at the cursor",
    shortcut: withModifier("Enter"),
    onAction: inEditor(() => knowledgeBaseEditor().run()),
  },
];

/** The editor's commands, for those who do not know their keys or have no keyboard. */
export function EditMenus() {
  return (
    <>
      <Menu label="Symbols" variant="quiet" size="small" items={SYMBOL_ENTRIES} />
      <Menu
        label={<Ellipsis />}
        aria-label="Edit"
        variant="quiet"
        size="small"
        caret={false}
        items={EDIT_ENTRIES}
      />
    </>
  );
}
