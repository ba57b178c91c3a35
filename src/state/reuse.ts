/**
 * A new result, with each part that equals the old result's replaced by that one. React can then skip what has not
 * changed. Results are flat records, so the recursion is shallow.
 */
export function reuseEqualParts<Value>(old: unknown, latest: Value): Value {
  if (!isPlain(old) || !isPlain(latest) || Array.isArray(old) !== Array.isArray(latest)) return latest;
  const parts: Record<string, unknown> = latest;
  const keys = Object.keys(parts);
  let isEqual = keys.length === Object.keys(old).length;
  for (const key of keys) {
    parts[key] = reuseEqualParts(old[key], parts[key]);
    isEqual &&= Object.is(parts[key], old[key]) && key in old;
  }
  return isEqual ? (old as Value) : latest;
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (value instanceof Object && value.constructor === Object);
}
