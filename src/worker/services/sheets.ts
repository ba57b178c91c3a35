// Any answer may use the library, and a class must not be marked twice for want of it.
import "../../logic/builtins/library/install";
import { markHandIn, type Report } from "../../teaching/hand-ins/class";
import { handInsAmong, type GivenFile } from "../../teaching/hand-ins/collect";
import { checkSheet, publish } from "../../teaching/marking/publish";
import { readSheet } from "../../teaching/sheets/read";
import type { SheetProblem } from "../../teaching/sheets/sheet";
import type { Job, Session } from "../session";

/** A sheet's problems and, unless one of them is an error, its students' copy. */
export function* published(
  _session: Session,
  source: string,
): Job<{ problems: readonly SheetProblem[]; copy: string | undefined }> {
  const checked = yield* checkSheet(readSheet(source));
  return { problems: checked.problems, copy: checked.hasErrors ? undefined : publish(checked) };
}

/** The reports that are new since the last message. The first of them is number `from` of `total`. */
export interface Batch {
  readonly from: number;
  readonly reports: readonly Report[];
  readonly total: number;
  /** The sheet's first error, if that kept anything from being marked. */
  readonly error?: SheetProblem | undefined;
}

/** Marks a class. */
export function* markClass(
  _session: Session,
  { source, files }: { source: string; files: readonly GivenFile[] },
): Job<Batch> {
  const checked = yield* checkSheet(readSheet(source));
  if (checked.hasErrors)
    return {
      from: 0,
      reports: [],
      total: 0,
      error: checked.problems.find(({ severity }) => severity === "error"),
    };
  const handIns = yield* handInsAmong(files);
  let [from, reports] = [0, [] as Report[]];
  const takeBatch = () => {
    const batch = { from, reports, total: handIns.length };
    [from, reports] = [from + reports.length, []];
    return batch;
  };
  for (const handIn of handIns) {
    const marking = markHandIn(checked, handIn);
    let next = marking.next();
    for (; !next.done; next = marking.next()) yield takeBatch;
    reports.push(next.value);
  }
  return takeBatch();
}
