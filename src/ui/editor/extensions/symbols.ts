import { TYPESET } from "../../../logic/syntax/lex/characters";

/** The book's symbols: what each means, and the words that give it after a backslash (LaTeX's among them). */
export const SYMBOLS = [
  { ascii: "<-", meaning: "if", words: ["if", "leftarrow", "gets"] },
  { ascii: "&", meaning: "and", words: ["and", "land", "wedge"] },
  { ascii: ";", meaning: "or", words: ["or", "lor", "vee"] },
  { ascii: "~", meaning: "not", words: ["not", "lnot", "neg"] },
  { ascii: "<=", meaning: "base-level if", words: ["base", "Leftarrow"] },
  { ascii: "\\=", meaning: "different", words: ["neq"] },
  { ascii: "=<", meaning: "at most", words: ["leq"] },
  { ascii: ">=", meaning: "at least", words: ["geq"] },
  { ascii: "*", meaning: "times", words: ["times"] },
].map((symbol) => ({ ...symbol, typeset: TYPESET.get(symbol.ascii)! }));
