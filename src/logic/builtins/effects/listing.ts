import { RunError } from "../../diagnostic";
import { indicatedPredicates } from "../../knowledge-base/directives";
import type { Clause } from "../../knowledge-base/knowledge-base";
import { conjunctionOf } from "../../terms/body";
import { itemsOf, NIL } from "../../terms/list";
import { Compound, dereference, isAtom, isCompound, nameOf, predicateOf, type Term } from "../../terms/term";
import { misuse, shown } from "../arguments";
import type { Context } from "../builtin";
import { descriptionIn } from "../descriptions";
import { indicatorOf } from "../errors";
import { unqualified } from "../goals";
import { eachOf, table, test, type Builtins } from "../kinds";

import { portrayed } from "../text/portray";
import { written } from "../text/writing";

/** The program's own predicates as they are now, in order of appearance. */
function ownPredicates({ knowledgeBase, journal, bindings }: Context): string[] {
  const dynamic = journal?.dynamicPredicates() ?? knowledgeBase.dynamic;
  bindings.effort += 10 * knowledgeBase.predicates.size;
  return [...new Set([...knowledgeBase.predicates.keys(), ...dynamic])];
}

function clausesNow(predicate: string, { knowledgeBase, journal }: Context): readonly Clause[] {
  const entries = journal?.clausesOf(predicate)?.aliveAt(journal.clock);
  return entries
    ? Array.from(entries, ({ clause }) => clause)
    : (knowledgeBase.predicates.get(predicate) ?? []);
}

function isDynamic(predicate: string, { knowledgeBase }: Context): boolean {
  return knowledgeBase.dynamic.has(predicate) || !knowledgeBase.predicates.has(predicate);
}

/** The predicates that `p`, `p/2` or a list of such stands for. */
function named(argument: Term, context: Context): string[] {
  const { items, tail } = itemsOf(unqualified(argument));
  return (tail === NIL ? items : [tail]).flatMap((item) => {
    const wanted = indicatedPredicates(item) ?? (item instanceof Compound ? [predicateOf(item)] : undefined);
    if (!wanted && typeof item !== "string") throw misuse(item, "a predicate such as p/2", context);
    return ownPredicates(context).filter(
      (predicate) => wanted?.includes(predicate) ?? predicate.replace(/\/\d+$/, "") === item,
    );
  });
}

const listing = test(([which], context) => {
  for (const predicate of which === undefined ? ownPredicates(context) : named(which, context)) {
    if (isDynamic(predicate, context))
      context.write(`:- dynamic ${written(indicatorOf(predicate), "writeq", context)}.\n\n`);
    for (const { head, body, line } of clausesNow(predicate, context))
      context.write(portrayed(new Compound(":-", [head, conjunctionOf(body, ",")]), context, line > 0));
    context.write("\n");
  }
  return true;
});

const PROPERTIES = new Set([
  "built_in",
  "system",
  "defined",
  "visible",
  "dynamic",
  "static",
  "interpreted",
  "number_of_clauses",
]);

const predicateProperty = table(([goal, asked], context) => {
  const [head, property] = [unqualified(goal!), dereference(asked!)];
  if (!isAtom(head)) throw misuse(head, "an atom such as p(X)", context);
  if (isAtom(property) && !PROPERTIES.has(nameOf(property)))
    throw new RunError("unsupported", `Hornbook does not know the property ${shown(property, context)}.`);
  const predicate = predicateOf(head);
  const properties: Term[] = [];
  // `clause` cannot see the library's clauses, so to a meta-interpreter its predicates are built in too.
  if (descriptionIn(context.knowledgeBase, predicate))
    properties.push("built_in", "system", "static", "defined", "visible");
  else if (ownPredicates(context).includes(predicate)) {
    const count = new Compound("number_of_clauses", [clausesNow(predicate, context).length]);
    properties.push(
      "interpreted",
      "visible",
      isDynamic(predicate, context) ? "dynamic" : "static",
      count,
      "defined",
    );
  }
  return properties.map((one) => [goal!, one]);
});

/** Looking at the program's own predicates. */
export const LISTING: Builtins = {
  ...eachOf("listing/0 listing/1", listing),
  "current_predicate/1": table(([asked], context) => {
    const indicator = dereference(asked!);
    const module = isCompound(indicator, ":", 2) ? indicator.args[0] : undefined;
    return ownPredicates(context).map((predicate) => [
      module === undefined ? indicatorOf(predicate) : new Compound(":", [module, indicatorOf(predicate)]),
    ]);
  }),
  "predicate_property/2": predicateProperty,
};
