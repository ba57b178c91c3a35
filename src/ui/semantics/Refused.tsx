import { counted } from "../../logic/counted";
import type { GroundingRefusal } from "../../logic/semantics/ground-program";
import { runAgain } from "../../state/engine";
import { setView } from "../../state/link-state";
import { goTo } from "../../state/views/highlights";
import { Button } from "../controls/Button";
import { EmptyState } from "../layout/EmptyState";
import { Prose } from "../text/Prose";
import { lineHighlighter } from "./LineLink";
import { explainObstacle } from "./wording";

/** The move that is open when the interpretations cannot be listed. */
export function OpenModel() {
  return <Button onClick={() => setView("model")}>Open the minimal model</Button>;
}

/** Says why the interpretations of this knowledge base cannot be listed, and what to do instead. */
export function Refused({ refusal }: { refusal: GroundingRefusal }) {
  if (refusal.kind === "too-large")
    return (
      <EmptyState title="Too many ground instances" actions={<OpenModel />}>
        Over its {counted(refusal.constants, "constant")}, this {refusal.what} has too many ground instances
        to go through. The minimal model holds just the atoms that are true in every model.
      </EmptyState>
    );
  const { place } = refusal.obstacle;
  const { title, reason } = explainObstacle(refusal.obstacle);
  const toClause = place && (
    <Button {...lineHighlighter(place.span)} onClick={() => goTo(place.span)}>
      Go to line {place.line}
    </Button>
  );
  return (
    <EmptyState
      title={title}
      actions={
        <>
          {toClause}
          <OpenModel />
        </>
      }
    >
      {!place && "In the query, "}
      <Prose text={reason} />
    </EmptyState>
  );
}

/** What stands in for a result that has not come: nothing yet, or the worker's fault. */
export function PendingResult({ fault }: { fault: string | undefined }) {
  if (!fault) return null;
  return (
    <EmptyState title="This could not be worked out" actions={<Button onClick={runAgain}>Try again</Button>}>
      {fault}
    </EmptyState>
  );
}
