// Numbers with a fixed count of decimals, as `format` writes them.
import { absolute, isInteger, type Integer, type Numeric } from "../arithmetic/numbers";

/** An integer with a point before its last digits, and a separator between its thousands. */
export function withPoint(value: Integer, decimals: number, separator = ""): string {
  const digits = String(absolute(BigInt(value))).padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const leading = point % 3 || 3;
  const whole = digits.slice(0, leading) + digits.slice(leading, point).replace(/.../g, `${separator}$&`);
  return `${value < 0 ? "-" : ""}${whole}${decimals > 0 ? "." : ""}${digits.slice(point)}`;
}

/** A finite number rounded exactly, with a tie going to the even digit. `toFixed` differs on ties and past 1e21. */
export function fixed(value: Numeric, decimals: number): string {
  // A float is an integer over a power of two, and so has as many decimals as it takes doublings to make it whole.
  let doublings = 0;
  let whole = isInteger(value) ? value : value.value;
  for (; typeof whole === "number" && !Number.isInteger(whole); doublings++) whole *= 2;
  const exact = Math.min(decimals, doublings);
  const scaled = absolute(BigInt(whole)) * 10n ** BigInt(exact);
  const unit = 1n << BigInt(doublings);
  const [below, twiceRest] = [scaled / unit, 2n * (scaled % unit)];
  const rounded = twiceRest > unit || (twiceRest === unit && below % 2n === 1n) ? below + 1n : below;
  const sign = whole < 0 || Object.is(whole, -0) ? "-" : "";
  return (
    sign + withPoint(rounded, exact) + (exact === 0 && decimals > 0 ? "." : "") + "0".repeat(decimals - exact)
  );
}
