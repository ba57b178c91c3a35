import {
  array,
  boolean,
  integer,
  maxLength,
  minValue,
  nullable,
  number,
  picklist,
  pipe,
  string,
  tuple,
} from "valibot";
import type { Verdicts } from "../../teaching/debugging/wrong-answer";
import type { SearchSettings } from "../../logic/top-down/settings";
import { linkedValue, useLinkState } from "../link-state";
import { setQuery, setSettings } from "../problem";

const QUERY_TOOLS = ["wrong", "why-not", "loop"] as const;

/** The debugging tools. An open one takes the place of the views. */
export type Tool = (typeof QUERY_TOOLS)[number] | "diagnosis";

const queryTool = linkedValue("position", "debug.tool", nullable(picklist(QUERY_TOOLS)), null);

// Conflicts do not depend on the query, so their tool stays open while one is typed.
const diagnosing = linkedValue("options", "debug.diagnosis", boolean(), false);

/** The answer that is said to be wrong, as it is displayed; or null for the one that is shown. */
export const wrongAnswer = linkedValue("position", "debug.wrong", nullable(string()), null);

/** What the reader has said of atoms' truth in the intended interpretation. It outlives edits and queries. */
export const verdicts = linkedValue<Verdicts>(
  "options",
  "debug.verdicts",
  array(tuple([string(), boolean()])),
  [],
);

/** The answer that was expected, or null for the query itself. */
export const expectedAnswer = linkedValue("position", "debug.missing", nullable(string()), null);

/** The goals that the reader has chosen to look into, from the expected answer down. */
export const followedGoals = linkedValue(
  "position",
  "debug.leads",
  pipe(array(pipe(number(), integer(), minValue(0))), maxLength(500)),
  [],
);

/** The tool that is open, if one is. */
export function useTool(): Tool | undefined {
  const [tool, diagnosis] = [queryTool.useValue(), diagnosing.useValue()];
  return tool ?? (diagnosis ? "diagnosis" : undefined);
}

/** Whether a tool has the views' place. */
export function isToolOpen(): boolean {
  return queryTool.get() !== null || diagnosing.get();
}

/** Opens a tool in place of any other. */
export function openTool(tool: Tool): void {
  queryTool.set(tool === "diagnosis" ? null : tool);
  diagnosing.set(tool === "diagnosis");
}

/** Brings the views back. */
export function closeTool(): void {
  if (queryTool.get()) queryTool.set(null);
  if (diagnosing.get()) diagnosing.set(false);
}

// Whoever changes just the view means it to be seen. A link sets the view and the tool together.
useLinkState.subscribe(({ view, position, options }, before) => {
  if (view !== before.view && position === before.position && options === before.options) closeTool();
});

/** Asks why an answer is missing: this one, or else the query itself. */
export function askWhyNot(expected: string | null): void {
  expectedAnswer.set(expected);
  followedGoals.set([]);
  openTool("why-not");
}

/** Says that an answer is wrong: this one, or else the one that is shown. */
export function debugAnswer(instance: string | null): void {
  wrongAnswer.set(instance);
  openTool("wrong");
}

/** Makes a goal the query, and says that its answer is wrong. */
export function debugGoal(goal: string): void {
  setQuery(goal);
  debugAnswer(null);
}

/** Records, changes or, with undefined, withdraws what is said of an atom. */
export function setVerdict(key: string, isTrue: boolean | undefined): void {
  verdicts.set(withEntry(verdicts.get(), key, isTrue));
}

/** A list of pairs with one added, changed in its place or, with undefined, removed. */
export function withEntry<Value>(
  entries: readonly (readonly [string, Value])[],
  key: string,
  value: Value | undefined,
): (readonly [string, Value])[] {
  const at = entries.findIndex(([other]) => other === key);
  const changed = value === undefined ? [] : [[key, value] as const];
  return at < 0 ? [...entries, ...changed] : entries.toSpliced(at, 1, ...changed);
}

/** Changes the replies to askables. That sends the views back to their start, but an open tool stays open. */
export function setReplies(replies: SearchSettings["replies"]): void {
  const [tool, accused, expected] = [queryTool.get(), wrongAnswer.get(), expectedAnswer.get()];
  setSettings({ replies });
  if (!tool) return;
  queryTool.set(tool);
  wrongAnswer.set(accused);
  expectedAnswer.set(expected);
}
