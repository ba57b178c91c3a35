import { Column } from "../../logic/bottom-up/storage/column";
import { displayOf } from "../../logic/syntax/write/display";
import { VariableNames } from "../../logic/syntax/write/variable-names";
import type { Task } from "../../logic/task";
import { Compound } from "../../logic/terms/term";
import { WorkMeter } from "../../logic/work-meter";
import { rowTest } from "./filter";
import { rowOf, type AtomRow } from "./rows";
import type { ShownModel } from "./shown-model";

/** The atoms of one predicate that pass the filter. All atoms without arguments share one, with no predicate. */
export interface Section {
  readonly predicate: string | undefined;
  /** The atoms' numbers, ascending. */
  readonly atoms: Column;
}

/** An atom as a row of its table. */
export interface TableRow extends AtomRow {
  /** Its arguments or, if it has none, itself. */
  readonly cells: readonly string[];
}

/** One predicate's table, as it is at the model's last step. */
export interface ModelTable {
  readonly predicate: string | undefined;
  /** The predicate's symbol. */
  readonly name: string | undefined;
  readonly size: number;
  /** How many characters each column needs. */
  readonly widths: readonly number[];
  /** All the rows of a short table. Those of a long one are asked for as it scrolls. */
  readonly rows: readonly TableRow[] | undefined;
}

/** The most rows of a short table. */
const SHORT = 120;
/** How many rows at each end of a long table decide the widths of its columns. */
const SAMPLE = 16;
/** Characters: of a cell, and of a line in it. */
const [CELL_LENGTH, COLUMN_WIDTH] = [120, 44];

/** The sections of a model that have atoms, in the order in which their predicates are defined. */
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
  return sections.filter(({ atoms }) => atoms.length > 0);
}

/** The first few sections: as many as put about so many rows in the page. */
export function firstSections(sections: readonly Section[], mostRows: number): readonly Section[] {
  let rows = 0;
  return sections.filter(({ atoms }) => {
    const fits = rows < mostRows;
    rows += 1 + (atoms.length <= SHORT ? atoms.length : 2 * SAMPLE);
    return fits;
  });
}

/** The rows of a section from `start` up to `end`. */
export function* rowsOf(shown: ShownModel, { atoms }: Section, start: number, end: number): Task<TableRow[]> {
  const rows: TableRow[] = [];
  for (let index = Math.max(0, start); index < Math.min(end, atoms.length); index++) {
    const number = atoms.get(index);
    const atom = shown.table.atom(number);
    // The cells share their names, so that a variable that occurs twice is seen to.
    const display = displayOf(shown.model.program.knowledgeBase, {
      maxLength: CELL_LENGTH,
      names: new VariableNames(),
    });
    const cells = (atom instanceof Compound ? atom.args : [atom]).map(display.argument);
    rows.push({ ...rowOf(shown, number, CELL_LENGTH), cells });
    if (rows.length % SAMPLE === 0) yield;
  }
  return rows;
}

/** A section as a table. */
export function* tableOf(shown: ShownModel, section: Section): Task<ModelTable> {
  const {
    predicate,
    atoms: { length: size },
  } = section;
  const rows = yield* rowsOf(shown, section, 0, size <= SHORT ? size : SAMPLE);
  const sample = size <= SHORT ? rows : [...rows, ...(yield* rowsOf(shown, section, size - SAMPLE, size))];
  const widthOf = (column: number) => Math.max(...sample.map(({ cells }) => cells[column]!.length));
  const name = predicate && shown.display.term(shown.table.relation(predicate)!.name);
  const widths = rows[0]!.cells.map((_, column) => Math.min(COLUMN_WIDTH, widthOf(column)));
  return { predicate, name, size, widths, rows: size <= SHORT ? rows : undefined };
}
