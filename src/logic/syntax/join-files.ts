import { Cursor } from "./lex/cursor";

/** Several files as one knowledge base, and the offset at which each starts in it. */
export function joinFiles(texts: readonly string[]): { text: string; starts: number[] } {
  let joined = "";
  const starts: number[] = [];
  for (const [i, text] of texts.entries()) {
    starts.push(joined.length);
    joined += i === texts.length - 1 ? text : separated(text);
  }
  return { text: joined, starts };
}

/** A file's text, ended so that its last clause cannot run into the next file's first. */
function separated(text: string): string {
  const cursor = new Cursor(text);
  while (cursor.advance() !== "eof");
  const { previousTo: end, state } = cursor;
  const space = /[-+*/\\^<>=~:.?@#&$]/.test(text.charAt(end - 1)) ? " " : "";
  const stopped = state.inClause ? `${text.slice(0, end)}${space}.${text.slice(end)}` : text;
  return stopped === "" ? "" : stopped + (/[\r\n]$/.test(stopped) ? "\n" : "\n\n");
}
