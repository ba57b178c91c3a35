// The browser reads the blob after the click returns, and does not say when it has finished.
const RELEASE_AFTER_MS = 60_000;

/** Hands a file to the browser to save. */
export function download(fileName: string, contents: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(contents);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), RELEASE_AFTER_MS);
}

/** Saves text in UTF-8. Its type keeps a browser from adding an extension to the name. */
export function saveText({ name, text }: { name: string; text: string }): void {
  download(name, new Blob([text], { type: "application/octet-stream" }));
}
