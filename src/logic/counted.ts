const NUMBER = new Intl.NumberFormat("en");

/** A number with its noun: "1 step", "1,000 steps". */
export function counted(count: number, noun: string): string {
  return `${NUMBER.format(count)} ${noun}${count === 1 ? "" : "s"}`;
}
