// Hornbook has no tabling. A search that ends without it finds the same answers, but may find one several times.
// These checks refuse the goals whose result could then differ from Prolog's.
import type { SubSearchBuiltin } from "../builtins/builtin";
import { subSearch } from "../builtins/kinds";
import { sortedSet } from "../builtins/terms/standard-order";
import { RunError } from "../diagnostic";
import type { KnowledgeBase } from "../knowledge-base/knowledge-base";
import { Compound, isAtom, predicateOf, type Term } from "../terms/term";
import { substitute } from "../terms/variables";
import { goalsReached } from "./order-dependence";

/** Why a predicate cannot be run without its table, if it cannot. */
export function whyTableIsNeeded(
  predicate: string,
  { tabled }: KnowledgeBase,
  hasState: boolean,
): string | undefined {
  const kept = tabled.get(predicate);
  if (kept === "best")
    return `Hornbook has no tabling, so it cannot keep only the best answers of ${predicate}. Remove the line :- table, and use aggregate_all.`;
  if (kept && hasState)
    return `Hornbook has no tabling, so ${predicate} may repeat an answer, and with it a change or a read. Remove the line :- table to run it like that.`;
  return undefined;
}

/** A built-in such as `findall`, which now refuses a repeated answer that a table might have left out. */
export function refusingRepeats(builtin: SubSearchBuiltin): SubSearchBuiltin {
  return subSearch((args, context) => {
    const { bindings, knowledgeBase } = context;
    const inner = builtin.plan(args, context);
    bindings.effort += knowledgeBase.clauses.length;
    if (!mayReachTable(inner.goal, knowledgeBase)) return inner;
    return {
      ...inner,
      template: new Compound("-", [inner.template, inner.goal]),
      conclude(copies) {
        const answers = copies.map((copy) => substitute(copy, () => "_", bindings));
        if (sortedSet(answers, bindings).length < answers.length)
          throw new RunError(
            "unsupported",
            "Hornbook has no tabling, so an answer was found twice here, where Prolog may count it once. Collect the answers with setof.",
          );
        return inner.conclude(copies.map((copy) => (copy as Compound).args[0]!));
      },
    };
  });
}

function mayReachTable(term: Term, knowledgeBase: KnowledgeBase): boolean {
  const query = { term, body: [term], bodySpans: [], variables: [], span: { from: 0, to: 0 } };
  for (const { goal } of goalsReached(knowledgeBase, query))
    if (!isAtom(goal) || knowledgeBase.tabled.has(predicateOf(goal))) return true;
  return false;
}
