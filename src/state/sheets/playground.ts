// The playground beside a sheet. It holds the knowledge base of the page that the reader is working on.
import * as v from "valibot";
import { create } from "zustand";
import { checksum } from "../../sharing/checksum";
import { linkedValue } from "../link-state";
import { notify } from "../page/notices";
import { setQuery, setText, useProblem } from "../problem";

/** Checksums of the sheet's knowledge base that the playground is about, and of the text that was put in it. */
const about = linkedValue("options", "sheet.about", v.string(), "");
const loaded = linkedValue("options", "sheet.loaded", v.string(), "");

/** What is in front, where the sheet, its source and the playground cannot all be seen. */
export const usePane = create<"source" | "sheet" | "playground">(() => "sheet");

export function showPane(pane: ReturnType<typeof usePane.getState>): void {
  usePane.setState(pane, true);
}

/** The editor's text for one of a sheet's knowledge bases. */
export function editorText(knowledgeBase: string): string {
  return knowledgeBase === "" ? "" : `${knowledgeBase}\n`;
}

/** The options of a playground that has just been given a knowledge base. */
export function optionsFor(knowledgeBase: string): Record<string, string> {
  return { "sheet.about": checksum(knowledgeBase), "sheet.loaded": checksum(editorText(knowledgeBase)) };
}

/** Whether the playground is about this knowledge base, and whether the reader has edited its text since. */
export function usePlayground(knowledgeBase: string): { isAbout: boolean; isEdited: boolean } {
  const [sum, loadedSum] = [about.useValue(), loaded.useValue()];
  const isAbout = sum === checksum(knowledgeBase);
  return { isAbout, isEdited: useProblem(({ text }) => isAbout && checksum(text) !== loadedSum) };
}

/** Turns the playground to a knowledge base, if it is about another. */
export function turnToKnowledgeBase(knowledgeBase: string): void {
  if (about.get() === checksum(knowledgeBase)) return;
  showKnowledgeBase(knowledgeBase);
  setQuery("");
}

/** Puts a knowledge base in the playground, or a text made from it. The reader's edits to that same one stay. */
export function showKnowledgeBase(knowledgeBase: string, text?: string): void {
  const before = { text: useProblem.getState().text, about: about.get(), loaded: loaded.get() };
  const isEdited = checksum(before.text) !== before.loaded;
  if (text === undefined && isEdited && before.about === checksum(knowledgeBase)) return;
  const wanted = text ?? editorText(knowledgeBase);
  const put = (state: typeof before) => {
    setText(state.text);
    about.set(state.about);
    loaded.set(state.loaded);
  };
  put({ text: wanted, about: checksum(knowledgeBase), loaded: checksum(wanted) });
  if (!isEdited || wanted.trim() === before.text.trim()) return;
  notify({
    topic: "playground",
    tone: "info",
    title: "That replaced the text that you had edited in the playground.",
    actions: [{ label: "Undo", run: () => put(before) }],
  });
}
