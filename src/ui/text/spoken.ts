const WORDS: Readonly<Record<string, string>> = {
  "←": "if",
  "⇐": "if",
  "∧": "and",
  "∨": "or",
  "¬": "not",
  "≠": "is not",
  "⊨": "entails",
  "⊭": "does not entail",
  "⊢": "derives",
  "⊬": "does not derive",
  "…": "and so on",
  γ: "gamma",
  θ: "theta",
  σ: "sigma",
  φ: "phi",
  π: "pi",
};

const SYMBOL = new RegExp(`[${Object.keys(WORDS).join("")}]`, "g");

/** A display string with the symbols that screen readers skip or misread turned into words. */
export function spoken(text: string): string {
  return text
    .replace(SYMBOL, (symbol) => ` ${WORDS[symbol]} `)
    .replace(/[₀-₉]+/g, (subscript) => ` ${subscript.normalize("NFKD")}`)
    .replaceAll("`", "")
    .replace(/\s+/g, " ")
    .trim();
}
