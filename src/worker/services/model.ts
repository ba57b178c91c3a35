import type { Model, ModelEnding } from "../../logic/bottom-up/model";
import { MOST_EXTENSIONS } from "../../logic/bottom-up/model-limits";
import { linesOf, sectionsOf, type Section } from "../../teaching/model/listing";
import {
  bodyText,
  rulePlaceOf,
  rowOf,
  shownReason,
  type AtomRow,
  type RulePlace,
} from "../../teaching/model/rows";
import {
  stepRangeOf,
  type StepRange,
  type ShownModel,
  type StepUnit,
} from "../../teaching/model/shown-model";
import type { Diagnostic } from "../../logic/diagnostic";
import { Lines } from "../../logic/syntax/lines";
import type { Task } from "../../logic/task";
import { levelOf, shownModel, type Level, type ModelSource } from "../models";
import { Recent } from "../recent";
import { oncePer, type Job, type Session } from "../session";

/** What holds for a model at every step. */
export interface ModelOutline {
  readonly level: Level | undefined;
  /** Undefined while it is being built, by the machine or by hand, and after Stop. */
  readonly ending: ModelEnding | undefined;
  readonly size: number;
  readonly rounds: number;
  readonly mayBeInfinite: boolean;
  readonly canExtend: boolean;
  /** The clause that was being matched when it paused. */
  readonly pausedAt: RulePlace | undefined;
  readonly notes: readonly (Diagnostic & { readonly line: number })[];
  readonly hasVariables: boolean;
  readonly hasAssumables: boolean;
  readonly grounding:
    | { constants: string[]; count: number; invented: boolean; functionSymbols: boolean; whole: boolean }
    | undefined;
  readonly query: { marked: number; hasAnswer: boolean; searchedAll: boolean } | undefined;
  /** How many of the choices could be made. */
  readonly chosen: number;
}

/** Which step of which model, and which of its atoms. */
export interface ModelSelection {
  readonly source: ModelSource;
  readonly stepUnit: StepUnit;
  readonly step: number | null;
  readonly filter: string;
  readonly onlyMarked: boolean;
}

/** A step: what it adds and, for a small model, all of C. */
export interface ModelStep extends StepRange {
  readonly round: number;
  /** The first few atoms that it adds. */
  readonly added: readonly AtomRow[];
  readonly set: readonly string[] | undefined;
  readonly startsStratum: boolean;
}

/** A stretch of the tables at one step. */
export interface ModelPage {
  readonly step: ModelStep;
  readonly start: number;
  readonly lines: readonly (AtomRow | { readonly predicate: string | undefined; readonly count: number })[];
  readonly length: number;
  readonly atomCount: number;
  readonly firstNew: number | undefined;
}

const MOST = {
  notes: 20,
  constants: 12,
  added: 4,
  lines: 256,
  exported: 10_000,
  setAtoms: 24,
  setLength: 360,
};
/** Characters of an atom in a row, and once it has been expanded. */
const [ROW_LENGTH, EXPANDED_LENGTH] = [120, 5000];

const listingsOf = oncePer<ShownModel, Recent<Section[]>>(() => new Recent(1));

/** Builds a model. While it grows, its size is reported. */
export function* outline(session: Session, source: ModelSource): Job<ModelOutline | { building: number }> {
  let growing: Model | undefined;
  const showing = shownModel(session, source, (model) => (growing = model));
  let next = showing.next();
  for (; !next.done; next = showing.next()) yield () => ({ building: growing?.table.size ?? 0 });
  const { model, table, hasVariables, grounding, marks, display } = next.value;
  const notes = model.diagnostics.slice(0, MOST.notes);
  const lines = new Lines(notes.length > 0 ? session.knowledgeBase.text : "");
  return {
    level: yield* levelOf(session, source),
    ending: model.ending,
    size: table.size,
    rounds: table.rounds,
    mayBeInfinite: model.mayBeInfinite,
    canExtend: source.extensions < MOST_EXTENSIONS,
    pausedAt: model.currentRule && rulePlaceOf(model.currentRule),
    notes: notes.map((note) => ({ ...note, line: lines.locate(note.span.from).line })),
    hasVariables,
    hasAssumables: model.program.knowledgeBase.assumables.length > 0,
    grounding: grounding && {
      ...grounding,
      constants: grounding.constants.slice(0, MOST.constants).map((constant) => display.argument(constant)),
      count: grounding.constants.length,
    },
    query: marks && { marked: marks.count, hasAnswer: marks.hasAnswer, searchedAll: marks.searchedAll },
    chosen: model.chosen.length,
  };
}

/** Some lines of the tables. If the reasons take long, the lines are reported without them first. */
export function* page(
  session: Session,
  params: ModelSelection & { start: number; end: number; expanded: number | null },
): Job<ModelPage> {
  const shown = yield* shownModel(session, params.source);
  const range = stepRangeOf(shown.table, params.stepUnit, params.step);
  const start = Math.max(0, params.start);
  const listing = linesOf(
    yield* listingFor(shown, params),
    range,
    start,
    Math.min(params.end, start + MOST.lines),
  );
  const lengthOf = (number: number) => (number === params.expanded ? EXPANDED_LENGTH : ROW_LENGTH);
  const lines = listing.lines.map((line) =>
    typeof line === "number" ? rowOf(shown, line, lengthOf(line)) : line,
  );
  const result = { ...listing, step: stepOf(shown, range), start, lines };
  for (const rows of [result.step.added, lines]) {
    for (const [i, row] of rows.entries()) {
      if (!("number" in row)) continue;
      const finding = shownReason(shown, shown.table.atom(row.number));
      let next = finding.next();
      for (; !next.done; next = finding.next()) yield () => result;
      rows[i] = { ...row, because: bodyText(shown, next.value, lengthOf(row.number)) };
      yield () => result;
    }
  }
  return result;
}

/** The tables at a step, as a figure to export. */
export function* figure(
  session: Session,
  params: ModelSelection,
): Job<{ columns: string[]; rows: string[][]; note?: string }> {
  const shown = yield* shownModel(session, params.source);
  const range = stepRangeOf(shown.table, params.stepUnit, params.step);
  const { lines, atomCount } = linesOf(yield* listingFor(shown, params), range, 0, 2 * MOST.exported);
  const rows: string[][] = [];
  for (const number of lines.filter((line) => typeof line === "number").slice(0, MOST.exported)) {
    const { text, round, home } = rowOf(shown, number);
    const body = bodyText(shown, yield* shownReason(shown, shown.table.atom(number)));
    rows.push([
      text,
      String(params.source.choices ? number + 1 : round),
      `${text} ${body}`.trimEnd(),
      String(home.line),
    ]);
    yield;
  }
  const columns = ["Atom", params.source.choices ? "Step" : "Round", "Clause instance", "Line"];
  if (rows.length === atomCount) return { columns, rows };
  return {
    columns,
    rows,
    note: `The first ${rows.length.toLocaleString("en")} of ${atomCount.toLocaleString("en")} atoms.`,
  };
}

function listingFor(shown: ShownModel, { filter, onlyMarked }: ModelSelection): Task<Section[]> {
  return listingsOf(shown).get([filter.trim(), onlyMarked], () =>
    sectionsOf(shown, filter.trim(), onlyMarked),
  );
}

function stepOf(shown: ShownModel, range: StepRange): ModelStep & { added: AtomRow[] } {
  const { model, table } = shown;
  const { from, to } = range;
  const rowsFrom = (first: number, count: number) =>
    Array.from({ length: count }, (_, i) => rowOf(shown, first + i, ROW_LENGTH));
  const round = to === 0 ? 0 : table.roundOf(to - 1);
  // Whether C is written out depends on the whole model, so that it does not come and go while stepping.
  const all = table.size <= MOST.setAtoms ? rowsFrom(0, table.size).map(({ text }) => text) : undefined;
  return {
    ...range,
    round,
    added: rowsFrom(from, Math.min(to - from, MOST.added)),
    set: all && all.join().length <= MOST.setLength ? all.slice(0, to) : undefined,
    startsStratum: model.strataStarts.includes(round) && from === table.endOf(round - 1),
  };
}
