import { descriptionIn } from "../builtins/descriptions";
import { Anonymous } from "../syntax/parse/scope";
import { spellName } from "../syntax/write/spelling";
import { CONS } from "../terms/list";
import { argumentsOf, Compound, isAtom, nameOf, predicateOf, type Term } from "../terms/term";
import type { Clause, KnowledgeBase } from "./knowledge-base";

/** The sublogics of the slides, each inside the next, and then everything else. */
const SUBLOGICS = [
  "propositional-database",
  "propositional-definite",
  "datalog",
  "definite",
  "horn",
  "extended",
] as const;
export type Sublogic = (typeof SUBLOGICS)[number];

/** Where a knowledge base stands, and the first clause that keeps it out of the next smaller sublogic. */
export interface Classification {
  readonly sublogic: Sublogic;
  /** The reason completes "This clause …", as in "has the variable X". */
  readonly witness: { readonly clause: Clause; readonly reason: string } | undefined;
}

const FEATURES: ReadonlyMap<string, string> = new Map([
  ...["~/1", "\\+/1", "not/1"].map((predicate) => [predicate, "negation as failure"] as const),
  ...["\\=/2", "dif/2"].map((predicate) => [predicate, "inequality"] as const),
  [";/2", "disjunction"],
  ["->/2", "if-then-else"],
  ["!/0", "cut"],
]);

/** The smallest sublogic that holds every clause. */
export function sublogicOf(knowledgeBase: KnowledgeBase): Classification {
  let smallest: Classification = { sublogic: "propositional-database", witness: undefined };
  for (const clause of knowledgeBase.clauses) {
    const need = needOf(clause, knowledgeBase);
    if (need && SUBLOGICS.indexOf(need[0]) > SUBLOGICS.indexOf(smallest.sublogic))
      smallest = { sublogic: need[0], witness: { clause, reason: need[1] } };
  }
  return smallest;
}

/** The sublogic that one clause needs, and why. As on the slide, ground atoms count as propositions. */
function needOf(
  { head, body, variables }: Clause,
  knowledgeBase: KnowledgeBase,
): [Sublogic, string] | undefined {
  for (const goal of body) {
    if (!isAtom(goal)) return ["extended", "has a variable as a goal"];
    const predicate = predicateOf(goal);
    const description = descriptionIn(knowledgeBase, predicate);
    const isDefinite =
      (description?.definition === "library" && !description.effect) || predicate === "true/0";
    if (!isDefinite && description)
      return ["extended", `uses ${FEATURES.get(predicate) ?? `the built-in ${nameOf(goal)}`}`];
  }
  if (head === "false") return ["horn", "is an integrity constraint"];
  const symbol = functionSymbolIn(head) ?? body.map(functionSymbolIn).find((name) => name !== undefined);
  if (symbol !== undefined)
    return ["definite", symbol === CONS ? "has a list" : `has the function symbol ${spellName(symbol)}`];
  const [variable] = variables;
  if (variable) return ["datalog", `has the variable ${variable instanceof Anonymous ? "_" : variable.name}`];
  return body.length > 0 ? ["propositional-definite", "is a rule"] : undefined;
}

function functionSymbolIn(atom: Term): string | undefined {
  return isAtom(atom) ? argumentsOf(atom).find((argument) => argument instanceof Compound)?.name : undefined;
}
