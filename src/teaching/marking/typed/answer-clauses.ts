// Reads a derivation as it is written on paper: one answer clause on each line.
import type { KnowledgeBase } from "../../../logic/knowledge-base/knowledge-base";
import { Tokenizer } from "../../../logic/syntax/lex/tokenizer";
import { conjunctsOf } from "../../../logic/terms/body";
import { listOf } from "../../../logic/terms/list";
import { isAtom, isCompound, nameOf, type Atom, type Term } from "../../../logic/terms/term";

import { areVariants } from "../../../logic/unification/difference";
import { readTypedTerms } from "../../unification/typed-terms";
import { withoutLabels } from "./labels";
import { isRemark, withoutNote } from "./notes";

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

/** What leads from one answer clause to the next, or names it: `;`, `⇒`, `then`, `g1 =`. */
const BEFORE_CLAUSE =
  /(?:[;,→⇒]|[=-]>|\b(?:then|so|giv(?:es|ing))\b|^\s*[\p{L}\p{N}_]+\s*=)\s*(?=yes\s*(?:\([^←<:]{0,500}\)\s*)?(?:<-|←|:-))/giu;
/** A variable that was renamed by adding primes, as in `p(Y')`. */
const PRIMED = /(?<=[(,|[] ?)(\p{Lu}[\p{L}\p{N}_]*)(['′’]+)(?= ?[,)|\]])/gu;
/** A last line such as "Answer: yes", whose `yes` is no answer clause. */
const CONCLUSION = /^[ \t]*(?:the )?answer(?::| is)(?!.*(?:<-|←|:-)).*$/gim;

/** The answer clauses of a derivation, as text. One may go on over several lines, and several may share one. */
export function linesOf(answer: string): TypedLine[] {
  const lines: { text: string; line: number }[] = [];
  let above = "";
  for (const [at, written] of withoutLabels(answer.replace(CONCLUSION, "")).split("\n").entries()) {
    const code = written.replace(/%.*/, "").trim();
    const isAfterArrow = /[←-]$/.test(above);
    // Under an arrow, an indented `X = a` is the body. At the margin it is the answer.
    const isUnfinished = /[&∧,(]$/.test(above) || (isAfterArrow && /^\s+\p{Lu}\w* *=/u.test(written));
    const goesOn = isUnfinished || isAfterArrow || /^[&∧,←]|^<-|^:-/.test(code);
    above = "";
    if (!isUnfinished && isRemark(code)) continue;
    for (const [part, text] of statementsOn(written).entries()) {
      const last = lines.at(-1);
      const startsAnew = /^(?:yes|\?)/i.test(text);
      if (last && !startsAnew && part === 0 && goesOn) last.text += ` ${text}`;
      // After a full stop, anything but another answer clause is a note.
      else if (startsAnew || part === 0) lines.push({ text, line: at + 1 });
    }
    above = code;
  }
  return lines;
}

function statementsOn(line: string): string[] {
  const statements = [""];
  let from = 0;
  const text = line
    .slice(0, 20_000)
    .replace(/^\s*\d+\s+(?=yes)/, "")
    .replace(BEFORE_CLAUSE, " . ")
    .replace(PRIMED, (_, name: string, primes: string) => name + "_prime".repeat(primes.length))
    .replace(/(<-|:-)\./g, "$1 .");
  for (const tokens = new Tokenizer(text); tokens.next() !== "eof"; from = tokens.to) {
    if (tokens.kind === "stop") statements.push("");
    else if (tokens.kind !== "comment") statements[statements.length - 1] += text.slice(from, tokens.to);
  }
  return statements.map((statement) => withoutNote(withoutLabels(statement))).filter(Boolean);
}

/** How `∧` is typed without the symbol. Only between two atoms, so that `X ^ 2` stays a power. */
const TYPED_AND = /(?<=(?:\)|\b\p{Ll}\w{0,80}) ?)(\^|\band\b)(?= ?\p{Ll})/gu;

/** An answer clause, or a sentence that says why a text is none. */
export function readAnswerClause(text: string, language: KnowledgeBase): AnswerClause | string {
  const plain = text.replace(/^Yes\b/, "yes").replace(/\s*(?:<-|←|⟵|:-)\s*(?:true|□|\{\}|\[\])?$/, "");
  const joined = plain.replace(TYPED_AND, (word, _, at: number) =>
    plain.slice(0, at).split("'").length % 2 === 0 || (word === "and" && language.operators.infix.has(word))
      ? word
      : "&",
  );
  const { term, problem = "" } = readTypedTerms([joined], language)[0]!;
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
