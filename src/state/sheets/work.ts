// The part of an open sheet that is saved. The rest of the code for sheets is fetched when one is opened.
import * as v from "valibot";
import { create } from "zustand";
import type { Entry } from "../../sharing/stored";
import { useProblem } from "../problem";

const workSchema = v.object({
  /** The Markdown, without answers. */
  source: v.string(),
  answers: v.array(v.tuple([v.string(), v.string()])),
  student: v.string(),
});

const storedSchema = v.object({ ...workSchema.entries, playground: v.string() });

/** A sheet, and a student's answers to it. */
export type SheetWork = v.InferOutput<typeof workSchema>;

/** The open sheet. It is undefined while a knowledge base or a lesson is open. */
export const useSheetWork = create<SheetWork | undefined>(() => undefined);

/** The text that is stored: the knowledge base or, for a sheet, JSON that has the playground's text too. */
export function storedText(work = useSheetWork.getState(), playground = useProblem.getState().text): string {
  return work ? JSON.stringify({ ...work, playground }) : playground;
}

/** The editor's text and the sheet, if there is one, that a stored text holds. */
export function readStoredText(entry: Entry, text: string): { text: string; work: SheetWork | undefined } {
  if (entry.sheet === undefined) return { text, work: undefined };
  try {
    const { playground, ...work } = v.parse(storedSchema, JSON.parse(text));
    return { text: playground, work };
  } catch {
    return { text, work: undefined };
  }
}
