import { CONS, listOf, NIL } from "../../terms/list";
import { dereference, isCompound, type Term } from "../../terms/term";
import { itemsIn } from "../arguments";
import type { Context } from "../builtin";
import { test, type Builtins } from "../kinds";
import { checkMember, unifyWithList } from "./lists";
import { compareTerms, sortedBy } from "../terms/standard-order";
import { checkedSize, checkEffort } from "../size-checks";

/** Tells whether an item is in a list, as `memberchk` does. All its calls together are held to one step's work. */
function membership(list: Term, context: Context): (item: Term) => boolean {
  const effortAtStart = context.bindings.effort;
  return (item) => checkMember(item, list, context, effortAtStart);
}

function keeping(members: boolean) {
  return test(([list, other, result], context) => {
    const isMember = membership(other!, context);
    const kept = itemsIn(list!, context).filter((item) => isMember(item) === members);
    return unifyWithList(result!, kept, context);
  });
}

const union = test(([list, other, result], context) => {
  const isMember = membership(other!, context);
  const added = itemsIn(list!, context).filter((item) => !isMember(item));
  return context.bindings.unify(result!, listOf(added, other));
});

const subset = test(([list, other], context) => itemsIn(list!, context).every(membership(other!, context)));

const deleteAll = test(([list, unwanted, result], context) => {
  const { bindings } = context;
  const effortAtStart = bindings.effort;
  const kept = itemsIn(list!, context).filter((item) => {
    checkEffort(bindings.effort - effortAtStart);
    return bindings.relate(item, unwanted!) === "different";
  });
  return unifyWithList(result!, kept, context);
});

const listToSet = test(([list, result], context) => {
  const { bindings } = context;
  const items = itemsIn(list!, context);
  // The sort is stable, so the first of each run of equal items is the one that stands first in the list.
  const firsts = sortedBy([...items.keys()], (i) => items[i]!, bindings).filter(
    (i, rank, sorted) => rank === 0 || compareTerms(items[sorted[rank - 1]!]!, items[i]!, bindings) !== 0,
  );
  const kept = firsts.sort((one, other) => one - other).map((i) => items[i]!);
  return unifyWithList(result!, kept, context);
});

const flatten = test(([list, result], context) => {
  const leaves: Term[] = [];
  const pending = [list!];
  let cells = 0;
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const term = dereference(next);
    if (isCompound(term, CONS, 2)) {
      checkedSize(++cells);
      pending.push(term.args[1]!, term.args[0]);
    } else if (term !== NIL) leaves.push(term);
  }
  context.bindings.effort += 2 * cells;
  return unifyWithList(result!, leaves, context);
});

/** Lists as sets, and lists with items or brackets taken out. */
export const SETS: Builtins = {
  "subtract/3": keeping(false),
  "intersection/3": keeping(true),
  "union/3": union,
  "subset/2": subset,
  "delete/3": deleteAll,
  "list_to_set/2": listToSet,
  "flatten/2": flatten,
};
