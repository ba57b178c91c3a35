import { DESCRIPTIONS } from "../../builtins/descriptions";
import { innerGoalsOf } from "../../builtins/inner-goals";
import { isAtom, predicateOf, type Term } from "../../terms/term";
import type { Procedures } from "./procedures";

/** What a goal needs from the model. */
export interface Dependencies {
  /** The predicates whose atoms can make it true. */
  readonly positive: Set<string>;
  /** The predicates that must be complete first, because it negates them or collects their atoms. */
  readonly negative: Set<string>;
  /** Why it has no bottom-up meaning, if it has none. */
  meaningless: string | undefined;
}

/** What a goal depends on, however deep inside connectives. An unknown goal may read any predicate. */
export function dependenciesOf(goal: Term, procedures: Procedures): Dependencies {
  const found: Dependencies = { positive: new Set(), negative: new Set(), meaningless: undefined };
  const pending: [Term, Set<string>][] = [[goal, found.positive]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [term, reads] = next;
    const procedure = procedures.of(term);
    if (procedure.kind === "atom") reads.add(procedure.predicate);
    else if (procedure.kind === "meaningless") found.meaningless ??= procedure.why;
    else if (!isAtom(term)) for (const predicate of procedures.defined) reads.add(predicate);
    else {
      const innerReads = DESCRIPTIONS.get(predicateOf(term))?.collects ? found.negative : reads;
      for (const inner of innerGoalsOf(term).toReversed()) pending.push([inner, innerReads]);
    }
  }
  return found;
}
