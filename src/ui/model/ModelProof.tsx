import { useMemo, useState } from "react";
import type { ProofRow } from "../../teaching/model/proof";
import { useEngine } from "../../state/engine";
import { modelProofService, openAtom } from "../../state/views/model";
import { goTo, isUnderCursor, highlight, useHighlights } from "../../state/views/highlights";
import { useProblem } from "../../state/problem";
import type { ModelSelection } from "../../worker/services/model";
import { EmptyState } from "../layout/EmptyState";
import type { TreeNode } from "../tree/tree-node";
import { Tree } from "../tree/Tree";
import { factWord } from "./wording";

/** The proof tree of the open atom, and a way to unfold more of it. */
export function useProof({ source, stepUnit, step }: ModelSelection, isShown: boolean) {
  const atom = openAtom.useValue();
  const problem = useProblem();
  const key = JSON.stringify([source, stepUnit, step, atom]);
  const [unfolding, setUnfolding] = useState({ problem, key, ids: [] as number[] });
  const unfolded = unfolding.key === key && unfolding.problem === problem ? unfolding.ids : [];
  const live = useEngine(
    modelProofService,
    "proof",
    isShown ? { source, stepUnit, step, atom, unfolded } : null,
  );
  return { ...live, unfold: (id: number) => setUnfolding({ problem, key, ids: [...unfolded, id] }) };
}

function nodeOf({ parent, label, kind, home }: ProofRow, id: number): TreeNode<number> {
  const given = home && home.origin !== "clause" ? factWord(home) : undefined;
  return {
    id,
    parent,
    label,
    status: home?.origin === "assumption" ? "assumed" : "proved",
    note: kind === "negation" ? "not derived" : kind === "built-in" ? "built-in" : given,
    expandable: kind === "folded",
  };
}

/** The proof tree of an atom of the model. Each atom's children are from earlier rounds. */
export function ModelProof({ proof: { data, stale, unfold } }: { proof: ReturnType<typeof useProof> }) {
  const rows = data?.rows;
  const cursor = useHighlights((pointing) => pointing.cursor);
  const nodes = useMemo(() => rows?.map(nodeOf) ?? [], [rows]);
  const lit = useMemo(
    () => new Set(rows?.flatMap(({ home }, id) => (isUnderCursor(home, cursor) ? id : []))),
    [rows, cursor],
  );
  const goHome = (id: number) => {
    const home = rows?.[id]?.home;
    if (home) goTo(home);
  };
  return (
    <Tree
      title="Proof tree"
      nodes={nodes}
      lit={lit}
      stale={stale}
      resetKey={rows?.[0]?.label}
      footer="Select any atom in the table to see its proof."
      empty={data && <EmptyState title="Nothing is proved yet" />}
      onSelect={goHome}
      onActivate={goHome}
      onPoint={(id) => highlight(id === undefined ? undefined : rows?.[id]?.home)}
      onExpand={unfold}
    />
  );
}
