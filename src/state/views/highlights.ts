import { useEffect } from "react";
import { create } from "zustand";
import { useShallow } from "zustand/react/shallow";
import type { Span } from "../../logic/diagnostic";

/** How the views and the editor point at each other. Spans refer to the knowledge base's text. */
interface Highlights {
  /** The clauses of whatever is hovered or focused in a view. They are lit instead of the clause in use. */
  readonly hovered: readonly Span[];
  /** The clause that the open view's current step uses. */
  readonly inUse: Span | undefined;
  /** The latest request to go to a place in the editor. Each request is a new object. */
  readonly destination: Span | undefined;
  /** Where the editor's cursor is, while the editor has the focus. */
  readonly cursor: number | undefined;
}

export const useHighlights = create<Highlights>(() => ({
  hovered: [],
  inUse: undefined,
  destination: undefined,
  cursor: undefined,
}));

/** Lights clauses in the editor, or with no arguments stops doing so. */
export function highlight(...spans: (Span | undefined)[]): void {
  useHighlights.setState({ hovered: spans.filter((span) => span !== undefined) });
}

/** Scrolls the editor to a clause and puts the cursor there. */
export function goTo({ from, to }: Span): void {
  useHighlights.setState({ destination: { from, to } });
}

/** Keeps a clause lit as the one in use, for as long as the calling view is shown. */
export function useClauseInUse(span: Span | undefined): void {
  const [from, to] = [span?.from, span?.to];
  useEffect(() => {
    if (from === undefined || to === undefined) return undefined;
    useHighlights.setState({ inUse: { from, to } });
    return () => useHighlights.setState({ inUse: undefined });
  }, [from, to]);
}

/** Whether the editor's cursor is in a clause. */
export function isUnderCursor(span: Span | undefined, cursor: number | undefined): boolean {
  return span !== undefined && cursor !== undefined && span.from <= cursor && cursor <= span.to;
}

/** The ids of those uses of clauses that the editor's cursor is in. The caller is drawn again only if these change. */
export function useIdsUnderCursor(
  uses: readonly { id: number; place?: Span | undefined }[],
): ReadonlySet<number> {
  return useHighlights(
    useShallow(({ cursor }) => {
      const ids = new Set<number>();
      if (cursor !== undefined)
        for (const { id, place } of uses) if (isUnderCursor(place, cursor)) ids.add(id);
      return ids;
    }),
  );
}
