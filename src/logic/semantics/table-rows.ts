// The truth table as a view lists it.
import type { Span } from "../diagnostic";
import type { Display } from "../syntax/write/display";
import { writeGround } from "./clause-truth";
import type { GroundProgram } from "./ground-program";
import type { TruthTable } from "./truth-table";

/** One interpretation. It is a model unless it falsifies a clause. */
export interface TableRow {
  /** Its place among all the interpretations, from 1. */
  readonly number: number;
  readonly values: readonly boolean[];
  readonly isMinimalModel: boolean;
  readonly falsified: { readonly text: string; readonly line: number; readonly span: Span } | undefined;
}

/** A row of the table, with the first ground clause that it falsifies. */
export function showRow(row: number, table: TruthTable, program: GroundProgram, display: Display): TableRow {
  const clause = table.falsifiedIn(row);
  return {
    number: row + 1,
    values: program.atoms.map((_, atom) => table.isTrue(row, atom)),
    isMinimalModel: row === table.models[0],
    falsified: clause && {
      text: writeGround(clause, program, display),
      line: clause.source.line,
      span: clause.source.span,
    },
  };
}
