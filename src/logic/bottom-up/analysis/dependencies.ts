import { argumentsOf, Compound, isAtom, Variable, type Term } from "../../terms/term";
import { calledGoal, type Procedures } from "./procedures";

/** What a goal needs from the model. */
export interface Dependencies {
  /** The predicates whose atoms can make it true. */
  readonly positive: Set<string>;
  /** The predicates that must be complete first, because it negates them or collects their atoms. */
  readonly negative: Set<string>;
  /** Why it has no bottom-up meaning, if it has none. */
  meaningless: string | undefined;
}

/** Which arguments of a built-in with an inner search are goals. */
export const INNER_GOALS: ReadonlyMap<string, readonly number[]> = new Map([
  ["\\+/1", [0]],
  ["not/1", [0]],
  ["forall/2", [0, 1]],
  ["findall/3", [1]],
  ["bagof/3", [1]],
  ["setof/3", [1]],
]);

/** What a goal depends on, however deep inside connectives. An unknown goal may read any predicate. */
export function dependenciesOf(goal: Term, procedures: Procedures): Dependencies {
  const found: Dependencies = { positive: new Set(), negative: new Set(), meaningless: undefined };
  const pending: [Term, Set<string>][] = [[goal, found.positive]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [term, reads] = next;
    const procedure = procedures.of(term);
    const args = isAtom(term) ? argumentsOf(term) : [];
    switch (procedure.kind) {
      case "atom":
        reads.add(procedure.predicate);
        break;
      case "and":
      case "or":
        pending.push([args[1]!, reads], [args[0]!, reads]);
        break;
      case "negation":
        pending.push([args[0]!, found.negative]);
        break;
      case "call": {
        const called = calledGoal(term);
        if (called !== undefined) pending.push([called, reads]);
        else for (const predicate of procedures.defined) reads.add(predicate);
        break;
      }
      case "native":
        for (const i of INNER_GOALS.get(procedure.predicate) ?? []) pending.push([args[i]!, found.negative]);
        break;
      case "library":
        if (procedure.predicate.startsWith("maplist/")) {
          const items = args.slice(1).map((_, i) => new Variable("_", i));
          pending.push([new Compound("call", [args[0]!, ...items]), reads]);
        }
        break;
      case "meaningless":
        found.meaningless ??= procedure.why;
        break;
      case "inequality":
    }
  }
  return found;
}
