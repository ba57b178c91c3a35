// Offers an undo whenever something that a student made in the views is replaced. The editor has its own.
import type { Place } from "../../sharing/snapshot";
import { useLinkState } from "../link-state";
import { dismiss, notify } from "../page/notices";
import { useOpenings, useProblem } from "../problem";
import { currentPlace, useDocuments } from "./documents";
import { isLoading, keepAsOwn } from "./saving";
import { StudentWork } from "./student-work";

const TOPIC = "undo";
const LIST = new Intl.ListFormat("en-GB");

let work = new StudentWork();
let changing = false;

/** Starts watching. Steps made by hand need no call below: any change of query or strategy can drop them. */
export function watchWork(): void {
  useOpenings.subscribe(() => {
    dismiss(TOPIC);
    work = new StudentWork();
    if (!useDocuments.getState().open?.own) work.markGiven(currentPlace());
  });
  useLinkState.subscribe((_now, before) => {
    if (changing || isLoading()) return;
    const after = currentPlace();
    protectWork({ ...after, ...before }, after, "steps");
  });
}

/** Makes a change that removes some of the student's work. */
export function withUndo(change: () => void): void {
  const before = currentPlace();
  changing = true;
  try {
    change();
  } finally {
    changing = false;
  }
  protectWork(before, currentPlace(), "all");
}

/** Makes a change that puts an example in the views, perhaps over the student's work. */
export function showExample(change: () => void): void {
  const before = currentPlace();
  withUndo(() => {
    change();
    work.markGiven(currentPlace(), before);
  });
}

/** Notes that what a place holds is a lesson's, so that nothing is lost by leaving it. */
export function markGiven(place: Place): void {
  work.markGiven(place);
}

/** Keeps the knowledge base if a change has made work in it, and offers an undo if the change has lost any. */
function protectWork(before: Place, after: Place, among: "steps" | "all"): void {
  if (!useDocuments.getState().open?.own && work.isLasting(after)) keepAsOwn();
  const lost = work.lost(before, after, among);
  if (lost.length === 0) return;
  notify({
    topic: TOPIC,
    tone: "info",
    title: `That changed ${LIST.format(lost)}.`,
    actions: [{ label: "Undo", run: () => withUndo(() => restore(before, after)) }],
  });
}

/** Goes back to a place, and keeps the later changes to options that have nothing to do with it. */
function restore({ query, settings, view, position, options }: Place, after: Place): void {
  const changed = Object.keys({ ...options, ...after.options }).filter(
    (key) => options[key] !== after.options[key],
  );
  const restored = Object.fromEntries(changed.map((key) => [key, options[key]]));
  useProblem.setState({ query, settings });
  useLinkState.setState((now) => ({ view, position, options: { ...now.options, ...restored } }));
}
