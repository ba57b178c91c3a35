import { useMemo } from "react";
import { safeParse, type GenericSchema } from "valibot";
import { create } from "zustand";

export type View = "derivation" | "search" | "model" | "semantics" | "unify";

/** What a link restores besides the problem. Values are JSON, checked by whoever reads them. */
export interface LinkState {
  readonly view: View;
  /** Where the reader is within this query's results: the answer, the step, choices made by hand. */
  readonly position: Readonly<Record<string, unknown>>;
  /** What outlives a change of query: switches, filters, the terms to unify. */
  readonly options: Readonly<Record<string, unknown>>;
}

/** The open view, and the state of every view. */
export const useLinkState = create<LinkState>(() => ({ view: "derivation", position: {}, options: {} }));

/** Opens a view. */
export function setView(view: View): void {
  useLinkState.setState({ view });
}

/** Sends every view back to where a new query starts. */
export function forgetPosition(): void {
  useLinkState.setState({ position: {} });
}

/** One piece of a view's state that links restore. */
export interface LinkedValue<Value> {
  readonly useValue: () => Value;
  readonly get: () => Value;
  readonly set: (value: Value) => void;
}

/**
 * Declares a value that travels in links. Its key and its schema are part of the link format.
 * A link may hold anything, so whatever does not fit the schema reads as the initial value.
 */
export function linkedValue<Value>(
  part: "position" | "options",
  key: string,
  schema: GenericSchema<unknown, Value>,
  initial: NoInfer<Value>,
): LinkedValue<Value> {
  const read = (stored: unknown) => {
    if (stored === undefined) return initial;
    const parsed = safeParse(schema, stored);
    return parsed.success ? parsed.output : initial;
  };
  return {
    useValue: function useValue() {
      const stored = useLinkState((linked) => linked[part][key]);
      return useMemo(() => read(stored), [stored]);
    },
    get: () => read(useLinkState.getState()[part][key]),
    set: (value) =>
      useLinkState.setState((linked) => ({
        [part]: { ...linked[part], [key]: value === initial ? undefined : value },
      })),
  };
}
