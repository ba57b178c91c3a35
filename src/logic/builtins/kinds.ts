import type { Builtin, Choices, SubSearchBuiltin, Test } from "./builtin";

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
