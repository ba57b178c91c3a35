import { NIL } from "../../terms/list";
import { LONG_WALK, Pairs } from "../../terms/sharing";
import { Compound, dereference, Float, Text, Variable, type Term } from "../../terms/term";
import type { Meter } from "../../work-meter";
import { isNumeric, type Numeric } from "../arithmetic/numbers";
import { checkEffort } from "../size-checks";

/**
 * The standard order of terms, as a number that is negative, zero or positive: variables by age, numbers by
 * value, text, `[]`, other constants, and compounds by arity, name and arguments.
 */
export function compareTerms(left: Term, right: Term, meter: Meter): number {
  let pending: Term[] | undefined;
  let pairs: Pairs | undefined;
  let visited = 0;
  for (;;) {
    left = dereference(left);
    right = dereference(right);
    meter.effort += 2;
    if (left instanceof Compound && right instanceof Compound) {
      const order = left.args.length - right.args.length || compareNames(left.name, right.name, meter);
      if (order !== 0) return order;
      if (++visited === LONG_WALK) pairs = new Pairs();
      // Two compounds that have met before were equal, or the walk would have ended there.
      if (left !== right && !pairs?.met(left, right)) {
        for (let i = left.args.length - 1; i > 0; i--) (pending ??= []).push(right.args[i]!, left.args[i]!);
        left = left.args[0]!;
        right = right.args[0]!;
        continue;
      }
    } else if (left !== right) {
      const order = compareLeaves(left, right, meter);
      if (order !== 0) return order;
    }
    if (!pending?.length) return 0;
    left = pending.pop()!;
    right = pending.pop()!;
  }
}

/** Items in the standard order of their keys. Those with equal keys keep their order. */
export function sortedBy<Item>(items: readonly Item[], keyOf: (item: Item) => Term, meter: Meter): Item[] {
  const effortAtStart = meter.effort;
  return items.toSorted((left, right) => {
    checkEffort(meter.effort - effortAtStart);
    return compareTerms(keyOf(left), keyOf(right), meter);
  });
}

/** Terms in the standard order, each once. */
export function sortedSet(terms: readonly Term[], meter: Meter): Term[] {
  return sortedBy(terms, (term) => term, meter).filter(
    (term, i, sorted) => i === 0 || compareTerms(sorted[i - 1]!, term, meter) !== 0,
  );
}

function compareLeaves(left: Term, right: Term, meter: Meter): number {
  if (isNumeric(left) && isNumeric(right)) return compareExactly(left, right);
  if (left instanceof Variable && right instanceof Variable) return left.index - right.index;
  if (left instanceof Text && right instanceof Text) return compareNames(left.value, right.value, meter);
  return rankOf(left) - rankOf(right) || compareNames(left as string, right as string, meter);
}

function rankOf(term: Term): number {
  if (typeof term === "string") return term === NIL ? 3 : 4;
  return term instanceof Variable ? 0 : term instanceof Text ? 2 : term instanceof Compound ? 5 : 1;
}

function compareExactly(left: Numeric, right: Numeric): number {
  const first = left instanceof Float ? left.value : left;
  const second = right instanceof Float ? right.value : right;
  if (first < second) return -1;
  return first > second ? 1 : tieRankOf(left) - tieRankOf(right);
}

/** Orders the numbers that `<` cannot: NaN before all, and -0.0 before 0.0 before 0. */
function tieRankOf(value: Numeric): number {
  if (!(value instanceof Float)) return 3;
  return Number.isNaN(value.value) ? 0 : Object.is(value.value, -0) ? 1 : 2;
}

/** By code point, from which the host's `<` departs beyond U+FFFF. */
function compareNames(left: string, right: string, meter: Meter): number {
  if (left === right) return 0;
  let i = 0;
  while (left.charCodeAt(i) === right.charCodeAt(i)) i++;
  meter.effort += i >> 2;
  return (left.codePointAt(i) ?? -1) - (right.codePointAt(i) ?? -1);
}
