import { ArrowLeft } from "lucide-react";
import { startChoosing, stopChoosing, useChoosing } from "../../state/views/choosing";
import { comparing, goToStep, leaveInnerSearch, openLibrary, shownLevel } from "../../state/views/derivation";
import { useClauseInUse } from "../../state/views/highlights";
import { deferred } from "../layout/deferred";
import { Button } from "../controls/Button";
import { Panes } from "../layout/Panes";
import { Switch } from "../controls/Switch";
import { TermText } from "../text/TermText";
import { Toolbar } from "../layout/Toolbar";
import { Transport } from "../controls/transport/Transport";
import { View } from "../layout/View";
import { AnswerClauses } from "./AnswerClauses";
import { LevelTools } from "./LevelTools";
import { NoQuery } from "./NoQuery";
import { ProofTree } from "./ProofTree";
import { setLibraryOpen } from "./StepCard";
import { useDerivation } from "./use-derivation";
import { positionOf, stepSentence } from "./wording";

const CompareView = deferred(async () => (await import("../meta/CompareView")).CompareView);

/** The Derivation tab: one derivation, or on request a comparison of interpreters. */
export function DerivationView() {
  return comparing.useValue() ? <CompareView /> : <OneDerivation />;
}

/** The answer clauses and the proof tree of one derivation, under one transport. */
function OneDerivation() {
  const derivation = useDerivation();
  const { outline, step, selected, listing, rows, loading } = derivation;
  const library = openLibrary.useValue();
  const choosing = useChoosing();
  const row = rows.get(step);
  useClauseInUse(rows.get(selected)?.step?.place);
  const inside = outline?.inside ?? [];
  const preferred = shownLevel.useValue();
  const level = outline?.base ? preferred : "meta";
  return (
    <View>
      {(inside.length > 0 || library || outline?.base || outline?.tooLongForBase) && (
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
          {outline?.base && <LevelTools length={outline.length} splits={outline.base.splits} />}
          {outline?.tooLongForBase && "This derivation is too long for a base-level proof tree."}
        </Toolbar>
      )}
      {outline ? (
        <Panes>
          <AnswerClauses derivation={derivation} outline={outline} />
          {level !== "meta" && <ProofTree outline={outline} level="base" />}
          {level !== "base" && <ProofTree outline={outline} level="meta" />}
        </Panes>
      ) : (
        <NoQuery loading={loading} />
      )}
      <Transport
        step={listing.placeOf(step)}
        length={outline && listing.last}
        position={outline && positionOf(step, outline)}
        disabled={!outline}
        onStep={(to) => goToStep(to >= listing.last ? null : listing.stepAt(to))}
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
