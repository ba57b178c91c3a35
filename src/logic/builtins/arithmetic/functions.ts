// The arithmetic functions, with SWI-Prolog's results. One that has no value for its operands returns undefined.
import { Float } from "../../terms/term";
import * as integers from "./integers";
import {
  approximate,
  compareNumbers,
  floatOf,
  integerOf,
  isInteger,
  realOf,
  type Integer,
  type Numeric,
} from "./numbers";

type Unary<Operand = Numeric> = (operand: Operand) => Numeric | undefined;
type Binary<Operand = Numeric> = (left: Operand, right: Operand) => Numeric | undefined;

const tableOf = <Entry>(entries: Record<string, Entry>): ReadonlyMap<string, Entry> =>
  new Map(Object.entries(entries));

function real(operation: (operand: number) => number): Unary {
  return (operand) => floatOf(operation(realOf(operand)));
}

function logarithm(operation: (operand: number) => number): Unary {
  return real((operand) => (operand > 0 ? operation(operand) : NaN));
}

function rounding(operation: (operand: number) => number): Unary {
  return (operand) => {
    if (isInteger(operand)) return operand;
    return Number.isFinite(operand.value) ? integerOf(BigInt(operation(operand.value))) : undefined;
  };
}

/** A function that is exact on two integers, and otherwise works on floats. */
function mixed(exact: Binary<Integer>, inexact: (left: number, right: number) => number): Binary {
  return (left, right) =>
    isInteger(left) && isInteger(right) ? exact(left, right) : floatOf(inexact(realOf(left), realOf(right)));
}

function isNegative(value: Numeric): boolean {
  return approximate(value) < 0 || Object.is(approximate(value), -0);
}

function negate(value: Numeric): Numeric {
  return isInteger(value) ? integers.negate(value) : new Float(-value.value);
}

function divide(left: Numeric, right: Numeric): Numeric | undefined {
  if (approximate(right) === 0) throw integers.zeroDivisor();
  if (isInteger(left) && isInteger(right) && integers.remainder(left, right) === 0)
    return integers.quotient(left, right);
  return floatOf(realOf(left) / realOf(right));
}

function power(base: Numeric, exponent: Numeric): Numeric | undefined {
  if (approximate(exponent) === 0 || base === 1) return 1;
  if (approximate(base) === 0 && approximate(exponent) < 0) throw integers.zeroDivisor();
  if (base === 0) return 0;
  if (isInteger(base) && isInteger(exponent) && (exponent > 0 || base === -1))
    return integers.power(base, exponent);
  return floatOf(realOf(base) ** realOf(exponent));
}

/** The greater (1) or lesser (-1) of two numbers. Of equal ones -0.0 is the lesser, and otherwise a float wins. */
function extreme(direction: 1 | -1): (left: Numeric, right: Numeric) => Numeric {
  return (left, right) => {
    const order = compareNumbers(left, right);
    if (Number.isNaN(order)) return new Float(NaN);
    const lead = order || Number(isNegative(right)) - Number(isNegative(left));
    if (lead === 0) return left instanceof Float ? left : right;
    return lead === direction ? left : right;
  };
}

const round = rounding((operand) => Math.sign(operand) * Math.round(Math.abs(operand)));
const atan2: Binary = (rise, run) => floatOf(Math.atan2(realOf(rise), realOf(run)));

/** The named numbers. */
export const CONSTANTS = tableOf<Numeric>({
  pi: new Float(Math.PI),
  e: new Float(Math.E),
  epsilon: new Float(Number.EPSILON),
  inf: new Float(Infinity),
  nan: new Float(NaN),
  max_integer: 2n ** 63n - 1n,
  min_integer: -(2n ** 63n),
});

/** The functions of one number. */
export const UNARY = tableOf<Unary>({
  "-": negate,
  "+": (operand) => operand,
  abs: (operand) => (isNegative(operand) ? negate(operand) : operand),
  sign: (operand) =>
    isInteger(operand) ? Math.sign(Number(operand)) : new Float(Math.sign(operand.value) + 0),
  float: real((operand) => operand),
  floor: rounding(Math.floor),
  ceiling: rounding(Math.ceil),
  truncate: rounding(Math.trunc),
  trunc: rounding(Math.trunc),
  succ: (operand) => (isInteger(operand) ? integers.add(operand, 1) : undefined),
  round,
  integer: round,
  float_integer_part: (operand) => (isInteger(operand) ? operand : floatOf(Math.trunc(operand.value))),
  float_fractional_part: (operand) => (isInteger(operand) ? 0 : floatOf(operand.value % 1)),
  sqrt: real(Math.sqrt),
  exp: real(Math.exp),
  log: logarithm(Math.log),
  log2: logarithm(Math.log2),
  log10: logarithm(Math.log10),
  sin: real(Math.sin),
  cos: real(Math.cos),
  tan: real(Math.tan),
  asin: real(Math.asin),
  acos: real(Math.acos),
  atan: real(Math.atan),
  cot: real((operand) => 1 / Math.tan(operand)),
  sinh: real(Math.sinh),
  cosh: real(Math.cosh),
  tanh: real(Math.tanh),
  asinh: real(Math.asinh),
  acosh: real(Math.acosh),
  atanh: real(Math.atanh),
});

/** The functions of two numbers. */
export const BINARY = tableOf<Binary>({
  "+": mixed(integers.add, (left, right) => left + right),
  "-": mixed(integers.subtract, (left, right) => left - right),
  "*": mixed(integers.multiply, (left, right) => left * right),
  "/": divide,
  "**": power,
  "^": power,
  max: extreme(1),
  min: extreme(-1),
  copysign: (value, sign) => (isNegative(value) === isNegative(sign) ? value : negate(value)),
  atan2,
  atan: atan2,
  log: (base, operand) => {
    const [from, to] = [realOf(base), realOf(operand)];
    return from > 0 && from !== 1 && to > 0 ? floatOf(Math.log(to) / Math.log(from)) : undefined;
  },
});

/** The functions of one integer. */
export const INTEGER_UNARY = tableOf<Unary<Integer>>({
  "\\": (operand) => integers.subtract(-1, operand),
  msb: (operand) => (operand > 0 ? operand.toString(2).length - 1 : undefined),
});

/** The functions of two integers. */
export const INTEGER_BINARY = tableOf<Binary<Integer>>({
  "//": integers.quotient,
  rem: integers.remainder,
  div: integers.flooredQuotient,
  mod: integers.modulo,
  gcd: integers.gcd,
  lcm: integers.lcm,
  "<<": integers.shift,
  ">>": (value, distance) => integers.shift(value, integers.negate(distance)),
  "/\\": integers.bitwise((left, right) => left & right),
  "\\/": integers.bitwise((left, right) => left | right),
  xor: integers.bitwise((left, right) => left ^ right),
});
