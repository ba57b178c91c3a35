import type { Span } from "../../diagnostic";
import { insertion, replacement } from "../edits";
import { error, type Problem } from "./problem";

const DIFFERENT = ["\\=", "“different”"] as const;
const IF = ["<-", "“if”"] as const;
const AND = ["&", "“and”"] as const;
const OR = [";", "“or”"] as const;

/** Operators that people bring from elsewhere, with this language's symbol and its meaning. */
const FOREIGN_OPERATORS: ReadonlyMap<string, readonly [symbol: string, meaning: string]> = new Map<
  string,
  readonly [string, string]
>([
  ...["=/=", "!=", "/=", "<>", "~=", "/==", "!=="].map((mistake) => [mistake, DIFFERENT] as const),
  ...["<--", "<==", ":=", "-:", "::-", ":--", "if"].map((mistake) => [mistake, IF] as const),
  ...["&&", "and", "AND"].map((mistake) => [mistake, AND] as const),
  ...["||", "or", "OR", "v"].map((mistake) => [mistake, OR] as const),
  ["===", ["==", "“identical”"]],
]);

/** The problem of an operator from another language at this offset, if there is one. */
export function foreignOperatorAt(text: string, from: number, isPrologRule: boolean): Problem | undefined {
  const written = /^(?:\w+|!==?|\|\||[-+*/\\^<>=~:&]+|[^])/.exec(text.slice(from, from + 8))?.[0] ?? "";
  const span = { from, to: from + written.length };
  const mistake = FOREIGN_OPERATORS.get(written);
  if (mistake) {
    const symbol = mistake === AND && isPrologRule ? "," : mistake[0];
    return error(
      "syntax",
      span,
      `For ${mistake[1]}, write ${symbol === "," ? "a comma" : symbol} instead of ${written}.`,
      replacement(span, symbol),
    );
  }
  if (written === "=>") {
    const message =
      "=> does not mean “if” or “at least”. For “at least”, write >=. For a rule, put the conclusion first: head <- body.";
    return error(
      "syntax",
      span,
      message,
      /^\s*[-\d\p{Lu}]/u.test(text.slice(span.to, span.to + 8)) ? replacement(span, ">=") : undefined,
    );
  }
  if (/^[→⇒⟶⟹⊃]$/.test(written))
    return error("syntax", span, "A rule has its conclusion first: write head ← body.");
  if (/^[↔⇔⟺≡]$|^<[-=]>$/.test(written))
    return error(
      "syntax",
      span,
      "A definite clause cannot say “if and only if”. Write a rule for each direction that you need.",
    );
  if (/^[∀∃]$/.test(written))
    return error(
      "syntax",
      span,
      "Clauses have no quantifiers: a variable such as X already stands for every individual.",
    );
  if (/^#[<>=\\/]/.test(text.slice(from, from + 2)) || written === "ins")
    return error(
      "unsupported",
      span,
      "Hornbook does not solve constraints. For arithmetic use is and the comparisons, and for “different” use ≠ or dif.",
    );
  const glued = /^(<-|:-|=:=|=\\=|\\==?|=<|>=|==|\*\*|\/\/|[-+*/<>=&^])(-|\\\+)$/.exec(written);
  if (!glued) return undefined;
  const fix = insertion(from + glued[1]!.length, " ", "Add a space");
  return error(
    "syntax",
    span,
    `${written} reads as one symbol. Put a space between ${glued[1]} and ${glued[2]}.`,
    fix,
  );
}

/** The message and fix for `<=` where a comparison was meant. */
export function lessOrEqual(symbol: Span, text: string): Problem {
  const written = text.slice(symbol.from, symbol.to);
  const message = `${written} is the base-level “if”. For “less than or equal”, write =< or ≤.`;
  return error("less-or-equal", symbol, message, replacement(symbol, written === "<=" ? "=<" : "≤"));
}

/** The problem of a predicate or function symbol that starts like a variable. */
export function capitalised(span: Span, name: string, isHead: boolean): Problem {
  const lower = name.replace(/^_+/, "").replace(/^\p{Lu}+/u, (start) => start.toLowerCase());
  const fix = /^\p{Ll}/u.test(lower) ? replacement(span, lower) : undefined;
  const start = name.startsWith("_") ? "_" : "a capital letter";
  const role = isHead ? "A clause's head needs a predicate, which" : "A predicate or function symbol";
  const message = `${name.slice(0, 60)} starts with ${start}, so it is a variable. ${role} starts with a lower-case letter.`;
  return error(isHead ? "bad-head" : "syntax", span, message, fix);
}
