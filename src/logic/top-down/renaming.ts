// A clause is renamed as it is used, a part at a time. Its variable number i stands for `values[i]`.
import type { Bindings } from "../terms/bindings";
import { enclose, Variable, type Term } from "../terms/term";
import { substitute } from "../terms/variables";

/** What each of a clause's variables stands for in one use of it. A gap is a variable not yet met. */
export type Values = (Term | undefined)[];

/** An array of gaps, to be filled. */
export function gaps<Item>(length: number): Item[] {
  // oxlint-disable-next-line unicorn/no-new-array -- Array.from is many times slower, and this runs at every step.
  return new Array<Item>(length);
}

/** A new variable with the latest subscript. */
export function renamed(name: string, bindings: Bindings, unshared: boolean): Variable {
  return new Variable(name, bindings.nextVariableId++, bindings.renamings, unshared);
}

/** A part of a clause, of any depth, with its variables renamed. */
export function rename(term: Term, values: Values, bindings: Bindings): Term {
  const valueOf = ({ name, index }: Variable) => enclose((values[index] ??= renamed(name, bindings, false)));
  return substitute(term, valueOf, bindings);
}
