import type { Edit } from "../../logic/diagnostic";
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { readTerms } from "../../logic/knowledge-base/query";
import { applyEdits } from "../../logic/syntax/edits";
import { Tokenizer } from "../../logic/syntax/lex/tokenizer";
import { variableName } from "../../logic/syntax/write/variable-names";
import { Variable, type Term } from "../../logic/terms/term";
import { substitute } from "../../logic/terms/variables";

/** The most characters in one typed term or substitution. */
export const MAX_TYPED_LENGTH = 20_000;

/** What was typed into one box: a term, or why it is none. A blank box has neither. */
export interface TypedTerm {
  readonly term?: Term;
  readonly problem?: string;
}

// The reader takes Z₁ for Z1. It is given Zǂ1 instead, with a letter that no keyboard has.
const MARK = "ǂ";
const SUBSCRIPT = /(?<![₀-₉])[₁-₉][₀-₉]{0,14}$/;
const MARKED = /ǂ([1-9]\d{0,14})$/;

/**
 * Reads terms as a derivation displays them, where Z₁ and Z1 are different variables. A name among the known
 * variables stands for that variable, and since subscripts are hard to type, so does Z1 if only Z₁ is known.
 */
export function readTypedTerms(
  texts: readonly string[],
  knowledgeBase: KnowledgeBase,
  known: readonly Variable[] = [],
): TypedTerm[] {
  const refusals = texts.map(refusalOf);
  const marked = texts.map((text, index) => (refusals[index] ? "" : markSubscripts(text)));
  // Reading the known names too keeps a `_` from being given one of them.
  const reserved = `[${known.map(({ name }) => name).join()}]`;
  const { terms, variables, diagnostics } = readTerms([...marked, reserved], knowledgeBase);
  const named = new Map(known.map((variable) => [variableName(variable).normalize("NFKC"), variable]));
  for (const variable of known) named.set(variableName(variable), variable);
  const meant = new Map(
    variables.map((read, index) => {
      const variable = unmark(read.name, known.length + index);
      return [read, named.get(variableName(variable)) ?? variable];
    }),
  );
  return texts.map((_, index) => {
    const error = diagnostics[index]?.find(({ severity }) => severity === "error");
    const problem = refusals[index] ?? error?.message.replaceAll(MARK, "");
    const term = terms[index];
    if (problem !== undefined) return { problem };
    return term === undefined ? {} : { term: substitute(term, (read) => meant.get(read)!) };
  });
}

function refusalOf(text: string): string | undefined {
  if (text.length > MAX_TYPED_LENGTH)
    return `This is longer than ${MAX_TYPED_LENGTH.toLocaleString("en")} characters. Try a part of it.`;
  for (const tokens = new Tokenizer(text); tokens.next() !== "eof";)
    if (tokens.kind === "symbol" && text[tokens.from] === "…")
      return "Part of this term was left out at the `…`. Put a term or a new variable in its place.";
  return undefined;
}

function markSubscripts(text: string): string {
  const edits: Edit[] = [];
  for (const tokens = new Tokenizer(text); tokens.next() !== "eof";) {
    const digits = tokens.kind === "variable" && SUBSCRIPT.exec(text.slice(tokens.from, tokens.to))?.[0];
    if (digits) edits.push({ from: tokens.to - digits.length, to: tokens.to, insert: MARK + digits });
  }
  return applyEdits(text, edits);
}

function unmark(name: string, index: number): Variable {
  const subscript = MARKED.exec(name);
  return new Variable(name.slice(0, subscript?.index), index, Number(subscript?.[1] ?? 0));
}
