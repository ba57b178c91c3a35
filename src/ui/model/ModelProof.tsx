import { X } from "lucide-react";
import { useMemo, useState } from "react";
import { useEngine } from "../../state/engine";
import { useShownProblem } from "../../state/view-updates";
import { goTo, highlight, useIdsUnderCursor } from "../../state/views/highlights";
import { closeProof, modelProofService } from "../../state/views/model";
import type { ProofRow } from "../../teaching/model/proof";
import type { AtomKey } from "../../teaching/model/rows";
import type { ModelSelection } from "../../worker/services/model";
import { IconButton } from "../controls/IconButton";
import { EmptyState } from "../layout/EmptyState";
import { Tree } from "../tree/Tree";
import type { TreeNode } from "../tree/tree-node";
import { factWord } from "./wording";

function nodeOf({ parent, label, kind, place }: ProofRow, id: number): TreeNode<number> {
  const given = place && place.origin !== "clause" ? factWord(place) : undefined;
  return {
    id,
    parent,
    label,
    status: place?.origin === "assumption" ? "assumed" : "proved",
    note: kind === "negation" ? "not derived" : kind === "built-in" ? "built-in" : given,
    expandable: kind === "folded",
  };
}

/** The proof tree of an atom of the model. Each atom's children are from earlier rounds. */
export function ModelProof({ selection, atom }: { selection: ModelSelection; atom: AtomKey }) {
  const { source, stepUnit, step } = selection;
  const problem = useShownProblem();
  const key = JSON.stringify([source, stepUnit, step, atom]);
  const [unfolding, setUnfolding] = useState({ problem, key, ids: [] as number[] });
  const unfolded = unfolding.key === key && unfolding.problem === problem ? unfolding.ids : [];
  const { data: rows, stale } = useEngine(modelProofService, "proof", {
    source,
    stepUnit,
    step,
    atom,
    unfolded,
  });
  const nodes = useMemo(() => rows?.map(nodeOf) ?? [], [rows]);
  const lit = useIdsUnderCursor(rows?.map(({ place }, id) => ({ id, place })) ?? []);
  const goToClause = (id: number) => {
    const place = rows?.[id]?.place;
    if (place) goTo(place);
  };
  return (
    <Tree
      title="Proof tree"
      nodes={nodes}
      lit={lit}
      stale={stale}
      resetKey={rows?.[0]?.label}
      tools={
        <IconButton size="small" label="Close the proof tree" onClick={closeProof}>
          <X />
        </IconButton>
      }
      empty={
        rows && <EmptyState title="Not derived at this step">Step on, or choose another row.</EmptyState>
      }
      onActivate={goToClause}
      onPoint={(id) => highlight(id === undefined ? undefined : rows?.[id]?.place)}
      onExpand={(id) => setUnfolding({ problem, key, ids: [...unfolded, id] })}
    />
  );
}
