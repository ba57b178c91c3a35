import fc from "fast-check";
import { expect, test } from "vitest";
import { behavioursOf, checkRandom } from "../builtins/testing/agreement";
import { outcomeOf, PROLOG } from "../builtins/testing/outcome";
import { approximate, type Numeric } from "../builtins/arithmetic/numbers";
import { startSwipl } from "./swipl";

const swipl = await startSwipl();

const among = (words: string) => fc.constantFrom(...words.split(" "));

const small = fc.integer({ min: -9, max: 9 }).map(String);
const nearLimit = fc
  .tuple(fc.constantFrom(26n, 31n, 32n, 53n, 63n, 64n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
  .map(([bits, offset, sign]) => String(sign * (2n ** bits + offset)));
const integer = fc.oneof(small, small, nearLimit, fc.bigInt(-(10n ** 40n), 10n ** 40n).map(String));
const float = among(
  "0.0 -0.0 0.5 -0.5 1.0 -1.0 2.5 -2.5 3.0 0.1 4.35 1.0e10 9007199254740992.0 1.0e300 1.0e-300 pi e",
);

function expressionOf(leaf: fc.Arbitrary<string>, unary: string, binary: string): fc.Arbitrary<string> {
  return fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 6, depthSize: "medium" },
      leaf,
      fc.tuple(among(unary), tie("expression")).map(([name, operand]) => `${name}(${operand})`),
      fc
        .tuple(among(binary), tie("expression"), tie("expression"))
        .map(([name, x, y]) => `${name}(${x}, ${y})`),
      fc.tuple(among(binary), tie("expression"), leaf).map(([name, x, y]) => `${name}(${x}, ${y})`),
    ),
  })).expression;
}

// Beyond 64 bits, swipl-wasm gets complements wrong, and the signs of multiples and zeros: those stay small here.
const complement = small.map((operand) => `\\(${operand})`);
const exact = expressionOf(
  fc.oneof(integer, integer, complement),
  "- + abs",
  "+ - * // rem div mod min max gcd /\\ \\/ xor",
);
const mixed = expressionOf(
  fc.oneof(integer, float),
  "- abs float floor ceiling round truncate integer sqrt float_integer_part float_fractional_part",
  "+ - * / min max",
);

test.each([
  ["integer expressions", exact.map((expression) => `X is ${expression}`)],
  ["mixed expressions", mixed.map((expression) => `X is ${expression}`)],
  ["comparisons", fc.tuple(mixed, among("< > =< >= =:= =\\="), mixed).map((parts) => parts.join(" "))],
  [
    "shifts",
    fc
      .tuple(exact, among("<< >>"), fc.integer({ min: -70, max: 70 }))
      .map(([x, op, y]) => `X is ${op}(${x}, ${y})`),
  ],
  ["powers", fc.tuple(integer, among("** ^"), fc.nat(40)).map(([x, op, y]) => `X is ${op}(${x}, ${y})`)],
  ["signs", fc.oneof(integer, float).map((operand) => `X is sign(${operand})`)],
  ["multiples", fc.tuple(small, small).map(([x, y]) => `X is lcm(${x}, ${y})`)],
  ["copied signs", fc.tuple(mixed, fc.oneof(small, float)).map(([x, y]) => `X is copysign(${x}, ${y})`)],
  ["highest bits", exact.map((expression) => `X is msb(${expression})`)],
])("%s give SWI-Prolog's results", (_, queries) => {
  checkRandom(queries, 150, (query) => {
    const [ours, theirs] = behavioursOf(swipl, PROLOG, query);
    expect(ours).toEqual(theirs);
  });
});

test("functions whose last digit is the host's give SWI-Prolog's results, or nearly", () => {
  const operand = fc.oneof(small, float);
  const unary = among("exp log log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh");
  const calls = fc.oneof(fc.tuple(unary, operand), fc.tuple(among("** ^ atan2 atan"), operand, operand));
  checkRandom(calls, 300, ([name, ...operands]) => {
    const query = `X is ${name}(${operands.join(", ")})`;
    const ours = outcomeOf(query).answers[0]?.values[0] as Numeric | undefined;
    const theirs = swipl.ask(query).answers[0]?.split(/ ?is/)[0];
    const error = ours === undefined ? 0 : Math.abs(approximate(ours) - Number(theirs));
    expect(typeof ours).toBe(theirs === undefined ? "undefined" : theirs.includes(".") ? "object" : "number");
    expect(error).toBeLessThanOrEqual(1e-14 * Math.abs(Number(theirs ?? 0)));
  });
});
