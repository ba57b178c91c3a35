import { create } from "zustand";
import { DEFAULT_SETTINGS, type SearchSettings } from "../logic/top-down/settings";
import type { EngineInput } from "../worker/protocol";
import { forgetPosition } from "./link-state";
import { highlight } from "./views/highlights";

/** The text, the query and the settings. Everything that a view shows is computed from these. */
export const useProblem = create<EngineInput>(() => ({ text: "", query: "", settings: DEFAULT_SETTINGS }));

/** Counts the knowledge bases that have been opened. Undo does not reach back past a change in it. */
export const useOpenings = create<number>(() => 0);

/** Replaces the whole problem by another knowledge base's. */
export function openProblem(problem: EngineInput): void {
  highlight();
  useOpenings.setState((openings) => openings + 1);
  useProblem.setState(problem);
}

/** Edits the text. The editor follows, and can undo the change. */
export function setText(text: string): void {
  if (text !== useProblem.getState().text) useProblem.setState({ text });
}

/** Asks a query, or the same one again. It starts at its first derivation, shown whole. A new query has no input yet. */
export function setQuery(query: string): void {
  forgetPosition();
  if (query !== useProblem.getState().query)
    useProblem.setState(({ settings }) => ({
      query,
      settings: settings.input === undefined ? settings : { ...settings, input: undefined },
    }));
}

/** Changes some of the settings. Choices made under the old ones mean nothing under the new. */
export function setSettings(changes: Partial<SearchSettings>): void {
  forgetPosition();
  useProblem.setState(({ settings }) => ({ settings: { ...settings, ...changes } }));
}
