const GREEK_LETTERS = {
  αβγδεζηθικλμνξπρςστυφχψω:
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega",
  ΓΔΘΛΞΠΣΥΦΨΩϕϵ: "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega phi epsilon",
};

const SIGNS = {
  "←→↔⇐⇒⇔↦∧∨¬≠≤≥⊢⊨⊤⊥":
    "leftarrow rightarrow leftrightarrow Leftarrow Rightarrow Leftrightarrow mapsto land lor lnot neq leq geq vdash models top bot",
  "∀∃∅∈∉∞∩∪⊂⊆≡≈·×÷±⟨⟩✓✗…•∘":
    "forall exists emptyset in notin infty cap cup subset subseteq equiv approx cdot times div pm langle rangle surd times ldots bullet circ",
};

const MATHEMATICS = Object.entries({ ...GREEK_LETTERS, ...SIGNS }).flatMap(([characters, names]) =>
  names.split(" ").map((name, index) => [characters[index]!, `$\\${name}$`] as const),
);

const COMMANDS: ReadonlyMap<string, string> = new Map([
  ...MATHEMATICS,
  ...Array.from("#$%&_{}", (special) => [special, `\\${special}`] as const),
  ...Object.entries({
    "\\": "\\textbackslash{}",
    "^": "\\textasciicircum{}",
    "~": "\\textasciitilde{}",
    "'": "\\textquotesingle{}",
    "`": "\\textasciigrave{}",
    '"': "\\textquotedbl{}",
    "<": "\\textless{}",
    ">": "\\textgreater{}",
    "|": "\\textbar{}",
    // After `\\` or a rule, a bracket or a star would be read as an argument.
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
    "⊭": "$\\not\\models$",
    "⊬": "$\\not\\vdash$",
    "−": "$-$",
    "–": "\\textendash{}",
    "—": "\\textemdash{}",
    "‘": "\\textquoteleft{}",
    "’": "\\textquoteright{}",
    "“": "\\textquotedblleft{}",
    "”": "\\textquotedblright{}",
  }),
]);

/** The accented letters that pdfLaTeX can set in the T1 encoding. */
const LATIN_LETTER = /^(?![ĦħĸĿŀŉŦŧſ])[À-ÖØ-öø-ž]$/;

/**
 * Text as LaTeX that prints exactly that text. A character that pdfLaTeX has no glyph for is printed as its
 * code point, so that the document always compiles.
 */
export function latexText(text: string): string {
  return text
    .normalize("NFC")
    .replace(/[₀-₉]+|[⁰¹²³⁴-⁹]+|([-,])(?=\1)|[^-A-Za-z0-9 !()+,./:;=?@]/gu, (found) => {
      if (/^[₀-₉]/.test(found)) return `\\textsubscript{${found.normalize("NFKD")}}`;
      if (/^[⁰¹²³⁴-⁹]/.test(found)) return `\\textsuperscript{${found.normalize("NFKD")}}`;
      // Doubled, these would join into a dash or a quotation mark.
      if (found === "-" || found === ",") return `${found}{}`;
      if (/\s/.test(found)) return " ";
      if (LATIN_LETTER.test(found)) return found;
      const codePoint = found.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
      return COMMANDS.get(found) ?? `$\\langle$U+${codePoint}$\\rangle$`;
    });
}

/** A term or clause as LaTeX, in the typewriter face. In a column of some width, a long word may break. */
export function latexCode(text: string, width = Infinity): string {
  if (text === "") return "";
  // Half the width, so that the table can also be pasted into a slide.
  const most = Math.floor(width / 2);
  const words = text.normalize("NFC").split(" ");
  const written = words.map((word) =>
    (word.length > most ? piecesOf(word, most) : [word]).map(latexText).join("\\allowbreak{}"),
  );
  return `\\texttt{${written.join(" ")}}`;
}

/** Splits a word after its punctuation, and wherever so many characters have none. */
function piecesOf(word: string, most: number): string[] {
  return word.match(new RegExp(`.{0,${most - 1}}?[([,_/|]|.{1,${most}}`, "gsu")) ?? [];
}

/** A whole document around a figure; the figure can also be pasted into another that loads the same packages. */
export function latexDocument(documentClass: string, preamble: readonly string[], body: string): string {
  const opening = [
    `\\documentclass${documentClass}`,
    "\\usepackage[T1]{fontenc}",
    // In the usual typewriter face `l2` reads as `12`. Inconsolata has an `l` with a tail.
    "\\IfFileExists{zi4.sty}{\\usepackage[varl,varqu]{zi4}}{}",
    ...preamble,
    "\\begin{document}",
  ];
  return `${opening.join("\n")}\n${body}\n\\end{document}\n`;
}

interface LongTable {
  /** The length of the longest text in each column, in characters. */
  lengths: readonly number[];
  heads?: readonly string[];
  /** Cells that are LaTeX already. */
  rows: readonly (readonly string[])[];
  note: string | undefined;
}

// Typewriter characters on a line of the page, and those that the space between two columns takes.
const LINE_LENGTH = 90;
const GUTTER = 3;

/** A document that holds one table, which may run over many pages; its long cells wrap. */
export function latexTable({ lengths, heads, rows, note }: LongTable): string {
  const line = (cells: readonly string[]) => `${cells.join(" & ")} \\\\`;
  const body = [
    `\\begin{longtable}{${columnsOf(lengths)}}`,
    ...(heads ? [`\\hline\n${line(heads)}\n\\hline\n\\endhead`] : []),
    rows.map(line).join("\n"),
    // This rule is not in an `\endfoot`, which fails in a beamer frame.
    ...(heads ? ["\\hline"] : []),
    "\\end{longtable}",
    ...(note ? [`\\noindent ${latexText(note)}`] : []),
  ];
  const preamble = [
    "\\usepackage[margin=2cm]{geometry}",
    "\\usepackage{array,longtable}",
    "\\frenchspacing",
    "\\renewcommand{\\arraystretch}{1.2}",
  ];
  return latexDocument("{article}", preamble, body.join("\n"));
}

/** The width in characters of the columns that wrap. Short ones keep their own, and long ones share what is left. */
export function wrappingWidth(lengths: readonly number[]): number {
  let room = LINE_LENGTH - GUTTER * lengths.length;
  let sharing = lengths.length;
  for (const length of lengths.toSorted((one, other) => one - other)) {
    if (length > room / sharing) break;
    room -= length;
    sharing--;
  }
  return sharing === 0 ? Infinity : Math.max(8, room / sharing);
}

function columnsOf(lengths: readonly number[]): string {
  const share = wrappingWidth(lengths);
  const wrapping = `>{\\raggedright\\arraybackslash}p{${(share / LINE_LENGTH).toFixed(2)}\\linewidth}`;
  return lengths.map((length) => (length > share ? wrapping : "l")).join("");
}

/** The length of the longest of some texts. */
export function longest(texts: readonly (string | undefined)[]): number {
  return texts.reduce((most, text) => Math.max(most, text?.length ?? 0), 0);
}
