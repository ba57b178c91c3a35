import { KNOWN } from "../../lessons/interpreters";
import { counted } from "../../logic/counted";
import type { Translation } from "../../teaching/meta/lower";
import { askEngine } from "../../state/engine";
import { metaService } from "../../state/views/meta";
import { dismiss, notify } from "../../state/page/notices";
import { setQuery } from "../../state/problem";
import { editText } from "../editor/edit-text";

const TOPIC = "meta";

/** Puts a lifted or lowered text and query in place, as one step that can be undone. */
export function changeLevel(
  now: "at the base level" | "ordinary again",
  { text, query, clauses, notes }: Extract<Translation, { kind: "moved" }>,
): void {
  dismiss(TOPIC);
  editText(text, {
    tone: notes.length > 0 ? "warning" : "success",
    title: `${counted(clauses, "clause")} ${clauses === 1 ? "is" : "are"} now ${now}.`,
    detail: notes.join(" ") || undefined,
  });
  setQuery(query);
}

/** Turns the base-level clauses in the editor back into clauses, or says why not. */
export async function lowerKnowledgeBase(): Promise<void> {
  const lowered = await askEngine(metaService, "lower", KNOWN);
  if (lowered?.kind === "moved") return changeLevel("ordinary again", lowered);
  const detail = lowered?.reason ?? "The knowledge base changed meanwhile. Try again.";
  notify({ topic: TOPIC, tone: "info", title: "Nothing was changed.", detail });
}
