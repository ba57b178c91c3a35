// What a student writes beside or between the steps of an answer: a unifier, the clause that was used, a remark.

const REASON = "by|using|with|via|from|since|because";
const BRACKETED = String.raw`[^()[\]]*(?:\([^()]*\)[^()[\]]*)*[)\]]`;

/** A reason in brackets, as in `dry (from sunny)`. */
const IN_BRACKETS = String.raw`(?<=[\p{L}\p{N})\].←-]\s{0,80})\s[([](?:${REASON}|clause|rule|fact|line|fail\w*|select\w*|resolv\w*|dead|no|stuck|done)\b(?!\(|\s*[&∧;]|\s*->)${BRACKETED}`;
/** A comment as other languages write it. After `is` or a comparison, `//` divides. */
const COMMENT = String.raw`\s(?:--|#|\/\/(?<!(?:\sis\s|[=>]|<(?!-))[^&∧,]{0,80}))\s.*`;

const BESIDE_ATOM = new RegExp(`${IN_BRACKETS}|${COMMENT}`, "giu");
const BESIDE_STEP = new RegExp(
  `(?:${[
    IN_BRACKETS,
    COMMENT,
    // A unifier, perhaps with its name.
    String.raw`(?<=[\p{L}\p{N})\].←-]\s{0,80})(?:,?\s(?:[θσ][\d₀-₉]*|mgu)\s*[=:]\s*)?(?:\{(?:[^{}]*[/=↦][^{}]*)?\}|\s\[\w+\s*[/=])`,
    String.raw`,?\s(?:${REASON})\s+[\p{L}\p{N}{]`,
    // Straight after an arrow or an "and", `fail` is an atom.
    String.raw`(?<=[\p{L}\p{N})]\s{0,80})\s(?:fail(?:s|ed|ure)?|stuck)$`,
    "[✓✔✗✘∎]$",
  ].join("|")}).*`,
  "iu",
);

/** A text of the same length, in which nothing between quotes looks like a note. */
function masked(text: string): string {
  return text.replace(/(?<![\p{L}\p{N}])'[^'\n]*'|"[^"\n]*"/gu, ({ length }) => "x".repeat(length));
}

/** A list of atoms without the reasons given for them. */
export function withoutReasons(list: string): string {
  let [kept, from] = ["", 0];
  for (const { 0: reason, index } of masked(list).matchAll(BESIDE_ATOM))
    [kept, from] = [kept + list.slice(from, index), index + reason.length];
  return kept + list.slice(from);
}

/** An answer clause without the note after it. */
export function withoutNote(step: string): string {
  return step.slice(0, BESIDE_STEP.exec(masked(step))?.index).trim();
}

const REMARKS = [
  /^\W*(?:fail(?:s|ed|ure)?|stuck|done|success|qed)\b[^<←:]*$|^[□∎✓✗]$/iu,
  // A unifier, or the answer.
  /^(?:\{|\[?\p{Lu}[\p{L}\p{N}_]*\s*[/=])/u,
  // A sentence, which starts with two words.
  /^(?!not |\p{Lu}\w* is [\d(\p{Lu}])\p{L}+,? +[\p{L}\p{N}{]/u,
];

/** Whether a line of a derivation only talks about the steps. One that holds an answer clause never does. */
export function isRemark(line: string): boolean {
  return !/^yes\b|\byes\b.*(?:<-|←|:-)/i.test(line) && REMARKS.some((remark) => remark.test(line));
}
