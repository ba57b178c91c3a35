import { ArrowLeft } from "lucide-react";
import { useState } from "react";
import { useShownProblem } from "../../state/view-updates";
import { startChoosing } from "../../state/views/choosing";
import { goToMove, pickedNode, showSearch } from "../../state/views/search";
import type { TreeSnapshot } from "../../teaching/search-tree/snapshot";
import { Button } from "../controls/Button";
import { Transport } from "../controls/transport/Transport";
import { NoQuery } from "../derivation/NoQuery";
import { EmptyState } from "../layout/EmptyState";
import { Panes } from "../layout/Panes";
import { Toolbar } from "../layout/Toolbar";
import { View } from "../layout/View";
import { Prose } from "../text/Prose";
import { TermText } from "../text/TermText";
import { NodeDetails } from "./NodeDetails";
import { SearchTreePane } from "./SearchTreePane";
import { moveSentence } from "./tree-at-step";
import { MOST_MOVES, useSearchTree } from "./use-search-tree";

/** What there is to say about the search once the transport is at the last move that is known. */
function closingWords({ state, moves }: TreeSnapshot): string {
  if (state === "stalled") return "Its next step does not end in reasonable time.";
  if (state === "ended") return "The search ends here.";
  return moves.length >= MOST_MOVES ? "The search goes on, but the picture stops here." : "";
}

/** The SLD tree of the query, and the search through it. */
export function SearchView() {
  const problem = useShownProblem();
  // Stepping back must not shorten the slider under the reader's hand.
  const [furthest, setFurthest] = useState({ problem, step: 0 });
  const reach = furthest.problem === problem ? furthest.step : 0;
  const { data, stale, running, request, snapshot, step, tree } = useSearchTree(reach);
  const picked = pickedNode.useValue();
  const move = (to: number) => {
    setFurthest({ problem, step: Math.max(reach, to) });
    goToMove(to);
  };
  const length = snapshot && Math.max(0, snapshot.moves.length - 1);
  const growing = snapshot?.state === "going" && snapshot.moves.length < MOST_MOVES;
  const sentence =
    snapshot &&
    tree &&
    [moveSentence(snapshot, step, tree), step === length && closingWords(snapshot)].filter(Boolean).join(" ");
  const inside = data?.kind === "snapshot" ? data.inside : [];
  const deepening = problem.settings.strategy === "iterative-deepening" && inside.length === 0;
  const id = picked !== null && tree?.byId.has(picked) ? picked : snapshot?.moves[step]?.id;
  return (
    <View>
      {inside.length > 0 && (
        <Toolbar>
          <Button
            size="small"
            icon={<ArrowLeft />}
            onClick={() => showSearch(request.inside.slice(0, inside.length - 1))}
          >
            Back out
          </Button>
          <span>
            The inner search of <TermText text={inside.at(-1)!} />
          </span>
        </Toolbar>
      )}
      {data?.kind === "refused" && <EmptyState title="This search cannot be run">{data.reason}</EmptyState>}
      {data?.kind !== "refused" && !snapshot && <NoQuery loading={running} />}
      {snapshot && tree && id !== undefined && (
        <Panes weights={[7, 3]}>
          <SearchTreePane snapshot={snapshot} tree={tree} request={request} step={step} stale={stale} />
          <NodeDetails request={request} round={tree.round} id={id} frontier={tree.frontier}>
            {picked === null && (
              <p>
                {deepening && <strong>Bound {snapshot.bounds[tree.round]}. </strong>}
                <Prose text={sentence ?? ""} />
              </p>
            )}
          </NodeDetails>
        </Panes>
      )}
      <Transport
        step={step}
        length={length}
        growing={growing}
        disabled={!snapshot}
        onStep={move}
        onEnd={() => move(growing ? 2 * (length ?? 0) : (length ?? 0))}
        description={sentence?.replaceAll("`", "")}
      >
        <Button disabled={!snapshot} onClick={() => startChoosing()}>
          Let me choose
        </Button>
      </Transport>
    </View>
  );
}
