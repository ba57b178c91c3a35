import { fileNameOf } from "../../sharing/names";
import { currentSnapshot } from "../../state/documents/documents";
import { isLoadFailure } from "../../state/page/load-failures";
import { notify } from "../../state/page/notices";
import { download } from "../browser/download";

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

/** Saves the open knowledge base as a text file. */
export function saveToFile(): void {
  const { text, name = "" } = currentSnapshot();
  download(fileNameOf(name), new Blob([text], { type: "application/octet-stream" }));
}
