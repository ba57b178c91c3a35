import { conjunctionOf } from "../../terms/body";
import { listOf } from "../../terms/list";
import { Compound, dereference, isCompound, type Term, type Variable } from "../../terms/term";
import { renameApart, variablesOf } from "../../terms/variables";
import type { Meter } from "../../work-meter";
import type { Context, InnerSearch } from "../builtin";
import { subSearch, type Builtins } from "../kinds";
import { compareTerms, sortedBy, sortedSet } from "../terms/standard-order";

function unprovable(goal: Term): InnerSearch {
  return {
    goal,
    template: "true",
    firstOnly: true,
    conclude: (copies) => ({ target: "true", candidates: copies.length === 0 ? ["true"] : [] }),
  };
}

const negation = subSearch((args) => unprovable(args[0]!));

const forall = subSearch(([condition, action], { knowledgeBase }) => {
  const counterexample = [condition!, new Compound("\\+", [action!])];
  return unprovable(conjunctionOf(counterexample, knowledgeBase.notation === "prolog" ? "," : "&"));
});

const findall = subSearch(([template, goal, list]) => ({
  goal: goal!,
  template: template!,
  firstOnly: false,
  conclude: (copies) => ({ target: list!, candidates: [listOf(copies)] }),
}));

function pair(left: Term, right: Term): Compound {
  return new Compound("-", [left, right]);
}

/** A goal without its `X^` prefixes, and its free variables: those in neither a prefix nor the template. */
function unquantified(template: Term, quantified: Term, meter: Meter): { goal: Term; free: Variable[] } {
  const binders = [template];
  let goal = dereference(quantified);
  for (; isCompound(goal, "^", 2); goal = dereference(goal.args[1]!)) binders.push(goal.args[0]);
  const bound = new Set(variablesOf(listOf(binders), meter));
  return { goal, free: variablesOf(goal, meter).filter((variable) => !bound.has(variable)) };
}

/** Gives the nth variable of every witness the same identity, so that witnesses that are variants become equal. */
function withSharedVariables(answers: readonly Compound[], meter: Meter): Compound[] {
  const shared: Variable[] = [];
  return answers.map((answer) => {
    const { length } = variablesOf(answer.args[0]!, meter);
    if (length === 0) return answer;
    let seen = 0;
    // A renaming meets the witness's variables first, because it goes from the left.
    return renameApart(
      answer,
      (variable) => (seen < length ? (shared[seen++] ??= variable) : variable),
      meter,
    ) as Compound;
  });
}

/** Answers `Witness-Item`, grouped by witness in the standard order. */
function groupsOf(answers: readonly Compound[], meter: Meter): { witness: Term; items: Term[] }[] {
  const groups: { witness: Term; items: Term[] }[] = [];
  for (const { args } of sortedBy(withSharedVariables(answers, meter), (answer) => answer.args[0]!, meter)) {
    const last = groups.at(-1);
    if (last && compareTerms(last.witness, args[0]!, meter) === 0) last.items.push(args[1]!);
    else groups.push({ witness: args[0]!, items: [args[1]!] });
  }
  return groups;
}

/** One result for each binding of the goal's free variables, which together are its witness. */
export function groupedSearch(
  template: Term,
  quantified: Term,
  result: Term,
  { bindings }: Context,
  resultOf: (items: Term[]) => Term,
): InnerSearch {
  const { goal, free } = unquantified(template, quantified, bindings);
  const witness = listOf(free);
  return {
    goal,
    template: pair(witness, template),
    firstOnly: false,
    conclude: (copies) => ({
      target: pair(witness, result),
      candidates: groupsOf(copies as Compound[], bindings).map((group) =>
        pair(group.witness, resultOf(group.items)),
      ),
    }),
  };
}

function grouping(arrange: (items: Term[], meter: Meter) => Term[]) {
  return subSearch(([template, quantified, list], context) =>
    groupedSearch(template!, quantified!, list!, context, (items) =>
      listOf(arrange(items, context.bindings)),
    ),
  );
}

/** The built-ins that look at the answers of another goal. */
export const ALL_SOLUTIONS: Builtins = {
  "\\+/1": negation,
  "not/1": negation,
  "forall/2": forall,
  "findall/3": findall,
  "bagof/3": grouping((items) => items),
  "setof/3": grouping(sortedSet),
};
