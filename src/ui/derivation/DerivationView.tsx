import { ArrowLeft } from "lucide-react";
import { LIMITS } from "../../logic/limits";
import { useDisplay } from "../../state/page/display";
import { startChoosing, stopChoosing, useChoosing } from "../../state/views/choosing";
import {
  comparing,
  goToStep,
  leaveInnerSearch,
  openLibrary,
  pickSibling,
  setLibraryOpen,
} from "../../state/views/derivation";
import { useClauseInUse } from "../../state/views/highlights";
import type { DerivationRef } from "../../teaching/derivation/target";
import { Button } from "../controls/Button";
import { Switch } from "../controls/Switch";
import { Transport } from "../controls/transport/Transport";
import { Boundary } from "../layout/Boundary";
import { deferred } from "../layout/deferred";
import { Panes } from "../layout/Panes";
import { Toolbar } from "../layout/Toolbar";
import { View } from "../layout/View";
import { TermText } from "../text/TermText";
import { AnswerClauses } from "./lines/AnswerClauses";
import { useNeighbours } from "./neighbours";
import { NoQuery } from "./NoQuery";
import { ProofTree } from "./ProofTree";
import { useDerivation } from "./use-derivation";
import { positionOf, stepSentence } from "./wording";

const DatabasePane = deferred(async () => (await import("./DatabasePane")).DatabasePane);
const CompareView = deferred(async () => (await import("../meta/CompareView")).CompareView);

/** The Derivation tab: one derivation, or on request a comparison of interpreters. */
export function DerivationView() {
  return comparing.useValue() ? <CompareView /> : <OneDerivation />;
}

/** The answer clauses and the proof tree of one derivation, under one transport. */
function OneDerivation() {
  const derivation = useDerivation();
  const { outline, step, selected, listing, rows, loading, moveTo } = derivation;
  const library = openLibrary.useValue();
  const choosing = useChoosing();
  const row = rows.get(step);
  useClauseInUse(rows.get(selected)?.step?.place);
  const inside = outline?.inside ?? [];
  const hasParseTree = outline?.hasParseTree && !outline.base;
  const presenting = useDisplay((display) => display.presenting);
  const [previous, next] = useNeighbours(presenting && !choosing ? outline : undefined);
  const showEndOf = (other: DerivationRef) => {
    pickSibling(other);
    goToStep(LIMITS.treeNodes);
  };
  return (
    <View>
      {(inside.length > 0 || library || outline?.tooLongForBase) && (
        <Toolbar>
          {inside.length > 0 && (
            <>
              <Button size="small" icon={<ArrowLeft />} onClick={() => leaveInnerSearch(inside.length)}>
                Back out
              </Button>
              <span>
                The inner search of <TermText text={inside.at(-1)!} />
              </span>
            </>
          )}
          {library && (
            <Switch checked onChange={setLibraryOpen}>
              Show the steps inside library predicates
            </Switch>
          )}
          {outline?.tooLongForBase && "This derivation is too long for a base-level proof tree."}
        </Toolbar>
      )}
      {outline ? (
        <Panes
          weights={hasParseTree || (presenting && outline.base) ? [1, 1] : [5, 3]}
          sideWeights={outline.hasDatabase ? [1, 1] : hasParseTree ? [2, 1] : [1, 2]}
        >
          <AnswerClauses derivation={derivation} outline={outline} />
          {outline.base && <ProofTree outline={outline} tree="base" />}
          {hasParseTree && <ProofTree outline={outline} tree="parse" />}
          <ProofTree outline={outline} tree="meta" />
          {outline.hasDatabase && (
            <Boundary name="The database">
              <DatabasePane step={selected} />
            </Boundary>
          )}
        </Panes>
      ) : (
        <NoQuery loading={loading} />
      )}
      <Transport
        step={listing.placeOf(step)}
        length={outline && listing.last}
        position={outline && positionOf(step, outline)}
        disabled={!outline}
        onStep={moveTo}
        onBeforeStart={previous && (() => showEndOf(previous))}
        onPastEnd={next && (() => pickSibling(next))}
        description={row && outline && stepSentence(row, outline)}
      >
        <Button
          aria-pressed={choosing}
          disabled={!outline}
          onClick={choosing ? stopChoosing : () => startChoosing()}
        >
          Let me choose
        </Button>
      </Transport>
    </View>
  );
}
