import { SLIDE_TERMS } from "../../state/views/unify";

/** Pairs of terms that each show one thing about unification. */
export const EXAMPLES = [
  { label: "The slides' example", ...SLIDE_TERMS },
  { label: "One binding feeds another", first: "p(X, f(X), Z)", second: "p(g(Y), Z, f(g(a)))" },
  { label: "Lists", first: "append(cons(A, X), Y, cons(A, Z))", second: "append(cons(a, nil), L, M)" },
  { label: "A clash", first: "p(X, X)", second: "p(a, b)" },
  { label: "The occurs check", first: "lt(X, s(X))", second: "lt(Y, Y)" },
  { label: "Terms that double", first: "p(B, C, D)", second: "p(f(A, A), f(B, B), f(C, C))" },
] as const;

/** The substitutions σ₁ to σ₈, which the slides try on their example. */
export const SLIDE_SUBSTITUTIONS = [
  "{X/A, Y/b, Z/C, D/e}",
  "{A/X, Y/b, C/Z, D/e}",
  "{A/V, X/V, Y/b, C/W, Z/W, D/e}",
  "{A/a, X/a, Y/b, C/c, Z/c, D/e}",
  "{X/A, Y/b, Z/A, C/A, D/e}",
  "{X/A, Y/b, Z/C, D/e, W/a}",
  "{Y/b, D/e}",
  "{X/a, Y/b, Z/c, D/e}",
] as const;
