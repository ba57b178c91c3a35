// The open sheet, and the changes that a student or its author makes to it.
import * as v from "valibot";
import { create } from "zustand";
import { readSheet } from "../../teaching/sheets/read";
import type { Sheet } from "../../teaching/sheets/sheet";
import { tidyName } from "../../sharing/names";
import { freeName, useDocuments } from "../documents/documents";
import { saveOpenDocument } from "../documents/saving";
import { linkedValue } from "../link-state";
import { showPane } from "./playground";
import { useSheetWork, type SheetWork } from "./work";

/** What the reader is doing with the sheet. It is null until they use one of the instructor's tools. */
export const sheetMode = linkedValue<"edit" | "answer" | "mark" | null>(
  "options",
  "sheet.mode",
  v.picklist(["edit", "answer", "mark"]),
  null,
);

/** Whether the sheet is being printed with its solutions. */
export const usePrintsSolutions = create<boolean>(() => false);

let latest: Sheet | undefined;

/** A sheet's text, read. The latest is kept. */
export function sheetOf(source: string): Sheet {
  if (latest?.source !== source) latest = readSheet(source);
  return latest;
}

/** Turns to editing the sheet, answering it or marking a class. */
export function setMode(mode: "edit" | "answer" | "mark"): void {
  sheetMode.set(mode);
  showPane(mode === "edit" ? "source" : "sheet");
}

function change(changes: Partial<SheetWork>): void {
  const work = useSheetWork.getState();
  if (work) useSheetWork.setState({ ...work, ...changes }, true);
}

/** The answer to a question, or undefined if its box has not been touched. */
export function useAnswer(id: string): string | undefined {
  return useSheetWork((work) => work?.answers.find(([other]) => other === id)?.[1]);
}

/** Sets an answer, or takes it away. */
export function setAnswer(id: string, text: string | undefined): void {
  const others = useSheetWork.getState()?.answers.filter(([other]) => other !== id) ?? [];
  change({ answers: text === undefined ? others : [...others, [id, text]] });
}

export function setStudent(student: string): void {
  change({ student });
}

/** Edits the Markdown. */
export function setSource(source: string): void {
  change({ source });
}

/** Names the open sheet after its title, unless the reader has given it a name. */
export function followTitle(title: string): void {
  const { open } = useDocuments.getState();
  const sheet = tidyName(title);
  if (open?.sheet === undefined || open.sheet === sheet) return;
  saveOpenDocument({ sheet, ...(open.automaticName && { name: freeName(sheet, open.id) }) });
}
