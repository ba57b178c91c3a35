import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { decodeFile, refuseSize } from "../logic/syntax/decode";
import { UsageError } from "./command-line";
import type { Terminal } from "./output/terminal";

/** A file's text, and the name by which messages call it. */
export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

/** A file that cannot be a knowledge base: it is binary, or too large. */
export class RefusedFile extends Error {
  readonly code: string;

  constructor(
    readonly file: string,
    refusal: { readonly code: string; readonly message: string },
  ) {
    super(refusal.message);
    this.code = refusal.code;
  }
}

const REASONS: Partial<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "you do not have permission",
};

/** Why the system refused a file, as part of a sentence. */
export function whyUnreadable(thrown: unknown): string {
  const { code = "", message } = thrown as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

/** Reads and decodes files in order. Reading stops as soon as they are too large together. */
export async function readFiles(paths: readonly string[], terminal: Terminal): Promise<SourceFile[]> {
  if (paths.length === 0) throw new UsageError("Name a file, or - for standard input.");
  if (paths.filter((path) => path === "-").length > 1)
    throw new UsageError("Standard input can be read only once.");
  const files: SourceFile[] = [];
  let bytesRead = 0;
  for (const path of paths) {
    const name = path === "-" ? "<stdin>" : path;
    const checkSize = (more: number) => {
      const refusal = refuseSize(bytesRead + more);
      if (refusal) throw new RefusedFile(name, refusal);
    };
    const chunks: Buffer[] = [];
    try {
      if (path !== "-") checkSize((await stat(path)).size);
      // A pipe has no size to ask for, so what arrives is counted too.
      for await (const chunk of (path === "-"
        ? terminal.stdin
        : createReadStream(path)) as AsyncIterable<Buffer>) {
        checkSize(chunk.length);
        bytesRead += chunk.length;
        chunks.push(chunk);
      }
    } catch (thrown) {
      if (thrown instanceof RefusedFile) throw thrown;

      throw new UsageError(`${name} cannot be read: ${whyUnreadable(thrown)}.`);
    }
    const decoded = decodeFile(Buffer.concat(chunks));
    if (!decoded.ok) throw new RefusedFile(name, decoded);
    files.push({ name, text: decoded.text });
  }
  return files;
}
