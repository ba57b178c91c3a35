import { Compound, dereference, isClosed, isCompound, type Term } from "./term";

/** The function symbol of `[H|T]`, and the constant `[]`. */
export const CONS = "[|]";
export const NIL = "[]";

/** The list of these items, ending in `tail`. */
export function listOf(items: readonly Term[], tail: Term = NIL): Term {
  let list = tail;
  for (let i = items.length - 1; i >= 0; i--)
    list = new Compound(CONS, [items[i]!, list], isClosed(list) && isClosed(items[i]!));
  return list;
}

/** The items at the front of a list and what follows them: `[]` for a proper list. All are dereferenced. */
export function itemsOf(list: Term): { items: Term[]; tail: Term } {
  const items: Term[] = [];
  let tail = dereference(list);
  while (isCompound(tail, CONS, 2)) {
    items.push(dereference(tail.args[0]));
    tail = dereference(tail.args[1]!);
  }
  return { items, tail };
}
