import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gcd } from "./integers";
import { integerOf } from "./numbers";
import { outcomeOf } from "../testing/outcome";
import { DOUBLING, resultsOf } from "../testing/results";

describe("evaluation", () => {
  test.each([
    ["7 / 2", "3.5"],
    ["6 / 2", "3"],
    ["-9 // 4", "-2"],
    ["-9 rem 4", "-1"],
    ["-9 div 4", "-3"],
    ["9 mod -4", "-3"],
    ["1.5 + 1.5", "3.0"],
    ["2 ** -1", "0.5"],
    ["9007199254740991 + 2", "9007199254740993"],
    ["94906267 * 94906267", "9007199515875289"],
    ["1 << 70 >> 68", "4"],
    ["-1 >> 10 ** 30", "-1"],
    ["-1 ** (10 ** 30 + 1)", "-1"],
    ["\\(2 ** 64)", "-18446744073709551617"],
    ["lcm(3, -(2 ** 64))", "55340232221128654848"],
    ["round(-2.5)", "-3"],
    ["truncate(1.0e20)", "100000000000000000000"],
    ["log(2, 8)", "3.0"],
    ["log2(8)", "3.0"],
    ['"a" + [1]', "98"],
    ["1 // 0", "zero-divisor error"],
    ["1 / 0.0", "zero-divisor error"],
    ["0 ** -1", "zero-divisor error"],
    ["sqrt(-1)", "type error"],
    ["log(0)", "type error"],
    ["log(1, 2)", "type error"],
    ["1.5 mod 2", "type error"],
    ["truncate(inf)", "type error"],
    ["constructor(1)", "type error"],
    ["f(1, 2, 3)", "type error"],
    ["[1, 2]", "type error"],
    ["_ + 1", "instantiation error"],
    ["1.0e308 * 10", "limit error"],
    ["float(10 ** 400)", "limit error"],
    ["cputime", "0.001"],
  ])("%s gives %s", (expression, value) => {
    expect(resultsOf(`X is ${expression}`)).toBe(value);
  });

  test.each([
    "0 * -1",
    "-(0)",
    "-4 mod 2",
    "-4 rem 2",
    "-1 // 2",
    "0 / -3",
    "truncate(-0.5)",
    "2 ** 70 - 2 ** 70",
  ])("%s is the one integer zero", (expression) => {
    expect(outcomeOf(`X is ${expression}`).answers[0]!.values[0]).toBe(0);
  });

  test.each([
    ["X is Width * 2", "Width has no value yet"],
    ["X is apple + 1", "apple is not a number"],
    ["X is half(4)", "half/1 is not an arithmetic function"],
    ["X is 2.5 mod 2", "mod works on integers, and 2.5 is a float"],
    ["X is sqrt(1 - 2)", "sqrt(-1) is undefined"],
    ["between(1, High, X)", "High has no value yet"],
  ])("the error of %s names what is wrong", (query, message) => {
    expect(outcomeOf(query).error?.message).toContain(message);
  });

  test("gcd agrees with Euclid's algorithm on long integers", () => {
    const euclid = (left: bigint, right: bigint): bigint =>
      right === 0n ? left : euclid(right, left % right);
    const natural = fc.integer({ min: 0, max: 1500 }).chain((bits) => fc.bigInt(0n, 1n << BigInt(bits)));
    fc.assert(
      fc.property(natural, natural, natural, (left, right, factor) => {
        expect(gcd(integerOf(left * factor), integerOf(-right * factor))).toBe(
          integerOf(euclid(left, right) * factor),
        );
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe("large work", () => {
  test.each([
    ["_ is 10 ** 99999 * 9 + (10 ** 99999 - 1)", "yes"],
    ["_ is 10 ** 99999 * 9 + 10 ** 99999", "limit error"],
    ["_ is -10 ** 100001", "limit error"],
    ["_ is 9 ** (9 ** 9)", "limit error"],
    ["_ is 2 ** (10 ** 400)", "limit error"],
    ["_ is 1 << 10 ** 12", "limit error"],
    ["squares(3)", "limit error"],
    ["doubled(200, 1, _E), _E =:= 2 ** 200", "yes"],
    ["sum(50000, 0, _E), X is _E", "50000"],
    ["_B is 10 ** 99998, sum(50000, _B, _E), _ is _E", "limit error"],
  ])("%s gives %s", (query, results) => {
    const source = `${DOUBLING}
      squares(X) :- Y is X * X, squares(Y).
      sum(0, E, E) :- !.
      sum(N, E, Sum) :- M is N - 1, sum(M, -(-(E)) + 1, Sum).`;
    expect(resultsOf(query, source)).toBe(results);
  });

  test("long integers count towards the step limit", () => {
    const { output, finished } = outcomeOf(
      "between(1, inf, _), _ is 7 ** 100000, write(x), fail",
      undefined,
      1,
      1e5,
    );
    expect(finished).toBe(false);
    expect(output.length).toBeLessThan(1000);
  });
});

test.each([
  ["1 =:= 1.0, 1 < 1.5, 2 ** 70 > 2 ** 70 - 1, 2 ** 70 =:= 2.0 ** 70", "yes"],
  ["nan =:= nan", "no"],
  ["nan =\\= nan", "yes"],
  ["3 is 1.5 * 2", "no"],
  ["between(1, 3, X)", "1 | 2 | 3"],
  [
    "between(9007199254740991, 9007199254740993, X)",
    "9007199254740991 | 9007199254740992 | 9007199254740993",
  ],
  ["between(1, inf, 99)", "yes"],
  ["succ(X, 4), succ(4, Y)", "3,5"],
  ["succ(X, 0)", "no"],
])("%s gives %s", (query, results) => {
  expect(resultsOf(query)).toBe(results);
});
