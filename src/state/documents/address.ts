import { is, object, string } from "valibot";
import { EMBEDDED } from "../page/display";

const historySchema = object({ open: string() });

/** The page's address with another fragment, or with none. */
export function addressWith(fragment: string): string {
  return location.href.split("#", 1)[0] + fragment;
}

/** The id of the knowledge base that this step of the tab's history stands for. A link just followed has none. */
export function addressedId(): string | undefined {
  const state: unknown = history.state;
  return is(historySchema, state) ? state.open : undefined;
}

/** Shows a fragment in the address bar, and notes which knowledge base a reload or Back should return to. */
export function setAddress(id: string, fragment = ""): void {
  if (EMBEDDED || (addressedId() === id && location.hash === fragment)) return;
  history.replaceState({ open: id }, "", addressWith(fragment));
}

/** Takes away a link that a knowledge base has moved on from, but not a link that is about to be opened. */
export function outdateAddress(id: string): void {
  if (addressedId() === id) setAddress(id);
}
