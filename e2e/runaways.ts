// Programs that would never end, or would fill any memory. The page and the command are tested on the same ones.
import type { Strategy } from "../src/logic/top-down/settings";

export interface Runaway {
  readonly program: string;
  readonly query: string;
  readonly strategy?: Strategy;
}

export const DOUBLE = "double(0, T, T).\ndouble(N, T, R) <- N > 0 & M is N - 1 & double(M, f(T, T), R).\n";
const NATURALS = "nat(z).\nnat(s(N)) <- nat(N).\n";
const UP_TO = "upto(N, N, [N]).\nupto(I, N, [I|T]) <- I < N & J is I + 1 & upto(J, N, T).\n";
const NUMBERS = Array.from({ length: 1000 }, (_, number) => `n(${number}).`).join("\n");

export const RUNAWAYS = {
  "a plain loop": { program: "p <- p.", query: "p" },
  "recursion that grows the goal": { program: "p <- p & q.\nq.", query: "p" },
  "recursion that grows the term": { program: "p(X) <- p(s(X)).", query: "p(z)" },
  "recursion that leaves choices": { program: "p <- p.\np.", query: "p" },
  "a huge power": { program: "", query: "X is 9**9**9" },
  "endless squaring": { program: "p(X) <- Y is X * X & p(Y).", query: "p(2)" },
  "endless output": { program: "p :- write(again), nl, p.", query: "p" },
  "endless asserting": { program: "", query: "between(1, inf, N), assertz(n(N)), fail" },
  "asserting ever longer lists": { program: "p(L) :- assertz(n(L)), p([_|L]).", query: "p([])" },
  "writing a term that doubles": { program: DOUBLE, query: "double(200, a, _T) & write(_T)" },
  "an endless findall": { program: NATURALS, query: "findall(N, nat(N), All)" },
  "a findall that goes round without growing": {
    program: "",
    query: "findall(N, (between(1, inf, N), N < 0), All)",
  },
  "a frontier that explodes": {
    program: "p <- p & p.\np <- p & p & p.",
    query: "p",
    strategy: "breadth-first",
  },
  "a cross product": {
    program: `${NUMBERS}\nall(A, B, C, D) <- n(A) & n(B) & n(C) & n(D).`,
    query: "n(A) & n(B) & n(C) & n(D) & A + B + C + D < 0",
  },
  "a list of a million elements": {
    program: UP_TO,
    query: "upto(1, 1000000, L) & numlist(1, 1000000, _M) & L == _M & L = _M",
  },
  "unifying terms that double": {
    program: DOUBLE,
    query: "double(200, X, A) & double(200, Y, B) & A = B & X == Y",
  },
  "the occurs check on a term that doubles": { program: DOUBLE, query: "double(200, X, A) & X = A" },
} satisfies Record<string, Runaway>;

export type RunawayName = keyof typeof RUNAWAYS;
