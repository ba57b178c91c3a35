import { useSyncExternalStore } from "react";
import { EMBEDDED, useDisplay } from "../../state/page/display";
import { useDocuments } from "../../state/documents/documents";

/**
 * How the editor and the views share the page: side by side, one at a time, the editor above the views, or
 * the editor as a strip that holds only the clause in use.
 */
export type Layout = "columns" | "turns" | "stacked" | "strip";

const NARROW = matchMedia("(width < 52rem)");

function subscribe(onChange: () => void): () => void {
  NARROW.addEventListener("change", onChange);
  return () => NARROW.removeEventListener("change", onChange);
}

/** The layout that suits the screen and what the reader is doing. */
export function useLayout(): Layout {
  const narrow = useSyncExternalStore(subscribe, () => NARROW.matches);
  const { presenting, unfolded } = useDisplay();
  const lesson = useDocuments(({ open }) => open?.lesson);
  if (presenting) return unfolded ? "columns" : "strip";
  if (!narrow) return "columns";
  return EMBEDDED && lesson === undefined ? "stacked" : "turns";
}
