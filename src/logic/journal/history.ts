/** The number of leading items that pass a test, in a list where all that pass come first. */
export function countWhile(length: number, passes: (position: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Every value that something has had, each with the time from which it had it. */
export class History<Value> {
  private readonly times = [0];
  private readonly values: Value[];

  constructor(first: Value) {
    this.values = [first];
  }

  /** Adds a value, at a later time than all the others. */
  add(time: number, value: Value): void {
    this.times.push(time);
    this.values.push(value);
  }

  at(time: number): Value {
    const { times, values } = this;
    if (time >= times.at(-1)!) return values.at(-1)!;
    return values[countWhile(times.length, (i) => times[i]! <= time) - 1]!;
  }
}
