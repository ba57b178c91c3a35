import { expect, test } from "vitest";
import { resultsOf } from "../testing/results";

test.each([
  ["length([a|T], 3)", "[V1,V2]"],
  ["length(L, L)", "no"],
  ["nth1(I, [a, b], X)", "1,a | 2,b"],
  ["nth0(1, L, a)", "[V1,a|V2]"],
  ["memberchk(f(X, b), [f(a, a), f(c, b), f(d, b)])", "c"],
  ["sum_list([1, 2.5], S), max_list([1, 3, 2], Max), min_list([2, 1], Min)", "3.5,3,1"],
  ["sort([b, a, b], S), msort([b, a, b], M), keysort([b-2, a-3, b-1], K)", "[a,b],[a,b,b],[a-3,b-2,b-1]"],
  ["sort([a|_], _)", "instantiation error"],
  ["subtract([a, b, c], [b], S), union([a, b], [b, c], U), list_to_set([b, a, b], L)", "[a,c],[a,b,c],[b,a]"],
  ["flatten([a, [[], [b]]], F), exclude(=(a), F, E)", "[a,b],[b]"],
  ["reverse(X, [1, 2])", "[2,1]"],
  ["permutation(X, [1, 2])", "[1,2] | [2,1]"],
  ["numlist(1, 50000, _L), reverse(_L, _R), last(_R, X), nth0(0, _R, Y)", "1,50000"],
  ["length(_, 1000000000000)", "limit error"],
  ["numlist(1, 100000000000000000000, _)", "limit error"],
  ["_Low is 10 ** 99999, _High is _Low + 1000000, numlist(_Low, _High, _)", "limit error"],
  ["_Low is -(10 ** 99999), _High is _Low + 1000000, numlist(_Low, _High, _)", "limit error"],
  ["nth0(1000000000000, _, a)", "limit error"],
  ["numlist(1, 1000000, _L), length(_L, N), sort(_L, _L), sum_list(_L, S)", "1000000,500000500000"],
])("%s gives %s", (query, results) => {
  expect(resultsOf(query)).toBe(results);
});

test("flattening a list that doubles at each level stops at a limit", () => {
  const source = "nested(0, L, L). nested(N, L, T) :- N > 0, M is N - 1, nested(M, [L, L], T).";
  expect(resultsOf("nested(80, [], _T), flatten(_T, _)", source)).toBe("limit error");
});

test("the library is not affected by a knowledge base's own definitions", () => {
  const source = "select(a, b, c). same_length(a, b). double(X, Y) :- Y is 2 * X.";
  expect(resultsOf("permutation([1, 2], _P), maplist(double, _P, L), select(X, _, _)", source)).toBe(
    "[2,4],a | [4,2],a",
  );
});
