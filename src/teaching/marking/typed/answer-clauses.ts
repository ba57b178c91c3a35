// Reads a derivation as it is written on paper: one answer clause on each line.
import type { KnowledgeBase } from "../../../logic/knowledge-base/knowledge-base";
import { Tokenizer } from "../../../logic/syntax/lex/tokenizer";
import { conjunctsOf } from "../../../logic/terms/body";
import { listOf } from "../../../logic/terms/list";
import { isAtom, isCompound, nameOf, type Atom, type Term } from "../../../logic/terms/term";

import { areVariants } from "../../../logic/unification/difference";
import { readTypedTerms } from "../../unification/typed-terms";
import { withoutLabels } from "./labels";

/** `yes(…) ← body`. */
export interface AnswerClause {
  readonly head: Atom;
  readonly body: readonly Term[];
}

/** One answer clause of a typed derivation, and the line on which it starts, from 1. */
export interface TypedLine {
  readonly text: string;
  readonly line: number;
}

/** What a student notes beside a step, after two spaces or in braces: its unifier, or the clause that was used. */
const NOTE =
  /(?<=[\p{L}\p{N})\].←-])(?<![<:]-(?=\s*\())(?:\s*\{[^{}]*[/=][^{}]*\}.*|\s*\{\}.*|\s+[([](?:by|using|with|from|clause|rule|fact|line|fail\w*|select\w*|resolv\w*|dead|no|stuck)\b[^()]*(?:\([^()]*\)[^()]*)*[)\]].*|\s+(?:--|\/\/|#)\s.*)$/iu;
/** A remark on a line of its own, such as "fail" under the last answer clause. */
const REMARK = /^\W*(?:fail(?:s|ed|ure)?|stuck|dead end|done|success|qed)\b[^<←:]*$|^[□∎✓✗]$/iu;

/** The answer clauses of a derivation, as text. One may go on over several lines, and several may share one. */
export function linesOf(answer: string): TypedLine[] {
  const lines: { text: string; line: number }[] = [];
  let isOpen = false;
  for (const [at, written] of withoutLabels(answer).split("\n").entries()) {
    for (const [part, text] of statementsOn(written).entries()) {
      const last = lines.at(-1);
      const startsAnew = /^(?:yes|\?)/i.test(text);
      if (last && !startsAnew && part === 0 && (isOpen || /^[&∧,←]|^<-|^:-/.test(text)))
        last.text += ` ${text}`;
      // After a full stop, anything but another answer clause is a note.
      else if (startsAnew || (part === 0 && !REMARK.test(text))) lines.push({ text, line: at + 1 });
      isOpen = /[&∧,(←-]$/.test(written.replace(/%.*/, "").trimEnd());
    }
  }
  return lines;
}

function statementsOn(line: string): string[] {
  const statements = [""];
  let from = 0;
  const text = line
    .slice(0, 20_000)
    .replace(/^\s*\d+\s+(?=yes)/, "")
    .replace(/(<-|:-)\./g, "$1 .");
  for (const tokens = new Tokenizer(text); tokens.next() !== "eof"; from = tokens.to) {
    if (tokens.kind === "stop") statements.push("");
    else if (tokens.kind !== "comment") statements[statements.length - 1] += text.slice(from, tokens.to);
  }
  return statements.map((statement) => withoutLabels(statement).replace(NOTE, "").trim()).filter(Boolean);
}

/** An answer clause, or a sentence that says why a text is none. */
export function readAnswerClause(text: string, language: KnowledgeBase): AnswerClause | string {
  const plain = text.replace(/^Yes\b/, "yes").replace(/\s*(?:<-|←|⟵|:-)\s*(?:true|□|\{\}|\[\])?$/, "");
  const { term, problem = "" } = readTypedTerms([plain], language)[0]!;
  if (term === undefined) return `It cannot be read. ${problem}`.trim();
  const isRule = isCompound(term, "<-", 2) || isCompound(term, ":-", 2);
  const head = isRule ? term.args[0] : term;
  if (!isAtom(head) || nameOf(head) !== "yes")
    return "An answer clause starts with `yes`, as in `yes(X) ← live(X)`.";
  return { head, body: isRule ? conjunctsOf(term.args[1]!) : [] };
}

/** How many ways of pairing the atoms of two bodies are tried. */
const MAX_PAIRINGS = 2_000;

/** Whether two answer clauses differ only in the names of their variables and the order of their atoms. */
export function isSameAnswerClause(one: AnswerClause, other: AnswerClause): boolean {
  const bodyOf = ({ body }: AnswerClause) => body.filter((atom) => atom !== "true");
  const wanted = [one.head, ...bodyOf(one)];
  let pairings = 0;
  const extend = (paired: readonly Term[], rest: readonly Term[]): boolean => {
    if (++pairings > MAX_PAIRINGS || !areVariants(listOf(wanted.slice(0, paired.length)), listOf(paired)))
      return false;
    return rest.length === 0 || rest.some((atom, at) => extend([...paired, atom], rest.toSpliced(at, 1)));
  };
  const body = bodyOf(other);
  if (wanted.length !== body.length + 1) return false;
  return (
    areVariants(listOf(wanted), listOf([other.head, ...body])) ||
    (body.length < 50 && extend([other.head], body))
  );
}
