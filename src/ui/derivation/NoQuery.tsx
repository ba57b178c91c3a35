import { useProblem } from "../../state/problem";
import { EmptyState } from "../layout/EmptyState";

/** What a view of the search shows while there is no search to show. */
export function NoQuery({ loading }: { loading: boolean }) {
  const blank = useProblem(({ query }) => query.trim() === "");
  if (loading) return <EmptyState title="Searching…" />;
  return (
    <EmptyState title={blank ? "Ask a query" : "The query cannot be read yet"}>
      Type an atom into the query box, or run a query from the editor.
    </EmptyState>
  );
}
