import { truthAmongAtoms, type ClauseTruth } from "../../../logic/semantics/clause-truth";
import { isFalse, type GroundingRefusal } from "../../../logic/semantics/ground-program";
import { meaningOf, type Meaning } from "../../../logic/semantics/meaning";
import { windowOf, type RowRange, type RowWindow } from "../../../logic/semantics/row-window";
import { showRow, type TableRow } from "../../../logic/semantics/table-rows";
import { MAX_TABLE_ATOMS } from "../../../logic/semantics/truth-table";
import { displayOf } from "../../../logic/syntax/write/display";
import type { Task } from "../../../logic/task";
import { keepingLatest } from "../../recent";
import type { Job, Session } from "../../session";

/** Part of the table of interpretations. */
export interface TruthTableWindow {
  readonly kind: "table";
  readonly atoms: readonly string[];
  readonly interpretations: number;
  readonly models: number;
  /** How many ground instances the clauses have, if any has variables. */
  readonly instances: number | undefined;
  readonly window: RowWindow<TableRow>;
}

/** A knowledge base with too many atoms for a table. */
export interface TooManyAtoms {
  readonly kind: "too-many-atoms";
  readonly atoms: number;
  readonly limit: number;
}

/** One interpretation of the ground atoms. */
export interface ChosenInterpretation {
  readonly trueAtoms: readonly string[];
  /** The first atoms that match the filter. Where there is a table, all of them. */
  readonly atoms: RowWindow<{ readonly text: string; readonly isTrue: boolean }>;
  /** Its position among the table's rows, if it is one of those listed. */
  readonly position: number | undefined;
  readonly isMinimalModel: boolean;
  readonly falseClauses: number;
  readonly clauses: RowWindow<ClauseTruth>;
}

/** Which interpretation is meant: that with these true atoms, or with null the minimal model. */
interface InterpretationRef {
  readonly trueAtoms: readonly string[] | null;
  readonly modelsOnly: boolean;
  readonly filter: string;
}

type Named = Meaning & { readonly names: readonly string[] };

const MAX_SHOWN_ATOMS = 100;
const MAX_EXPORTED_ROWS = 10_000;

const namedMeaning = keepingLatest(function* (knowledgeBase): Task<Named | GroundingRefusal> {
  const meaning = yield* meaningOf(knowledgeBase);
  if (meaning.kind !== "meaning") return meaning;
  const display = displayOf(knowledgeBase);
  const names: string[] = [];
  for (const atom of meaning.program.atoms) if (names.push(display.query(atom)) % 256 === 0) yield;
  return { ...meaning, names };
});

/** A window of the table of interpretations, or why there is none. */
export function* table(
  session: Session,
  params: RowRange & { modelsOnly: boolean },
): Task<TruthTableWindow | TooManyAtoms | GroundingRefusal | { kind: "no-clauses" }> {
  const meaning = yield* namedMeaning(session.knowledgeBase);
  if (meaning.kind !== "meaning") return meaning;
  const { table, program, names } = meaning;
  if (names.length === 0) return { kind: "no-clauses" };
  if (!table) return { kind: "too-many-atoms", atoms: names.length, limit: MAX_TABLE_ATOMS };
  const { knowledgeBase } = session;
  const display = displayOf(knowledgeBase);
  const hasVariables = knowledgeBase.clauses.some(({ variables }) => variables.length > 0);
  return {
    kind: "table",
    atoms: names,
    interpretations: table.rowCount,
    models: table.models.length,
    instances: hasVariables ? program.instances.reduce((sum, { length }) => sum + length, 0) : undefined,
    window: windowOf(params.modelsOnly ? table.models.length : table.rowCount, params, (index) =>
      showRow(params.modelsOnly ? table.models[index]! : index, table, program, display),
    ),
  };
}

/** The first rows of the table, for a figure. */
export function* figure(session: Session, { modelsOnly }: { modelsOnly: boolean }): Job<TableRow[]> {
  const rows: TableRow[] = [];
  for (;;) {
    const part = yield* table(session, { modelsOnly, start: rows.length, end: MAX_EXPORTED_ROWS });
    if (part.kind !== "table" || part.window.rows.length === 0) return rows;
    for (const row of part.window.rows) rows.push(row);
    yield;
  }
}

/** The chosen interpretation, with the truth of a window of the clauses in it. */
export function* chosen(
  session: Session,
  params: InterpretationRef & RowRange,
): Job<ChosenInterpretation | undefined> {
  const meaning = yield* namedMeaning(session.knowledgeBase);
  if (meaning.kind !== "meaning") return undefined;
  const { table, program, names, consequences } = meaning;
  const wanted = params.trueAtoms && new Set(params.trueAtoms);
  const isTrue = (atom: number) => (wanted ? wanted.has(names[atom]!) : consequences.has(atom));
  const trueAtoms = [...names.keys()].filter(isTrue);
  const row = table?.rowOf(trueAtoms);
  const position = row !== undefined && params.modelsOnly ? table?.models.indexOf(row) : row;
  const listed = table ? [...names.keys()] : matching(meaning, params.filter);
  const { clauses } = session.knowledgeBase;
  const display = displayOf(session.knowledgeBase);
  return {
    trueAtoms: trueAtoms.map((atom) => names[atom]!),
    atoms: windowOf(listed.length, { start: 0, end: MAX_SHOWN_ATOMS }, (index) => ({
      text: names[listed[index]!]!,
      isTrue: isTrue(listed[index]!),
    })),
    position: position === -1 ? undefined : position,
    isMinimalModel:
      trueAtoms.length === consequences.size && trueAtoms.every((atom) => consequences.has(atom)),
    falseClauses: program.instances.filter((all) => all.some((clause) => isFalse(clause, isTrue))).length,
    clauses: windowOf(clauses.length, params, (id) =>
      truthAmongAtoms(clauses[id]!, program, isTrue, display),
    ),
  };
}

/** The atoms whose names hold a text, those of the minimal model first, so that flipping one moves none. */
function matching({ names, consequences }: Named, filter: string): number[] {
  const squeezed = (text: string) => text.replaceAll(/\s/g, "");
  const wanted = squeezed(filter);
  return [...names.keys()]
    .filter((atom) => wanted === "" || squeezed(names[atom]!).includes(wanted))
    .sort((one, other) => Number(consequences.has(other)) - Number(consequences.has(one)));
}
