import { once } from "node:events";
import type { Readable, Writable } from "node:stream";
import type { Printout, Status } from "../command";

/** The streams of a process, or a test's stand-ins for them. */
export interface Terminal {
  readonly stdin: Readable;
  readonly stdout: Writable;
  readonly stderr: Writable & { readonly isTTY?: boolean };
}

/** Pieces are gathered up to this many characters, since each write is a system call. */
const BLOCK = 65_536;

/** A student's file must not steer the marker's terminal, so control characters are shown as escapes. */
function harmless(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Writes text, and waits if the reader is behind. */
export async function write(stream: Writable, text: string): Promise<void> {
  if (text !== "" && !stream.write(harmless(text))) await once(stream, "drain");
}

/** Shows how far a command has come, on a line that the next call replaces. A file or a pipe is told nothing. */
export function showProgress({ stderr }: Terminal, text: string): void {
  if (stderr.isTTY) stderr.write(`\r\u001b[K${text}`);
}

/** Prints all of a printout, and gives its status. An empty piece sends what has been gathered. */
export async function print(printout: Printout, { stdout, stderr }: Terminal): Promise<Status> {
  let block = "";
  for (;;) {
    const { done, value } = printout.next();
    if (typeof value === "string") block += value;
    if (typeof value === "string" && value !== "" && block.length < BLOCK) continue;
    await write(stdout, block);
    block = "";
    if (done) return value;
    if (typeof value === "object") await write(stderr, value.aside);
  }
}
