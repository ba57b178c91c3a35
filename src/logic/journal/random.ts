/** Mixes the bits of a 32-bit integer, so that near integers give unrelated ones. */
function mixed(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** The random number at a time, above 0 and below 1. Links keep seeds, so this must never change. */
export function randomAt(seed: number, time: number): number {
  const start = mixed(mixed(seed + 0x9e3779b9) ^ Math.floor(seed / 2 ** 32));
  const high = mixed(start + Math.imul(time, 0x9e3779b9));
  const low = mixed(high ^ mixed(time + start));
  return ((high >>> 12) * 2 ** 32 + low + 0.5) / 2 ** 52;
}
