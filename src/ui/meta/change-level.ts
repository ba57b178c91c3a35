import { undo } from "@codemirror/commands";
import { KNOWN } from "../../lessons/interpreters";
import { counted } from "../../logic/counted";
import type { Translation } from "../../teaching/meta/lower";
import { askEngine } from "../../state/engine";
import { metaService } from "../../state/views/meta";
import { dismiss, notify } from "../../state/page/notices";
import { setQuery, setText, useProblem } from "../../state/problem";
import { knowledgeBaseEditor } from "../editor/knowledge-base-editor";

const TOPIC = "meta";

/** Puts a lifted or lowered text and query in place, as one step that can be undone. */
export function changeLevel(
  verb: "Lifted" | "Lowered",
  { text, query, clauses, notes }: Extract<Translation, { kind: "moved" }>,
): void {
  const { view } = knowledgeBaseEditor();
  setText(text);
  setQuery(query);
  notify({
    topic: TOPIC,
    tone: notes.length > 0 ? "warning" : "success",
    title: `${verb} ${counted(clauses, "clause")}.`,
    detail: notes.join(" ") || undefined,
    actions: [{ label: "Undo", run: () => undo(view) }],
  });
  // After another edit, the button would undo that instead.
  const unsubscribe = useProblem.subscribe((problem) => {
    if (problem.text === text) return;
    unsubscribe();
    dismiss(TOPIC);
  });
}

/** Turns the base-level clauses in the editor back into clauses, or says why not. */
export async function lowerKnowledgeBase(): Promise<void> {
  const lowered = await askEngine(metaService, "lower", KNOWN);
  if (lowered?.kind === "moved") return changeLevel("Lowered", lowered);
  const detail = lowered?.reason ?? "The knowledge base changed meanwhile. Try again.";
  notify({ topic: TOPIC, tone: "info", title: "Nothing was lowered.", detail });
}
