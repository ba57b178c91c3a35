import { is, object, optional, string } from "valibot";
import type { Entry } from "../../sharing/stored";
import { EMBEDDED } from "../page/display";

const historySchema = object({ open: string(), origin: optional(string()) });

function historyState() {
  const state: unknown = history.state;
  return is(historySchema, state) ? state : undefined;
}

/** The page's address with another fragment, or with none. */
export function addressWith(fragment: string): string {
  return location.href.split("#", 1)[0] + fragment;
}

/** The id of the knowledge base that this step of the tab's history stands for. A link just followed has none. */
export function addressedId(): string | undefined {
  return historyState()?.open;
}

/** The lesson or link that this step's knowledge base began as. Back opens it afresh if it was never stored. */
export function addressedOrigin(): string | undefined {
  return historyState()?.origin;
}

/** Shows a fragment in the address bar, and notes which knowledge base a reload or Back should return to. */
export function setAddress(id: string, fragment = ""): void {
  if (EMBEDDED || (addressedId() === id && location.hash === fragment)) return;
  history.replaceState({ open: id, origin: addressedOrigin() }, "", addressWith(fragment));
}

/** Gives a knowledge base a step in the tab's history, unless a link, Back or Forward has just made that step. */
export function moveAddress(left: Entry | undefined, { id, origin }: Entry, fragment: string): void {
  if (EMBEDDED) return;
  const isNewStep = left !== undefined && left.id !== id && addressedId() === left.id;
  history[isNewStep ? "pushState" : "replaceState"]({ open: id, origin }, "", addressWith(fragment));
}

/** Takes away a link that a knowledge base has moved on from, but not a link that is about to be opened. */
export function outdateAddress(id: string): void {
  if (addressedId() === id) setAddress(id);
}
