import type { Task } from "../../logic/task";
import { WorkMeter } from "../../logic/work-meter";
import { Column } from "../../logic/bottom-up/storage/column";
import { rowTest } from "./filter";
import type { StepRange, ShownModel } from "./shown-model";

/** The atoms of one predicate that pass the filter. All atoms without arguments share one, with no predicate. */
export interface Section {
  readonly predicate: string | undefined;
  /** The atoms' numbers, ascending. */
  readonly atoms: Column;
}

/** A line of the listing: the heading of a section, or the number of an atom. */
export type Line = { readonly predicate: string | undefined; readonly count: number } | number;

/** The sections of a model, in the order in which their predicates are defined. */
export function* sectionsOf(shown: ShownModel, filter: string, onlyMarked: boolean): Task<Section[]> {
  const meter = new WorkMeter();
  const passes = filter === "" ? undefined : yield* rowTest(shown, filter, meter);
  const marked = onlyMarked ? shown.marks?.marked : undefined;
  const propositions = new Column();
  const sections: Section[] = [{ predicate: undefined, atoms: propositions }];
  for (const relation of shown.table.relations) {
    const { predicate, arity, atomNumbers } = relation;
    if (arity > 0 && !passes && !marked) {
      sections.push({ predicate, atoms: atomNumbers });
      continue;
    }
    const atoms = arity > 0 ? new Column() : propositions;
    if (arity > 0) sections.push({ predicate, atoms });
    for (let row = 0; row < relation.size; row++) {
      const number = atomNumbers.get(row);
      if ((!marked || marked[number]) && (!passes || passes(relation, row))) atoms.push(number);
      if (meter.isDue(2 + arity)) yield;
    }
  }
  propositions.values.subarray(0, propositions.length).sort();
  return sections;
}

/** The lines from `start` up to `end` of the listing as it stands at a step. Empty sections are left out. */
export function linesOf(sections: readonly Section[], { from, to }: StepRange, start: number, end: number) {
  const lines: Line[] = [];
  let [length, atomCount] = [0, 0];
  /** Where the first of the step's own atoms is. */
  let firstNew: number | undefined;
  for (const { predicate, atoms } of sections) {
    const count = atoms.countBelow(to);
    if (count === 0) continue;
    for (let line = Math.max(start, length); line < Math.min(end, length + 1 + count); line++)
      lines.push(line === length ? { predicate, count } : atoms.get(line - length - 1));
    const older = atoms.countBelow(from);
    if (older < count) firstNew ??= length + 1 + older;
    length += 1 + count;
    atomCount += count;
  }
  return { lines, length, atomCount, firstNew };
}
