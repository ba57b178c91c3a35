import { expect, test } from "vitest";
import { outcomeOf } from "../testing/outcome";
import { DOUBLING, resultsOf } from "../testing/results";

test.each([
  ["write(['B c', \"d\"]), tab(1 + 1), writeq('B c'), nl, writeln(1.0)", "[B c,d]  'B c'\n1.0\n"],
  ["format('~w and ~q~n', ['A', 'A'])", "A and 'A'\n"],
  ['format("~a: ~d~~", [n, 3]), format("~w", alone)', "n: 3~alone"],
  ['format("~2f ~0f ~0f ~1f ~2d ~D", [1.005, 0.5, 1.5, 3, 5, 1234567])', "1.00 0 2 3.0 0.05 1,234,567"],
  ['format("~w~t~5|~`.t~w~5+", [a, b])', "a    ....b"],
])("%s writes %j", (query, output) => {
  expect(outcomeOf(query)).toMatchObject({ output, error: undefined });
});

test.each([
  ['format("~w ~w", [a])', "type error"],
  ['format("~w", [a, b])', "type error"],
  ['format("~d", [1.5])', "type error"],
  ['format("~z", [a])', "unsupported error"],
  ['format("50~")', "unsupported error"],
  ["format(_)", "instantiation error"],
  ["tab(10 ** 12)", "limit error"],
  ['format("~999999999999n")', "limit error"],
  ['format("~*c", [1000000000000, 97])', "limit error"],
  ['format("~999999+~999999+")', "limit error"],
  ["doubled(100, a, _T), write(_T)", "limit error"],
])("%s gives %s", (query, results) => {
  expect(resultsOf(query, DOUBLING)).toBe(results);
});
