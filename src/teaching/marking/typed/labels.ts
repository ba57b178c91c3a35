const LABELS = [
  /[-*•–]\s+/u,
  // Anywhere else, `gamma` is an atom.
  /(?:γ|\\?gamma)_?\{?[\d₀-₉]*\}?\s*[:=.)]?(?=\s*(?:yes|\?))/iu,
  /(?:(?:step|line|round|answer)\s+|[([])?\d+[.):\]]+(?![\d-])/iu,
  // A word and a colon, as in "Step 2:", but not the `:-` of a clause or the `:=` of a binding.
  /(?!false)[\p{L}\p{N}_][\p{L}\p{N}_ ]{0,24}:(?![-−–=])/iu,
  // The name of a set, as in C = {a, b}.
  /[\p{L}\p{N}_']{1,24}\s*:?=\s*(?=\{)/u,
];

const LEADING = new RegExp(
  `^\\s*(?:(?:${LABELS.map(({ source }) => source).join("|")})\\s*){1,3}(?=\\S)`,
  "iu",
);

/** An answer without what a student writes before each line on paper: `γ₀:`, `1.`, `Step 2:`, `C =` or a bullet. */
export function withoutLabels(answer: string): string {
  return answer
    .replace(/[∅Ø](?!\p{L})/gu, "{}")
    .replace(/\\([{}])/g, "$1")
    .split("\n")
    .map((line) => line.replace(LEADING, ""))
    .join("\n");
}

/** Whether an answer says in words that there is nothing: "none", "no answers", "the empty set". */
export function saysNone(answer: string): boolean {
  const words = /^(?:there (?:is|are) )?(?:none|nothing|no(?: \p{L}+){0,4}|(?:the )?empty(?: set)?)[.!]?$/iu;
  return words.test(withoutLabels(answer).trim());
}
