import { useSyncExternalStore } from "react";
import { useDocuments } from "../../state/documents/documents";
import { EMBEDDED, useDisplay } from "../../state/page/display";

/**
 * How the editor and the views share the page: side by side, one at a time, the editor above the views, or
 * the views alone, under the caption of a lesson.
 */
export type Layout = "columns" | "turns" | "stacked" | "views";

const NARROW = matchMedia("(width < 52rem)");

function subscribe(onChange: () => void): () => void {
  NARROW.addEventListener("change", onChange);
  return () => NARROW.removeEventListener("change", onChange);
}

/** The layout that suits the screen and what the reader is doing. */
export function useLayout(): Layout {
  const narrow = useSyncExternalStore(subscribe, () => NARROW.matches);
  const presenting = useDisplay((display) => display.presenting);
  const withEditor = useDisplay((display) => display.withEditor);
  const lesson = useDocuments(({ open }) => open?.lesson);
  if (presenting) return withEditor ? "columns" : "views";
  if (!narrow) return "columns";
  return EMBEDDED && lesson === undefined ? "stacked" : "turns";
}
