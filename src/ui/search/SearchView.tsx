import { ArrowLeft } from "lucide-react";
import { useState } from "react";
import type { TreeSnapshot } from "../../teaching/search-tree/snapshot";
import { startChoosing } from "../../state/views/choosing";
import { useProblem } from "../../state/problem";
import { goToMove, pickedNode, showSearch } from "../../state/views/search";
import { NoQuery } from "../derivation/NoQuery";
import { Button } from "../controls/Button";
import { EmptyState } from "../layout/EmptyState";
import { Panes } from "../layout/Panes";
import { Prose } from "../text/Prose";
import { TermText } from "../text/TermText";
import { Toolbar } from "../layout/Toolbar";
import { Transport } from "../controls/transport/Transport";
import { View } from "../layout/View";
import { moveSentence } from "./tree-at-step";
import styles from "./Search.module.css";
import { SearchTreePane } from "./SearchTreePane";
import { MOST_MOVES, useSearchTree } from "./use-search-tree";
import { NodeDetails } from "./NodeDetails";

/** What there is to say about the search once the transport is at the last move that is known. */
function closingWords({ state, moves }: TreeSnapshot): string {
  if (state === "stalled") return "Its next step does not end in reasonable time.";
  if (state === "ended") return "The search ends here.";
  return moves.length >= MOST_MOVES ? "The search goes on, but the picture stops here." : "";
}

/** The SLD tree of the query, and the search through it. */
export function SearchView() {
  const problem = useProblem();
  // Stepping back must not shorten the slider under the reader's hand.
  const [furthest, setFurthest] = useState({ problem, step: 0 });
  const reach = furthest.problem === problem ? furthest.step : 0;
  const { data, stale, running, wanted, chart, step, moment } = useSearchTree(reach);
  const picked = pickedNode.useValue();
  const move = (to: number) => {
    setFurthest({ problem, step: Math.max(reach, to) });
    goToMove(to);
  };
  const length = chart && Math.max(0, chart.moves.length - 1);
  const growing = chart?.state === "going" && chart.moves.length < MOST_MOVES;
  const sentence =
    chart &&
    moment &&
    [moveSentence(chart, step, moment), step === length && closingWords(chart)].filter(Boolean).join(" ");
  const inside = data?.kind === "snapshot" ? data.inside : [];
  const deepening = problem.settings.strategy === "iterative-deepening" && inside.length === 0;
  const id = picked !== null && moment?.byId.has(picked) ? picked : chart?.moves[step]?.id;
  return (
    <View>
      {inside.length > 0 && (
        <Toolbar>
          <Button
            size="small"
            icon={<ArrowLeft />}
            onClick={() => showSearch(wanted.inside.slice(0, inside.length - 1))}
          >
            Back out
          </Button>
          <span>
            The inner search of <TermText text={inside.at(-1)!} />
          </span>
        </Toolbar>
      )}
      {data?.kind === "refused" && <EmptyState title="This search cannot be run">{data.reason}</EmptyState>}
      {data?.kind !== "refused" && !chart && <NoQuery loading={running} />}
      {chart && moment && id !== undefined && (
        <>
          <Panes weights={[2.3, 1]}>
            <SearchTreePane chart={chart} moment={moment} wanted={wanted} step={step} stale={stale} />
            <NodeDetails wanted={wanted} round={moment.round} id={id} frontier={moment.frontier} />
          </Panes>
          <p className={styles.caption}>
            {deepening && <strong>Bound {chart.bounds[moment.round]}. </strong>}
            <Prose text={sentence ?? ""} />
          </p>
        </>
      )}
      <Transport
        step={step}
        length={length}
        growing={growing}
        disabled={!chart}
        onStep={move}
        onEnd={() => move(growing ? 2 * (length ?? 0) : (length ?? 0))}
        description={sentence?.replaceAll("`", "")}
      >
        <Button disabled={!chart} onClick={() => startChoosing()}>
          Let me choose
        </Button>
      </Transport>
    </View>
  );
}
