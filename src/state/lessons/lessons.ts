import * as v from "valibot";
import { useDocuments } from "../documents/documents";
import { openLesson } from "../documents/opening";
import { persistentStore } from "../page/persistent-store";
import { highlight } from "../views/highlights";

/** The ids of the lessons whose tasks the reader has solved. */
export const useSolved = persistentStore<readonly string[]>("solved", v.array(v.string()), []);

/** Remembers that a lesson's task is solved. */
export function markSolved(id: string): void {
  if (!useSolved.getState().includes(id)) useSolved.setState((solved) => [...solved, id], true);
}

/** Opens a lesson at its first page, with its text in sight. */
export async function readLesson(id: string): Promise<void> {
  await openLesson(id);
  if (useDocuments.getState().open?.lesson !== id) return;
  // A view that is hidden from under the pointer never hears that the pointer has left.
  highlight();
}
