import type { Model, ModelEnding } from "../../logic/bottom-up/model";
import { MOST_EXTENSIONS } from "../../logic/bottom-up/model-limits";
import type { Diagnostic } from "../../logic/diagnostic";
import { Lines } from "../../logic/syntax/lines";
import type { Task } from "../../logic/task";
import { isAtom } from "../../logic/terms/term";
import { numberOfAtom } from "../../teaching/model/proof";
import {
  bodyText,
  rowOf,
  rulePlaceOf,
  shownReason,
  type AtomKey,
  type AtomRow,
  type RulePlace,
} from "../../teaching/model/rows";
import {
  stepRangeOf,
  type ShownModel,
  type StepRange,
  type StepUnit,
} from "../../teaching/model/shown-model";
import {
  firstSections,
  rowsOf,
  sectionsOf,
  tableOf,
  type ModelTable,
  type Section,
  type TableRow,
} from "../../teaching/model/tables";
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

/** Which tables of which model. */
export interface TablesRequest extends Pick<ModelSelection, "source" | "filter" | "onlyMarked"> {
  readonly mostRows: number;
}

/** An atom with the clause instance that added it. */
export interface ExplainedAtom extends AtomRow {
  /** The rest of the instance, as `← b ∧ c`. It is empty for a fact. */
  readonly because: string;
  /** The numbers of the atoms in its body. */
  readonly premises: readonly number[];
}

/** A step, and what it adds. */
export interface ModelStep extends StepRange {
  readonly round: number;
  /** The first few atoms that it adds. */
  readonly added: readonly string[];
  /** All of C, while a small model is built one atom at a time. */
  readonly set: readonly string[] | undefined;
  readonly startsStratum: boolean;
  /** How many rows each table has before the step, and after it. */
  readonly counts: readonly { readonly before: number; readonly after: number }[];
  /** The atom that the reader has chosen, or else the only one that the step adds. */
  readonly subject: (ExplainedAtom & { readonly isChosen: boolean }) | undefined;
}

const MOST = {
  notes: 20,
  constants: 12,
  added: 4,
  rows: 256,
  exported: 10_000,
  setAtoms: 24,
  setLength: 360,
};
/** Characters of an atom in a sentence, and once the reader has chosen it. */
const [BRIEF_LENGTH, CHOSEN_LENGTH] = [120, 5000];

const recentSections = oncePer<ShownModel, Recent<Section[]>>(() => new Recent(1));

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

/** The first tables of a model, and how many others there are. They are the same at every step. */
export function* tables(
  session: Session,
  request: TablesRequest,
): Job<{ tables: ModelTable[]; others: number; atomCount: number }> {
  const shown = yield* shownModel(session, request.source);
  const sections = yield* sectionsFor(shown, request);
  const first: ModelTable[] = [];
  for (const section of firstSections(sections, request.mostRows)) first.push(yield* tableOf(shown, section));
  const atomCount = sections.reduce((sum, { atoms }) => sum + atoms.length, 0);
  return { tables: first, others: sections.length - first.length, atomCount };
}

/** Some rows of a long table. */
export function* rows(
  session: Session,
  request: TablesRequest & { table: number; start: number; end: number },
): Job<{ start: number; rows: TableRow[] }> {
  const { start, end } = request;
  const shown = yield* shownModel(session, request.source);
  const section = (yield* sectionsFor(shown, request))[request.table];
  return {
    start,
    rows: section ? yield* rowsOf(shown, section, start, Math.min(end, start + MOST.rows)) : [],
  };
}

/** The transport's step. If its subject takes long to explain, it is reported without that first. */
export function* step(
  session: Session,
  request: ModelSelection & TablesRequest & { atom: AtomKey | null },
): Job<ModelStep> {
  const shown = yield* shownModel(session, request.source);
  const { model, table } = shown;
  const range = stepRangeOf(table, request.stepUnit, request.step);
  const { from, to } = range;
  const textsFrom = (first: number, count: number) =>
    Array.from({ length: count }, (_, i) => rowOf(shown, first + i, BRIEF_LENGTH).text);
  const round = to === 0 ? 0 : table.roundOf(to - 1);
  // Whether C is written out depends on the whole model, so that it does not come and go while stepping.
  const all =
    request.stepUnit === "atom" && table.size <= MOST.setAtoms ? textsFrom(0, table.size) : undefined;
  const sections = firstSections(yield* sectionsFor(shown, request), request.mostRows);
  const result = {
    ...range,
    round,
    added: textsFrom(from, Math.min(to - from, MOST.added)),
    set: all && all.join().length <= MOST.setLength ? all.slice(0, to) : undefined,
    startsStratum: model.strataStarts.includes(round) && from === table.endOf(round - 1),
    counts: sections.map(({ atoms }) => ({ before: atoms.countBelow(from), after: atoms.countBelow(to) })),
    subject: undefined,
  };

  const chosen = numberOfAtom(shown, request.atom, range);
  const isChosen = chosen !== undefined;
  if (!isChosen && to - from !== 1) return result;
  const explaining = explain(shown, chosen ?? from, isChosen ? CHOSEN_LENGTH : BRIEF_LENGTH);
  let next = explaining.next();
  for (; !next.done; next = explaining.next()) yield () => result;
  return { ...result, subject: { ...next.value, isChosen } };
}

/** The tables at a step, as a figure to export. */
export function* figure(
  session: Session,
  params: ModelSelection,
): Job<{ columns: string[]; rows: string[][]; note?: string }> {
  const shown = yield* shownModel(session, params.source);
  const { to } = stepRangeOf(shown.table, params.stepUnit, params.step);
  const written: string[][] = [];
  let atomCount = 0;
  for (const { atoms } of yield* sectionsFor(shown, params)) {
    const count = atoms.countBelow(to);
    atomCount += count;
    for (let index = 0; index < count && written.length < MOST.exported; index++) {
      const { number, text, round, place, because } = yield* explain(shown, atoms.get(index));
      const when = params.source.choices ? number + 1 : round;
      written.push([text, String(when), `${text} ${because}`.trimEnd(), String(place.line)]);
      yield;
    }
  }
  const columns = ["Atom", params.source.choices ? "Step" : "Round", "Clause instance", "Line"];
  const note = `The first ${written.length.toLocaleString("en")} of ${atomCount.toLocaleString("en")} atoms.`;
  return { columns, rows: written, ...(written.length < atomCount && { note }) };
}

function sectionsFor(
  shown: ShownModel,
  { filter, onlyMarked }: Pick<ModelSelection, "filter" | "onlyMarked">,
): Task<Section[]> {
  return recentSections(shown).get([filter.trim(), onlyMarked], () =>
    sectionsOf(shown, filter.trim(), onlyMarked),
  );
}

function* explain(shown: ShownModel, number: number, maxLength?: number): Task<ExplainedAtom> {
  const reason = yield* shownReason(shown, shown.table.atom(number));
  const premises = (reason?.premises ?? []).flatMap(({ term, kind }) =>
    kind === "atom" && isAtom(term) ? (shown.table.find(term) ?? []) : [],
  );
  return { ...rowOf(shown, number, maxLength), because: bodyText(shown, reason, maxLength), premises };
}
