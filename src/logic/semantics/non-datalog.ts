import { descriptionIn } from "../builtins/descriptions";
import type { Span } from "../diagnostic";
import type { KnowledgeBase } from "../knowledge-base/knowledge-base";
import { displayOf } from "../syntax/write/display";
import type { Task } from "../task";
import { argumentsOf, Compound, isAtom, predicateOf, type Atom, type Term } from "../terms/term";

/** Something beyond Datalog, which the interpretations here give no meaning. */
export interface NonDatalog {
  readonly kind: "function-symbol" | "built-in" | "negation" | "disjunction" | "askable" | "assumable";
  /** The offending term or goal, as displayed. */
  readonly culprit: string;
  /** Its clause, unless it was typed elsewhere. */
  readonly place?: { readonly line: number; readonly span: Span };
}

const NEGATIONS = new Set(["~/1", "\\+/1", "not/1"]);

/** The atoms of a body that has no obstacle. `true` says nothing, and is left out. */
export function atomsIn(body: readonly Term[]): Atom[] {
  return body.filter(isAtom).filter((atom) => atom !== "true");
}

/** The first thing that keeps some goals, or the atoms of a clause, from being Datalog. */
export function nonDatalogIn(goals: readonly Term[], knowledgeBase: KnowledgeBase): NonDatalog | undefined {
  const found = (kind: NonDatalog["kind"], term: Term) => ({
    kind,
    culprit: displayOf(knowledgeBase, { maxLength: 60 }).query(term),
  });
  for (const goal of goals) {
    if (!isAtom(goal)) return found("built-in", goal);
    const predicate = predicateOf(goal);
    if (goal !== "true" && descriptionIn(knowledgeBase, predicate)) {
      if (NEGATIONS.has(predicate)) return found("negation", goal);
      return found(predicate === ";/2" ? "disjunction" : "built-in", goal);
    }
    const compound = argumentsOf(goal).find((argument) => argument instanceof Compound);
    if (compound) return found("function-symbol", compound);
  }
  return undefined;
}

/** The first thing that keeps a knowledge base's clauses from being all that decides its models. */
export function* nonDatalogOf(knowledgeBase: KnowledgeBase): Task<NonDatalog | undefined> {
  for (const { id, head, body, line, span } of knowledgeBase.clauses) {
    const obstacle = nonDatalogIn([head, ...body], knowledgeBase);
    if (obstacle) return { ...obstacle, place: { line, span } };
    if (id % 256 === 0) yield;
  }
  const [askable, assumable] = [knowledgeBase.askables[0], knowledgeBase.assumables[0]];
  const declared = askable ?? assumable;
  return (
    declared && {
      kind: askable ? "askable" : "assumable",
      culprit: displayOf(knowledgeBase).query(declared.head),
      place: { line: declared.line, span: declared.span },
    }
  );
}
