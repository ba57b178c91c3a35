import type { KnowledgeBase } from "../knowledge-base/knowledge-base";
import { displayOf } from "../syntax/write/display";
import type { Task } from "../task";
import type { Atom, Term } from "../terms/term";
import { truthInInterpretation, type ClauseTruth } from "./clause-truth";
import { herbrandInterpretation } from "./herbrand";
import { MAX_INDIVIDUALS, Valuation, type Interpretation } from "./interpretation";
import { meaningOf } from "./meaning";
import { readSentence } from "./sentences";
import { datalogAtoms, vocabularyOf, type Vocabulary } from "./vocabulary";

/** The most constants, and the most predicate symbols, that an editor can lay out. */
const MAX_SYMBOLS = 200;

/** An interpretation ⟨D, φ, π⟩ of the symbols in use, and what is true in it. */
export interface Evaluation {
  readonly kind: "evaluation";
  readonly interpretation: Interpretation;
  /** Whether none was given, and this one is the minimal Herbrand model. */
  readonly isMinimalModel: boolean;
  readonly constants: readonly string[];
  readonly predicates: Vocabulary["predicates"];
  readonly clauses: readonly ClauseTruth[];
  /** For each typed sentence its truth or its problem, or undefined if it is blank. */
  readonly sentences: readonly (ClauseTruth | { readonly problem: string } | undefined)[];
}

/** More symbols than an editor can lay out. */
export interface TooManySymbols {
  readonly kind: "too-many-symbols";
  readonly limit: number;
}

/** Evaluates a knowledge base and some typed sentences in an interpretation, by default the minimal model. */
export function* evaluate(
  knowledgeBase: KnowledgeBase,
  texts: readonly string[],
  given: Interpretation | null,
): Task<Evaluation | TooManySymbols> {
  const typed = texts.map((text) => readSentence(text, knowledgeBase));
  const readable = typed.filter((sentence) => sentence !== undefined && "head" in sentence);
  const asked = yield* datalogAtoms(readable, knowledgeBase);
  const { constants, invented, predicates } = yield* vocabularyOf(knowledgeBase, asked);
  if (Math.max(constants.length, predicates.length) > MAX_SYMBOLS)
    return { kind: "too-many-symbols", limit: MAX_SYMBOLS };

  const write = displayOf(knowledgeBase).term;
  const minimalModel = given ? undefined : yield* minimalModelOf(knowledgeBase, asked, constants);
  const domain = constants.slice(0, MAX_INDIVIDUALS);
  const interpretation = given ?? minimalModel ?? herbrandInterpretation(domain, [], write);
  const valuation = new Valuation(interpretation, write);
  const clauses: ClauseTruth[] = [];
  for (const clause of knowledgeBase.clauses) {
    const place = { line: clause.line, span: clause.span };
    clauses.push({ ...(yield* truthInInterpretation(clause, valuation, knowledgeBase)), place });
    yield;
  }
  const sentences: Evaluation["sentences"][number][] = [];
  for (const sentence of typed)
    sentences.push(
      sentence && "head" in sentence
        ? yield* truthInInterpretation(sentence, valuation, knowledgeBase)
        : sentence,
    );
  return {
    kind: "evaluation",
    interpretation,
    isMinimalModel: minimalModel !== undefined,
    constants: invented ? [] : constants.map(write),
    predicates,
    clauses,
    sentences,
  };
}

function* minimalModelOf(
  knowledgeBase: KnowledgeBase,
  asked: readonly Atom[],
  constants: readonly Term[],
): Task<Interpretation | undefined> {
  if (constants.length > MAX_INDIVIDUALS) return undefined;
  const meaning = yield* meaningOf(knowledgeBase, asked);
  if (meaning.kind !== "meaning") return undefined;
  const { program, consequences } = meaning;
  const trueAtoms = [...consequences].map((atom) => program.atoms[atom]!);
  return herbrandInterpretation(program.constants, trueAtoms, displayOf(knowledgeBase).term);
}
