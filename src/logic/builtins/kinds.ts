import { listOf } from "../terms/list";
import type { Term } from "../terms/term";
import type { Builtin, Choices, Context, Rewrite, SubSearchBuiltin, Test } from "./builtin";

/** Some built-ins, each under its `name/arity`. */
export type Builtins = Readonly<Record<string, Builtin>>;

/** A built-in that succeeds at most once. */
export function test(run: Test["run"]): Test {
  return { kind: "test", run };
}

/** A built-in with numbered alternatives. */
export function choices(count: Choices["count"], attempt: Choices["attempt"]): Choices {
  return { kind: "choices", count, attempt };
}

/** A built-in that depends on an inner search. */
export function subSearch(plan: SubSearchBuiltin["plan"]): SubSearchBuiltin {
  return { kind: "sub-search", plan };
}

/** A built-in that is replaced by a goal. */
export function rewriting(rewrite: Rewrite["rewrite"]): Rewrite {
  return { kind: "rewrite", rewrite };
}

/** A built-in whose solutions are a few rows of arguments, which it lists. */
export function table(
  rowsOf: (args: readonly Term[], context: Context) => readonly (readonly Term[])[],
): Choices {
  const rowsAtCall = (args: readonly Term[], context: Context) => {
    const { journal, bindings } = context;
    const now = journal?.clock ?? 0;
    // Its alternatives keep their numbers, whatever has changed since it was called.
    if (journal) journal.clock = journal.calledAt;
    try {
      const rows = rowsOf(args, context);
      bindings.effort += 10 * rows.length;
      return rows;
    } finally {
      if (journal) journal.clock = now;
    }
  };
  return {
    ...choices(
      (args, context) => rowsAtCall(args, context).length,
      (args, alternative, context) =>
        context.bindings.unify(listOf(args), listOf(rowsAtCall(args, context)[alternative]!)),
    ),
    next(args, from, context) {
      const fits = (row: readonly Term[]) =>
        context.bindings.relate(listOf(args), listOf(row)) !== "different";
      return rowsAtCall(args, context).findIndex((row, i) => i >= from && fits(row));
    },
  };
}

/** One built-in under several names. */
export function eachOf(predicates: string, builtin: Builtin): Builtins {
  return Object.fromEntries(predicates.split(/\s+/).map((predicate) => [predicate, builtin]));
}
