/** The book's typeset form of each ASCII symbol that has one. */
export const TYPESET: ReadonlyMap<string, string> = new Map([
  ["<-", "←"],
  ["<=", "⇐"],
  [";", "∨"],
  ["&", "∧"],
  ["~", "¬"],
  ["\\=", "≠"],
  ["=<", "≤"],
  [">=", "≥"],
  ["-", "−"],
  ["*", "×"],
]);

/** The ASCII symbol that each typeset one stands for, with the look-alikes that slides and PDFs give. */
export const ASCII: ReadonlyMap<string, string> = new Map([
  ...[...TYPESET].map(([ascii, typeset]) => [typeset, ascii] as const),
  ...Object.entries({
    "<-": "⟵ ⬅ <− <–",
    ":-": ":− :–",
    "?-": "?− ?–",
    "<=": "⟸",
    ";": "⋁",
    "&": "⋀",
    "~": "∼ ˜ ￢",
    "\\=": "=\u0338 \u0338=",
    "=<": "⩽ ≦",
    ">=": "⩾ ≧",
    "-": "– ‐ ‑",
    "*": "∗",
    "|": "∣",
    ".": "。",
  }).flatMap(([ascii, forms]) => forms.split(" ").map((form) => [form, ascii] as const)),
]);

/** The quotes that may close each opening quote. Word processors often curl one end only, or the wrong way. */
export const CLOSING_QUOTES: ReadonlyMap<string, string> = new Map([
  ["'", "'"],
  ['"', '"'],
  ["`", "`"],
  ["‘", "’‘'"],
  ["’", "’'"],
  ["‚", "‘’"],
  ["“", '”“"'],
  ["”", '”"'],
  ["„", "“”"],
]);

/** Whether a character may be part of an ASCII name. */
export function isWordCode(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || isDigitCode(code) || code === 95;
}

/** Whether a character is an ASCII digit. */
export function isDigitCode(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Whether a character is one of those that run together into a symbol such as `=..`. */
export function isSymbolCharacter(character: string): boolean {
  return character !== "" && "+-*/\\^<>=~:.?@#&$".includes(character);
}

/** Whether a character only separates tokens: white space, a zero-width mark or an old end-of-file mark. */
export function isLayoutCode(code: number): boolean {
  if (code < 128) return code === 32 || (code >= 9 && code <= 13) || code === 26;
  return /[\s\p{Cf}\u0085]/u.test(String.fromCharCode(code));
}

/** Whether a character ends a line. */
export function isLineEndCode(code: number): boolean {
  return code === 10 || code === 13 || code === 0x2028 || code === 0x2029;
}

/** The offset at which the line holding this offset ends. */
export function lineEnd(text: string, offset: number): number {
  while (offset < text.length && !isLineEndCode(text.charCodeAt(offset))) offset++;
  return offset;
}

/** What a sticky pattern matches at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
