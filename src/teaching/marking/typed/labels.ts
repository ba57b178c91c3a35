const LABELS = [
  /[-*•–]\s+/u,
  // Anywhere else, `gamma` is an atom.
  /(?:γ|\\?gamma)_?\{?[\d₀-₉]*\}?\s*[:=.)]?(?=\s*(?:yes|\?))/iu,
  /(?:(?:step|line|round|answer)\s+|[([])?\d+[.):\]]+(?![\d-])/iu,
  // A word and a colon, as in "Step 2:", but not the `:-` of a clause or the `:=` of a binding.
  /(?!false)[\p{L}\p{N}_][\p{L}\p{N}_ ]{0,24}:(?![-−–=])/iu,
  // The start of a sentence, as in "The minimal model is".
  /(?:the|an?|my|one) [\p{L} -]{1,40}? (?:is|are)\b:?/u,
  // The name of a set, as in C = {a, b}.
  /[\p{L}\p{N}_']{1,24}\s*(?::?=|∈)\s*(?=\{)/u,
];

const LEADING = new RegExp(
  `^\\s*(?:(?:${LABELS.map(({ source }) => source).join("|")})\\s*){1,3}(?=\\S)`,
  "iu",
);

const ROMAN = /^[ \t]*\(?[ivx]+[.)][ \t]+(?=\S)/gim;

/** Words with which a student gives up. They may start with "no", but are no answer. */
export const GIVING_UP =
  /\b(?:no (?:idea|clue|time)|not sure|(?:\w*not|\w+n['’]?t) (?:know|remember|understand|solve))\b/i;

/** An answer without what a student writes before each line on paper: `γ₀:`, `1.`, `Step 2:`, `C =` or a bullet. */
export function withoutLabels(answer: string): string {
  // Unless a `ii.` follows, `i.` is an atom.
  return (/^[ \t]*\(?ii[.)]/im.test(answer) ? answer.replace(ROMAN, "") : answer)
    .replace(/(?<![^\s,{])([`$])([^`$\n]+)\1(?![^\s,.}])/g, "$2")
    .replace(/[∅Ø](?!\p{L})/gu, "{}")
    .replace(/\\([{}])/g, "$1")
    .split("\n")
    .map((line) => line.replace(LEADING, ""))
    .join("\n");
}

/** Whether an answer says in words that there is nothing: "none", "no answers", "the empty set". */
export function saysNone(answer: string): boolean {
  const words =
    /^(?:there (?:is|are) )?(?:none|nothing|no(?: \p{L}+){0,4}|(?:the )?empty(?: set)?)(?:,? \(?(?:because|since) .*)?[.!]?$/iu;
  return !GIVING_UP.test(answer) && words.test(withoutLabels(answer).trim());
}
