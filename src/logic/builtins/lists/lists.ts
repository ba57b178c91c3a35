import { CONS, listOf, NIL } from "../../terms/list";
import { Compound, dereference, isCompound, Variable, type Term } from "../../terms/term";
import { integerIn, itemsIn, misuse, naturalIn, optionalIntegerIn } from "../arguments";
import type { Context } from "../builtin";
import { evaluate } from "../arithmetic/evaluation";
import { add, subtract } from "../arithmetic/integers";
import { choices, test, type Builtins } from "../kinds";
import { bitsOf, type Integer } from "../arithmetic/numbers";
import { compareTerms, sortedBy, sortedSet } from "../terms/standard-order";
import { checkedSize, checkEffort } from "../size-checks";

/** The effort of making one list cell or variable. */
const MAKING = 5;

/** So many new variables. */
export function freshVariables(count: Integer, { bindings }: Context): Variable[] {
  const length = checkedSize(count);
  bindings.effort += 2 * MAKING * length;
  const variables: Variable[] = [];
  while (variables.length < length) variables.push(bindings.fresh());
  return variables;
}

/** Passes at most so many items of a list, and says how many there were and what follows them. */
export function skipItems(list: Term, most: Integer, { bindings }: Context): { skipped: number; rest: Term } {
  let skipped = 0;
  let rest = dereference(list);
  for (; skipped < most && isCompound(rest, CONS, 2); skipped++) rest = dereference(rest.args[1]!);
  bindings.effort += skipped;
  return { skipped, rest };
}

/** Unifies a term with the list of these items. */
export function unifyWithList(target: Term, items: readonly Term[], { bindings }: Context): boolean {
  bindings.effort += MAKING * items.length;
  return bindings.unify(target, listOf(items));
}

const length = choices(
  ([list, size], context) => {
    const { rest } = skipItems(list!, Infinity, context);
    if (rest !== NIL && !(rest instanceof Variable)) throw misuse(list!, "a list", context);
    if (rest === NIL || optionalIntegerIn(size!, context) !== undefined) return 1;
    return rest === dereference(size!) ? 0 : Infinity;
  },
  ([list, size], alternative, context) => {
    const { skipped, rest } = skipItems(list!, Infinity, context);
    const wanted = dereference(size!) instanceof Variable ? skipped + alternative : naturalIn(size!, context);
    if (wanted < skipped || (rest === NIL && wanted !== skipped)) return false;
    const added = freshVariables(subtract(wanted, skipped), context);
    return unifyWithList(rest, added, context) && context.bindings.unify(size!, wanted);
  },
);

/** The item at a position, counting from `first`. A list with an open end grows to reach it. */
function nth(first: number) {
  return choices(
    ([position, list], context) => {
      const given = optionalIntegerIn(position!, context);
      if (given !== undefined) return given >= first ? 1 : 0;
      const { skipped, rest } = skipItems(list!, Infinity, context);
      return rest instanceof Variable ? Infinity : skipped;
    },
    ([position, list, item], alternative, context) => {
      const { bindings } = context;
      const wanted = optionalIntegerIn(position!, context) ?? first + alternative;
      const before = subtract(wanted, first);
      const { skipped, rest } = skipItems(list!, before, context);
      if (isCompound(rest, CONS, 2))
        return bindings.unify(item!, rest.args[0]) && bindings.unify(position!, wanted);
      if (!(rest instanceof Variable)) return false;
      const added = [...freshVariables(subtract(before, skipped), context), item!];
      return bindings.unify(rest, listOf(added, bindings.fresh())) && bindings.unify(position!, wanted);
    },
  );
}

/** Unifies an item with the first of a list that it can, in a step that began at this effort. */
export function checkMember(item: Term, list: Term, context: Context, effortAtStart: number): boolean {
  const { bindings } = context;
  let rest = dereference(list);
  for (; isCompound(rest, CONS, 2); rest = dereference(rest.args[1]!)) {
    checkEffort((bindings.effort += 3) - effortAtStart);
    if (bindings.relate(item, rest.args[0]) !== "different") return bindings.unify(item, rest.args[0]);
  }
  if (rest instanceof Variable) return bindings.unify(rest, listOf([item], bindings.fresh()));
  if (rest !== NIL) throw misuse(list, "a list", context);
  return false;
}

const memberchk = test(([item, list], context) =>
  checkMember(item!, list!, context, context.bindings.effort),
);

/** Combines a list's items from the left with an arithmetic function, starting from `initial` or the first item. */
function fold(name: string, initial?: Term) {
  return test(([list, result], context) => {
    const { bindings } = context;
    const effortAtStart = bindings.effort;
    let total = initial;
    for (const item of itemsIn(list!, context)) {
      total = total === undefined ? item : evaluate(new Compound(name, [total, item]), context);
      checkEffort((bindings.effort += MAKING) - effortAtStart);
    }
    return total !== undefined && bindings.unify(result!, total);
  });
}

const numlist = test(([from, to, list], context) => {
  const [low, high] = [integerIn(from!, context), integerIn(to!, context)];
  if (high < low) return false;
  const size = checkedSize(add(subtract(high, low), 1));
  // A long integer takes the room of many items.
  context.bindings.effort += checkedSize(size * Math.ceil(bitsOf(high) / 256));
  return unifyWithList(
    list!,
    Array.from({ length: size }, (_, i) => add(low, i)),
    context,
  );
});

function sorting(sort: (items: Term[], context: Context) => Term[]) {
  return test(([list, sorted], context) =>
    unifyWithList(sorted!, sort(itemsIn(list!, context), context), context),
  );
}

function sortedByKey(items: Term[], context: Context): Term[] {
  const pairs = items.map((item) => {
    if (!isCompound(item, "-", 2)) throw misuse(item, "a pair Key-Value", context);
    return item;
  });
  return sortedBy(pairs, (pair) => pair.args[0], context.bindings);
}

/** `sort(Key, Order, List, Sorted)`. The key is an argument's position, or 0 for the whole item. */
const sortBy = test(([key, written, list, sorted], context) => {
  const { bindings } = context;
  const [position, order] = [Number(naturalIn(key!, context)), dereference(written!)];
  if (typeof order !== "string" || !/^@(<|=<|>|>=)$/.test(order))
    throw misuse(order, "an order (@<, @=<, @> or @>=)", context);
  const keyOf = (item: Term) => {
    const part = position === 0 ? item : item instanceof Compound ? item.args[position - 1] : undefined;
    if (part === undefined) throw misuse(item, "a compound term", context);
    return part;
  };
  const items = itemsIn(list!, context);
  // Reversing before and after keeps items with equal keys in their order.
  const all = order.includes(">")
    ? sortedBy(items.reverse(), keyOf, bindings).reverse()
    : sortedBy(items, keyOf, bindings);
  const isKept = (item: Term, i: number) =>
    order.includes("=") || i === 0 || compareTerms(keyOf(all[i - 1]!), keyOf(item), bindings) !== 0;
  return unifyWithList(sorted!, all.filter(isKept), context);
});

/** The list predicates that clauses would make slow, or could not write without a cut. */
export const LISTS: Builtins = {
  "memberchk/2": memberchk,
  "length/2": length,
  "nth0/3": nth(0),
  "nth1/3": nth(1),
  "sum_list/2": fold("+", 0),
  "sumlist/2": fold("+", 0),
  "max_list/2": fold("max"),
  "min_list/2": fold("min"),
  "numlist/3": numlist,
  "msort/2": sorting((items, { bindings }) => sortedBy(items, (item) => item, bindings)),
  "sort/2": sorting((items, { bindings }) => sortedSet(items, bindings)),
  "sort/4": sortBy,
  "keysort/2": sorting(sortedByKey),
};
