// The truth of clauses in one interpretation, as a view lists it.
import type { Span } from "../diagnostic";
import type { Clause, KnowledgeBase } from "../knowledge-base/knowledge-base";
import { displayOf, type Display } from "../syntax/write/display";
import { variableName } from "../syntax/write/variable-names";
import type { Task } from "../task";
import { argumentsOf, isClosed, nameOf } from "../terms/term";
import { isFalse, type GroundClause, type GroundProgram } from "./ground-program";
import type { Assignment, DatalogClause, Valuation } from "./interpretation";
import { atomsIn, nonDatalogIn, type NonDatalog } from "./non-datalog";
import type { EvaluatedSentence } from "./sentences";

/** A clause and its truth value. The note says why, with terms between backticks. */
export interface ClauseTruth {
  readonly text: string;
  readonly truth: "true" | "false" | "unknown";
  readonly note?: string;
  /** For a ground atom, the entry of π that decides it. */
  readonly lookUp?: string;
  /** Why the truth is unknown, for a clause beyond Datalog. */
  readonly obstacle?: NonDatalog;
  readonly place?: { readonly line: number; readonly span: Span };
}

/** A ground clause as it is displayed. */
export function writeGround(
  { head, body }: GroundClause,
  { atoms }: GroundProgram,
  display: Display,
): string {
  return display.clause({ head: atoms[head]!, body: body.map((atom) => atoms[atom]!) });
}

/** The truth of a clause of a ground program, with a false instance if the clause has variables. */
export function truthAmongAtoms(
  clause: Clause,
  program: GroundProgram,
  isTrue: (atom: number) => boolean,
  display: Display,
): ClauseTruth {
  const [first, ...others] = program.instances[clause.id]!.filter((instance) => isFalse(instance, isTrue));
  const shown = { text: display.clause(clause), place: { line: clause.line, span: clause.span } };
  if (!first) return { ...shown, truth: "true" };
  if (clause.variables.length === 0) return { ...shown, truth: "false" };
  const instance = `\`${writeGround(first, program, display)}\``;
  const note =
    others.length === 0
      ? `Its instance ${instance} is false.`
      : `${(others.length + 1).toLocaleString("en")} instances are false, such as ${instance}.`;
  return { ...shown, truth: "false", note };
}

/** The truth of a clause in ⟨D, φ, π⟩, with the variable assignment that falsifies it. */
export function* truthInInterpretation(
  sentence: EvaluatedSentence,
  valuation: Valuation,
  knowledgeBase: KnowledgeBase,
): Task<ClauseTruth> {
  const display = displayOf(knowledgeBase);
  const text = display.clause(sentence);
  const obstacle = nonDatalogIn([sentence.head, ...sentence.body], knowledgeBase);
  if (obstacle) return { text, truth: "unknown", obstacle };
  const clause = { head: sentence.head, body: atomsIn(sentence.body) };
  const truth = yield* valuation.truthOf(clause);
  if (truth.kind === "undecided")
    return { text, truth: "unknown", note: "Too many variable assignments to try. Use fewer individuals." };
  if (clause.body.length === 0 && isClosed(clause.head))
    return { text, truth: truth.kind, lookUp: lookUp(clause, truth.kind, valuation, display) };
  if (truth.kind === "true") return { text, truth: "true" };
  return { text, truth: "false", note: whyFalse(clause, truth.assignment, valuation) };
}

function lookUp({ head }: DatalogClause, truth: string, valuation: Valuation, display: Display): string {
  const tuple = argumentsOf(head).map((constant) =>
    valuation.nameOf(valuation.denotation(constant, new Map())),
  );
  const applied = tuple.length === 0 ? "" : `(${tuple.join(", ")})`;
  return `π(\`${display.term(nameOf(head))}\`)${applied} = ${truth.toUpperCase()}`;
}

function whyFalse({ body }: DatalogClause, assignment: Assignment, valuation: Valuation): string {
  if (assignment.size === 0) return "The body is true and the head is false.";
  const pairs = [...assignment].map(
    ([variable, individual]) => `\`${variableName(variable)}\` is ${valuation.nameOf(individual)}`,
  );
  const when = new Intl.ListFormat("en").format(pairs);
  return body.length === 0 ? `False when ${when}.` : `The body is true and the head false when ${when}.`;
}
