import { undo } from "@codemirror/commands";
import { dismiss, notify, type PageNotice } from "../../state/page/notices";
import { setText, useProblem } from "../../state/problem";
import { knowledgeBaseEditor } from "./knowledge-base-editor";

const TOPIC = "edit";

/** Rewrites the knowledge base for the reader, and says so in a notice that can undo it. */
export function editText(text: string, notice: Pick<PageNotice, "tone" | "title" | "detail">): void {
  const { view } = knowledgeBaseEditor();
  setText(text);
  notify({ ...notice, topic: TOPIC, actions: [{ label: "Undo", run: () => undo(view) }] });
  // After another edit, the button would undo that instead.
  const unsubscribe = useProblem.subscribe((problem) => {
    if (problem.text === text) return;
    unsubscribe();
    dismiss(TOPIC);
  });
}
