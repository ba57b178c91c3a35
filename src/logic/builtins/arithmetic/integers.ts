// Exact arithmetic. Each function tries host numbers first; adding 0 to such a result turns -0 into 0.
import type { RunError } from "../../diagnostic";
import { isoError } from "../errors";
import { absolute, bitsOf, checkBits, integerOf, type Integer } from "./numbers";

/** The error for any division by zero. */
export function zeroDivisor(): RunError {
  return isoError(
    "zero-divisor",
    "This divides by zero. Test that the divisor is not 0 first.",
    "evaluation_error",
    "zero_divisor",
  );
}

/** The sum. */
export function add(left: Integer, right: Integer): Integer {
  if (typeof left === "number" && typeof right === "number" && Number.isSafeInteger(left + right))
    return left + right;
  return integerOf(BigInt(left) + BigInt(right));
}

/** The integer of the other sign. */
export function negate(value: Integer): Integer {
  return typeof value === "number" ? 0 - value : -value;
}

/** The difference. */
export function subtract(left: Integer, right: Integer): Integer {
  return add(left, negate(right));
}

/** The product. */
export function multiply(left: Integer, right: Integer): Integer {
  if (typeof left === "number" && typeof right === "number" && Number.isSafeInteger(left * right))
    return left * right + 0;
  checkBits(bitsOf(left) + bitsOf(right));
  return integerOf(BigInt(left) * BigInt(right));
}

/** The quotient, rounded towards zero. */
export function quotient(left: Integer, right: Integer): Integer {
  if (right === 0) throw zeroDivisor();
  if (typeof left === "number" && typeof right === "number") return (left - (left % right)) / right + 0;
  return integerOf(BigInt(left) / BigInt(right));
}

/** What `quotient` leaves, which has the sign of the left. */
export function remainder(left: Integer, right: Integer): Integer {
  if (right === 0) throw zeroDivisor();
  if (typeof left === "number" && typeof right === "number") return (left % right) + 0;
  return integerOf(BigInt(left) % BigInt(right));
}

/** The quotient, rounded down. */
export function flooredQuotient(left: Integer, right: Integer): Integer {
  const roundedUp = left < 0 !== right < 0 && remainder(left, right) !== 0;
  return add(quotient(left, right), roundedUp ? -1 : 0);
}

/** What `flooredQuotient` leaves, which has the sign of the right. */
export function modulo(left: Integer, right: Integer): Integer {
  const rest = remainder(left, right);
  return rest !== 0 && rest < 0 !== right < 0 ? add(rest, right) : rest;
}

/** A power whose exponent is not negative. */
export function power(base: Integer, exponent: Integer): Integer {
  if (exponent === 0 || base === 1) return 1;
  if (base === 0) return 0;
  if (base === -1) return remainder(exponent, 2) === 0 ? 1 : -1;
  checkBits(bitsOf(base) * Number(exponent));
  return integerOf(BigInt(base) ** BigInt(exponent));
}

/** The value shifted left, or right if the distance is negative. */
export function shift(value: Integer, distance: Integer): Integer {
  if (value === 0) return 0;
  const bits = bitsOf(value) + Number(distance);
  if (bits < -1) return value < 0 ? -1 : 0;
  checkBits(bits);
  return integerOf(BigInt(value) << BigInt(distance));
}

/** Extends a bit operation from bigints to all integers. */
export function bitwise(operation: (left: bigint, right: bigint) => bigint) {
  return (left: Integer, right: Integer): Integer => integerOf(operation(BigInt(left), BigInt(right)));
}

/** The greatest common divisor, by Lehmer's method: Euclid's takes many seconds on the longest integers. */
export function gcd(left: Integer, right: Integer): Integer {
  let [larger, smaller] = [absolute(BigInt(left)), absolute(BigInt(right))];
  if (larger < smaller) [larger, smaller] = [smaller, larger];
  while (smaller !== 0n) {
    const steps = smaller > Number.MAX_SAFE_INTEGER ? leadingSteps(larger, smaller) : undefined;
    [larger, smaller] = steps
      ? [steps[0] * larger + steps[1] * smaller, steps[2] * larger + steps[3] * smaller]
      : [smaller, larger % smaller];
  }
  return integerOf(larger);
}

/** As many of Euclid's steps as the leading bits decide, as one matrix (a b; c d), if they decide any. */
function leadingSteps(larger: bigint, smaller: bigint): [bigint, bigint, bigint, bigint] | undefined {
  const dropped = BigInt(Math.ceil(bitsOf(larger)) - 48);
  let [x, y] = [Number(larger >> dropped), Number(smaller >> dropped)];
  let [a, b, c, d] = [1, 0, 0, 1];
  while (y + c !== 0 && y + d !== 0) {
    const times = Math.floor((x + a) / (y + c));
    if (times !== Math.floor((x + b) / (y + d))) break;
    [a, b, c, d] = [c, d, a - times * c, b - times * d];
    [x, y] = [y, x - times * y];
  }
  return b === 0 ? undefined : [BigInt(a), BigInt(b), BigInt(c), BigInt(d)];
}

/** The least common multiple. */
export function lcm(left: Integer, right: Integer): Integer {
  if (left === 0 || right === 0) return 0;
  const multiple = multiply(quotient(left, gcd(left, right)), right);
  return multiple < 0 ? negate(multiple) : multiple;
}
