import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { Tokenizer } from "../../logic/syntax/lex/tokenizer";
import { variableName } from "../../logic/syntax/write/variable-names";
import { Compound, Variable, type Term } from "../../logic/terms/term";
import { variablesOf } from "../../logic/terms/variables";
import type { Substitution } from "../../logic/unification/substitution";
import { MAX_TYPED_LENGTH, readTypedTerms } from "./typed-terms";

/** A typed substitution, or why it is malformed. */
export type TypedSubstitution = { readonly substitution: Substitution } | { readonly problem: string };

/** The name that a slide puts in front, as in `σ₁ = {…}`. */
const NAME = /^[^\s={}]+\s*=\s*(?=\{)/;

/** Reads `{V₁/t₁, …, Vₙ/tₙ}`, with or without its braces, over the variables of the terms that it is for. */
export function readSubstitution(
  text: string,
  knowledgeBase: KnowledgeBase,
  known: readonly Variable[],
): TypedSubstitution {
  if (text.length > MAX_TYPED_LENGTH) return { problem: "This substitution is too long to read." };
  const set = text.trim().replace(NAME, "");
  const braced = set.startsWith("{");
  if (braced && !set.endsWith("}")) return { problem: "The `{` needs a `}` at the end." };
  const inside = braced ? set.slice(1, -1).trim() : set;
  const sides: string[] = [];
  for (const pair of inside === "" ? [] : splitAt(",", inside)) {
    const [left = "", ...right] = splitAt("/", pair);
    if (pair === "") return { problem: "A pair is missing beside a comma." };
    if (right.length === 0)
      return { problem: `\`${pair}\` is not a pair. Write a variable, a slash and a term, as in \`X/a\`.` };
    sides.push(left, right.join("/"));
  }
  const typed = readTypedTerms(sides, knowledgeBase, known);
  const substitution = new Map<Variable, Term>();
  for (let i = 0; i < typed.length; i += 2) {
    const [{ term: variable, problem }, right] = [typed[i]!, typed[i + 1]!];
    const pair = `\`${sides[i]}/${sides[i + 1]}\``;
    if (problem ?? right.problem) return { problem: `In ${pair}: ${problem ?? right.problem}` };
    if (variable === undefined) return { problem: `${pair} needs a variable before its slash.` };
    if (right.term === undefined) return { problem: `${pair} needs a term after its slash.` };
    if (!(variable instanceof Variable)) {
      const kind = variable instanceof Compound ? "a compound term" : "a constant";
      return { problem: `${pair} has ${kind} on the left. Only a variable can be replaced.` };
    }
    const renamed = [variable, ...variablesOf(right.term)]
      .map((one) => renamingProblem(one, known))
      .find(Boolean);
    if (renamed) return { problem: renamed };
    if (substitution.has(variable))
      return {
        problem: `\`${variableName(variable)}\` is on the left twice. A variable is replaced by one term.`,
      };
    substitution.set(variable, right.term);
  }
  return { substitution };
}

/** What to say of a variable that was typed as the clause has it, `X`, where the terms only have its copy, `X₁`. */
function renamingProblem(typed: Variable, known: readonly Variable[]): string | undefined {
  const copies = known
    .filter((variable) => variable.name === typed.name && variableName(variable) !== variable.name)
    .map(variableName);
  if (copies.length === 0 || known.includes(typed)) return undefined;
  const names = copies.map((copy) => `\`${copy}\``).join(" and ");
  return `There is no \`${variableName(typed)}\` here, only ${names}: a clause's variables are renamed each time it is used. ${howToType(copies.at(-1)!)}`;
}

/** How a variable with a subscript is typed. */
export function howToType(name: string): string {
  return `Type \`${name.normalize("NFKC")}\` for \`${name}\`.`;
}

/** Splits a text at a separator, outside brackets and quotes. A symbol may run on from it, as in `X/-1`. */
function splitAt(separator: "," | "/", text: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  let depth = 0;
  for (const tokens = new Tokenizer(text); tokens.next() !== "eof";) {
    if (tokens.kind !== "punctuation" && tokens.kind !== "symbol") continue;
    if ("([{".includes(tokens.value)) depth++;
    else if (")]}".includes(tokens.value)) depth--;
    else if (depth === 0 && (tokens.value === separator || (start === 0 && tokens.value[0] === separator))) {
      pieces.push(text.slice(start, tokens.from).trim());
      start = tokens.from + 1;
    }
  }
  return [...pieces, text.slice(start).trim()];
}
