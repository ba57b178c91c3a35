import { partsOf, type Content, type Element } from "./markdown";

/** A link, with the sentence that it stands in. A presenter shows the sentence while the views show the link. */
export interface Cue {
  readonly link: Element;
  readonly sentence: readonly Content[];
}

const RUNS_OF_TEXT = new Set(["p", "li", "td", "th"]);
const INLINE = new Set(["a", "strong", "em", "s", "code", "br"]);

/** The links of some prose, in order. */
export function cuesOf(content: readonly Content[]): Cue[] {
  const runs = partsOf(content).flatMap((part) =>
    part.tag !== undefined && RUNS_OF_TEXT.has(part.tag) ? [part.children] : [],
  );
  return runs
    .flatMap(sentencesOf)
    .flatMap((sentence) => partsOf(sentence).flatMap((link) => (link.tag === "a" ? { link, sentence } : [])));
}

function sentencesOf(run: readonly Content[]): Content[][] {
  const sentences: Content[][] = [[]];
  for (const part of run) {
    if (typeof part !== "string") {
      if (INLINE.has(part.tag ?? "")) sentences.at(-1)!.push(part);
      continue;
    }
    // The space after a full stop at the end of a line comes as a piece of its own.
    const before = sentences.at(-1)!.at(-1);
    if (part === " " && typeof before === "string" && /[.?]$/.test(before)) sentences.push([]);
    else
      for (const [at, text] of part.split(/(?<=[.?]) /).entries())
        if (at === 0) sentences.at(-1)!.push(text);
        else sentences.push([text]);
  }
  return sentences;
}
