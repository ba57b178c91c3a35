import { create } from "zustand";
import { fileNameOf } from "../../sharing/names";
import { currentSnapshot } from "../../state/documents/documents";
import { isLoadFailure } from "../../state/page/load-failures";
import { notify } from "../../state/page/notices";
import { useSheetWork } from "../../state/sheets/work";
import { saveText } from "../browser/download";

/** What takes the files that are dropped on the page, while they are not to be opened. */
export const useDropReceiver = create<
  { invitation: string; receive: (drop: DataTransfer) => void } | undefined
>(() => undefined);

/** Opens files as a new knowledge base. */
export function openFiles(files: readonly File[]): void {
  import("../../state/documents/files")
    .then((module) => module.openFiles(files))
    .catch((error: Error) => {
      if (isLoadFailure(error)) return;
      notify({ topic: "opening", tone: "error", title: "The file was not opened.", detail: error.message });
    });
}

/** Shows the browser's file picker. It offers every file, since an extension says nothing. */
export function pickFiles(): void {
  document.querySelector<HTMLInputElement>("#file-picker")?.click();
}

/** Saves the open knowledge base or sheet as a text file. */
export function saveToFile(): void {
  const work = useSheetWork.getState();
  if (work)
    return void import("../../state/sheets/copies").then(({ savedFile }) => saveText(savedFile(work)));
  const { text, name = "" } = currentSnapshot();
  saveText({ name: fileNameOf(name), text });
}
