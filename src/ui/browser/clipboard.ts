/** Puts text on the clipboard, and says whether the browser allowed it. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text);
  }
}

/**
 * Copies text or a PNG image that is still being made, and says whether the browser allowed it. Call it in the click
 * itself: WebKit refuses a write that starts later. It rejects if the contents do.
 */
export async function copyWhenReady(
  type: "text/plain" | "image/png",
  contents: Promise<string | Blob>,
): Promise<boolean> {
  const blob = contents.then((part) => new Blob([part], { type }));
  const [written, made] = await Promise.all([writeItem(type, blob), contents, blob]);
  return written || (typeof made === "string" && copyText(made));
}

async function writeItem(type: string, blob: Promise<Blob>): Promise<boolean> {
  try {
    await navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
    return true;
  } catch {
    return false;
  }
}

// A page served over plain http, as on a classroom's own server, has no `navigator.clipboard`.
function copyBySelection(text: string): boolean {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    event.stopPropagation();
  };
  document.addEventListener("copy", fill, true);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill, true);
  return copied;
}
