import type { Bindings } from "../../terms/bindings";
import { argumentsOf, type Atom, type Term } from "../../terms/term";
import { isGround, renameApart } from "../../terms/variables";
import { NONE } from "../storage/column";
import type { Relation, Rows } from "../storage/relation";
import type { TermTable } from "../storage/term-table";

/** Whether to use an index, which gives the oldest rows first, and in which direction to read without one. */
export type RowOrder = "scan" | "oldest-first" | "newest-first";

/** Rows that might unify with some arguments: all that do, and few others if any argument is ground. */
export function* candidateRows(
  relation: Relation,
  { from, to }: Rows,
  args: readonly Term[],
  reading: RowOrder,
  terms: TermTable,
  bindings: Bindings,
): Generator<number, void, void> {
  const columns: number[] = [];
  for (let i = 0; reading !== "scan" && i < args.length; i++)
    if (isGround(args[i]!, bindings)) columns.push(i);
  if (columns.length === 0) {
    for (let row = from; row < to; row++) yield reading === "newest-first" ? from + to - 1 - row : row;
    return;
  }
  const key = terms.tupleOf(
    columns.map((column) => args[column]!),
    bindings,
  );
  if (columns.length === args.length) {
    const row = relation.tuples.find(key);
    if (row >= from && row < to) yield row;
    if (relation.isGround) return;
  }
  const index = relation.indexOn(columns, to);
  for (
    let row = columns.length < args.length ? index.first(key) : NONE;
    row !== NONE && row < to;
    row = index.after(row)
  )
    if (row >= from) yield row;
    else bindings.effort++;
  for (const row of index.open)
    if (row >= to) return;
    else if (row >= from) yield row;
    else bindings.effort++;
}

/** Unifies some arguments with those of a row, renamed apart. After a failure the caller undoes the work. */
export function unifyRow(
  relation: Relation,
  row: number,
  args: readonly Term[],
  terms: TermTable,
  bindings: Bindings,
): boolean {
  if (relation.isGround)
    return args.every((argument, i) => bindings.unify(argument, terms.term(relation.tuples.cell(row, i))));
  const renamed = renameApart(relation.atom(row), ({ name }) => bindings.fresh(name), bindings) as Atom;
  const parts = argumentsOf(renamed);
  return args.every((argument, i) => bindings.unify(argument, parts[i]!));
}
