import { listOf } from "../../terms/list";
import { Compound, dereference, type Term } from "../../terms/term";
import { misuse } from "../arguments";
import { evaluate } from "../arithmetic/evaluation";
import { compareNumbers, isNumeric } from "../arithmetic/numbers";
import type { Context } from "../builtin";
import { RunError } from "../../diagnostic";
import { subSearch, type Builtins } from "../kinds";
import { compareTerms, sortedSet } from "../terms/standard-order";
import { groupedSearch } from "./all-solutions";

const OPERATIONS = /^(count\/0|(sum|max|min|bag|set)\/1|(max|min)\/2)$/;

function isOperation(term: Term): boolean {
  return (
    term === "count" || (term instanceof Compound && OPERATIONS.test(`${term.name}/${term.args.length}`))
  );
}

/** What a template such as `sum(X)` or `r(count, max(X))` makes of its copies. Undefined if it has no value. */
function aggregated(written: Term, copies: readonly Term[], context: Context): Term | undefined {
  const template = dereference(written);
  if (template === "count") return copies.length;
  const column = (position: number) => copies.map((copy) => (copy as Compound).args[position]!);
  const { name, args } = template as Compound;
  if (!isOperation(template)) {
    const parts = args.map((part, position) => aggregated(part, column(position), context));
    return parts.includes(undefined) ? undefined : new Compound(name, parts as Term[]);
  }
  const values = column(0);
  if (name === "bag") return listOf(values);
  if (name === "set") return listOf(sortedSet(values, context.bindings));
  if (name === "sum")
    return values.reduce((sum, value) => evaluate(new Compound("+", [sum, value]), context), 0);
  const keys = values.map((value) => numberOrTerm(value, context));
  let best = 0;
  for (const [i, key] of keys.entries()) {
    const other = keys[best]!;
    const order =
      isNumeric(key) && isNumeric(other)
        ? compareNumbers(key, other)
        : compareTerms(key, other, context.bindings);
    if (name === "max" ? order > 0 : order < 0) best = i;
  }
  return keys.length === 0 || args.length === 1
    ? keys[best]
    : new Compound(name, [keys[best]!, column(1)[best]!]);
}

/** `max` and `min` compare what is arithmetic by its value, and anything else in the standard order. */
function numberOrTerm(term: Term, context: Context): Term {
  try {
    return evaluate(term, context);
  } catch (thrown) {
    if (thrown instanceof RunError && thrown.code === "type") return term;
    throw thrown;
  }
}

function checked(argument: Term, context: Context): Term {
  const template = dereference(argument);
  const isWhole = template instanceof Compound && template.args.map(dereference).every(isOperation);
  if (isOperation(template) || isWhole) return template;
  throw misuse(template, "an aggregate such as count, sum(X) or max(X)", context);
}

function overAllAnswers(arrange: (copies: Term[], context: Context) => Term[], hasDiscriminator: boolean) {
  return subSearch((args, context) => {
    const template = checked(args[0]!, context);
    return {
      goal: args.at(-2)!,
      template: hasDiscriminator ? new Compound("-", [args[1]!, template]) : template,
      firstOnly: false,
      conclude(copies) {
        const result = aggregated(template, arrange(copies, context), context);
        return { target: args.at(-1)!, candidates: result === undefined ? [] : [result] };
      },
    };
  });
}

/** The templates of the answers `Discriminator-Template`, one for each that is distinct. */
function distinct(pairs: Term[], { bindings }: Context): Term[] {
  return sortedSet(pairs, bindings).map((pair) => (pair as Compound).args[1]!);
}

/** Counting, adding up and comparing the answers of a goal. */
export const AGGREGATES: Builtins = {
  "aggregate_all/3": overAllAnswers((copies) => copies, false),
  "aggregate_all/4": overAllAnswers(distinct, true),
  "aggregate/3": subSearch(([template, goal, result], context) =>
    groupedSearch(checked(template!, context), goal!, result!, context, (copies) =>
      aggregated(template!, copies, context)!,
    ),
  ),
  "aggregate/4": subSearch(([template, discriminator, goal, result], context) =>
    groupedSearch(
      new Compound("-", [discriminator!, checked(template!, context)]),
      goal!,
      result!,
      context,
      (pairs) => aggregated(template!, distinct(pairs, context), context)!,
    ),
  ),
  "findall/4": subSearch(([template, goal, list, tail]) => ({
    goal: goal!,
    template: template!,
    firstOnly: false,
    conclude: (copies) => ({ target: list!, candidates: [listOf(copies, tail)] }),
  })),
};
