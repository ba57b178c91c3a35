const SUBJECT_LENGTH = 60;

/** A download's name, without its extension: the kind of figure, then what it is of, as in `proof-tree-lit-l2`. */
export function figureFileName(kind: string, subject: string): string {
  const words =
    subject
      .slice(0, 10 * SUBJECT_LENGTH)
      .normalize("NFKC")
      .match(/[\p{L}\p{N}_]+/gu) ?? [];
  const short = Array.from(words.join("-")).slice(0, SUBJECT_LENGTH).join("");
  return `${kind}-${short}`.replace(/-$/, "");
}
