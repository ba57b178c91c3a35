import { expect, test } from "vitest";
import { outcomeOf } from "../testing/outcome";
import { resultsOf } from "../testing/results";

test.each([
  ["get_time(_A), get_time(_B), _B > _A", "yes"],
  ["statistics(runtime, [_A, _]), _B is cputime, statistics(cputime, _C), _A / 1000 < _B, _B < _C", "yes"],
  ["statistics(inferences, _)", "unsupported error"],
  ["call_with_time_limit(5, member(X, [a, b]))", "a"],
  ["process_create(a, [], [])", "unsupported error"],
  ["subseq([1, 2], [2], Rest)", "[1]"],
  ["concat(sun, day, X)", "sunday"],
  ["tokenize_atom('Is it -2, or 3.5 x1?', L)", "['Is',it,-2,',',or,3.5,x1,?]"],
])("%s gives %s", (query, result) => expect(resultsOf(query)).toBe(result));

test("a goal with a library's name in front is the library's, whatever the text defines", () => {
  const text = "last(L, the(X)) :- lists:last(L, X).";
  expect(resultsOf("last([a, b], X)", text)).toBe("the(b)");
  expect(resultsOf("maplist(lists:last, [[a, b]], L)", text)).toBe("[b]");
  expect(resultsOf("user:last([a], X)", text)).toBe("the(a)");
});

test("a predicate that term_expansion might have made is not false", () => {
  expect(resultsOf("wet", "term_expansion(rain, wet).\nrain :- true.")).toBe("unsupported error");
});

test("listing shows a predicate that has lost its last clause", () => {
  expect(outcomeOf("assertz(k(1)), retract(k(1)), listing(k)").output).toBe(":- dynamic k/1.\n\n\n");
});
