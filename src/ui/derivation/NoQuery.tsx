import { useProblem } from "../../state/problem";
import { useAnswers } from "../../state/views/answers";
import { EmptyState } from "../layout/EmptyState";

/** What a view of the search shows while there is no search to show. */
export function NoQuery({ loading }: { loading: boolean }) {
  const blank = useProblem(({ query }) => query.trim() === "");
  const failed = useAnswers(
    ({ data, stale, fault }) => fault !== undefined || (!stale && data?.kind === "search"),
  );
  if (loading) return <p className="splash">Searching…</p>;
  if (failed && !blank)
    return (
      <EmptyState title="This view has no result">The fault is in Hornbook, not in your query.</EmptyState>
    );
  return (
    <EmptyState title={blank ? "Ask a query" : "The query cannot be read yet"}>
      Type an atom into the query box, or run a query from the editor.
    </EmptyState>
  );
}
