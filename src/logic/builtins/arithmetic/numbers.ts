import { isoError } from "../errors";
import { RunError } from "../../diagnostic";
import { LIMITS } from "../../limits";
import { Float, type Term } from "../../terms/term";
import { grouped } from "../size-checks";

export type Integer = number | bigint;
export type Numeric = Integer | Float;

/** Whether a dereferenced term is an integer. */
export function isInteger(term: Term): term is Integer {
  return typeof term === "number" || typeof term === "bigint";
}

/** Whether a dereferenced term is an integer or a float. */
export function isNumeric(term: Term): term is Numeric {
  return isInteger(term) || term instanceof Float;
}

/** The nearest host number, which is infinite for an integer beyond the floats. */
export function approximate(value: Numeric): number {
  return value instanceof Float ? value.value : Number(value);
}

/** The base-2 logarithm of an integer's magnitude, which is about its length in bits. It is 0 for 0. */
export function bitsOf(value: Integer): number {
  const magnitude = Math.abs(Number(value));
  if (magnitude < Infinity) return Math.log2(magnitude || 1);
  let top = absolute(BigInt(value));
  let dropped = 0;
  for (let step = 2 ** 24; step >= 512; step /= 2) {
    const shifted = top >> BigInt(step);
    if (shifted > Number.MAX_SAFE_INTEGER) [top, dropped] = [shifted, dropped + step];
  }
  return dropped + Math.log2(Number(top));
}

/** An integer without its sign. */
export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

const MOST_BITS = LIMITS.integerDigits * Math.log2(10);

/** How far `bitsOf` and estimates made from it can be out. */
const ROUNDING = 1e-6;

function tooLong(): RunError {
  const limit = grouped(LIMITS.integerDigits);
  return new RunError("limit", `The result would have more than ${limit} digits, the limit for one integer.`);
}

/** Refuses to start on a result whose `bitsOf` will be past the limit. */
export function checkBits(bits: number): void {
  if (bits > MOST_BITS + ROUNDING) throw tooLong();
}

/** An integer result in its one form as a term, if it is within the limit. */
export function integerOf(value: bigint): Integer {
  const near = Number(value);
  if (Number.isSafeInteger(near)) return near;
  const doubtful = !Number.isFinite(near) && bitsOf(value) > MOST_BITS - ROUNDING;
  if (doubtful && absolute(value) >= 10n ** BigInt(LIMITS.integerDigits)) throw tooLong();
  return value;
}

function overflow(): RunError {
  return isoError(
    "limit",
    "A number here is too large for a float, whose limit is about 1.8e308.",
    "evaluation_error",
    "float_overflow",
  );
}

/** A number as the operand of a floating-point function. */
export function realOf(value: Numeric): number {
  const real = approximate(value);
  if (typeof value === "bigint" && !Number.isFinite(real)) throw overflow();
  return real;
}

/** A floating-point result as a term, or undefined if it is no number. */
export function floatOf(value: number): Float | undefined {
  if (Number.isFinite(value)) return new Float(value);
  if (Number.isNaN(value)) return undefined;
  throw overflow();
}

/** Negative, zero or positive as the left is less, equal or greater, and NaN if either is. Mixed types compare as floats. */
export function compareNumbers(left: Numeric, right: Numeric): number {
  const exact = isInteger(left) && isInteger(right);
  const first = exact ? left : approximate(left);
  const second = exact ? right : approximate(right);
  return first < second ? -1 : first > second ? 1 : first === second ? 0 : NaN;
}
