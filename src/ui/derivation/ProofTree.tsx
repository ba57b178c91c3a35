import { useMemo, useState } from "react";
import type { ProofAtom } from "../../teaching/derivation/proof-view";
import {
  derivationService,
  enterInnerSearch,
  selectedStep,
  shownStep,
  useDerivationRequest,
} from "../../state/views/derivation";
import { useEngine } from "../../state/engine";
import { goTo, isUnderCursor, highlight, useHighlights } from "../../state/views/highlights";
import { useProblem } from "../../state/problem";
import type { DerivationOutline } from "../../worker/services/derivation";
import { Button } from "../controls/Button";
import type { NodeStatus, TreeNode } from "../tree/tree-node";
import { Tree } from "../tree/Tree";

/** A bigger proof is shown around the current step, so that stepping stays quick, until all is asked for. */
const AT_FIRST = 300;
const AT_MOST = 20_000;

const STATUSES = { open: "open", waiting: "waiting", resolved: "plain", proved: "proved" } as const;
const NOTES: Partial<Record<NonNullable<ProofAtom["kind"]>, string>> = {
  "inner-search": "inner search",
  library: "library",
  reply: "you said yes",
  interpreter: "by the interpreter",
};

function statusOf({ state, kind }: ProofAtom, { end }: DerivationOutline): NodeStatus {
  if (kind === "assumption") return "assumed";
  if (state !== "stuck") return STATUSES[state];
  if (end.kind === "failure") return end.failure.kind === "cut-off" ? "cut-off" : "failed";
  return end.kind === "error" ? "error" : "waiting";
}

/** The proof tree as it stands at the transport's step: the derivation's own, or that of its base level. */
export function ProofTree({ outline, level }: { outline: DerivationOutline; level: "meta" | "base" }) {
  const sought = useDerivationRequest();
  const [step, selected] = [shownStep.useValue(), selectedStep.useValue()];
  const query = useProblem((problem) => problem.query);
  const resetKey = JSON.stringify([query, sought.target]);
  const [sight, setSight] = useState<{ key: string; most: number; focus?: number; step?: number | null }>();
  const { most = AT_FIRST, focus, step: focusedAt } = sight?.key === resetKey ? sight : {};
  const params = { ...sought, level, step, most, focus: focusedAt === step ? focus : undefined };
  const { data, stale } = useEngine(derivationService, "proof", params);
  const cursor = useHighlights((pointing) => pointing.cursor);

  const atoms = useMemo(() => new Map(data?.atoms.map((atom) => [atom.id, atom])), [data]);
  const nodes = useMemo(
    () =>
      [...atoms.values()].map((atom): TreeNode<number> => {
        const { id, parent, label, kind, partial } = atom;
        return {
          id,
          parent,
          label,
          status: statusOf(atom, outline),
          note: kind && NOTES[kind],
          expandable: partial,
        };
      }),
    [atoms, outline],
  );
  const lit = useMemo(() => {
    const uses = [...atoms.values()].filter(
      ({ kind, place }) => kind === "clause" && isUnderCursor(place, cursor),
    );
    return new Set(uses.map(({ id }) => id));
  }, [atoms, cursor]);

  const atomOf = (at: number) =>
    level === "base"
      ? atoms.get(outline.base?.subjects[at] ?? -1)
      : data?.atoms.find((atom) => atom.step === at);
  // An open base-level atom selects the step that brought it in, whose own subject is the atom's parent.
  const [clicked, setClicked] = useState<{ key: string; atom: ProofAtom | undefined }>();
  const chosen =
    selected === null
      ? undefined
      : clicked?.key === resetKey && clicked.atom?.step === selected
        ? clicked.atom
        : atomOf(selected);
  // Of a big tree, the part around the subject of a newly selected step is fetched.
  const subject = level === "base" && selected !== null ? (outline.base?.subjects[selected] ?? -1) : -1;
  const [followed, setFollowed] = useState(-1);
  if (subject !== followed && data) {
    setFollowed(subject);
    if (subject >= 0 && !atoms.has(subject)) setSight({ key: resetKey, most, focus: subject, step });
  }
  const select = (id: number) => {
    const atom = atoms.get(id);
    setClicked({ key: resetKey, atom });
    selectedStep.set(atom?.step ?? null);
    if (atom?.place) goTo(atom.place);
  };
  const activate = (id: number) => {
    const { kind, state, step: at = outline.length + 1 } = atoms.get(id) ?? {};
    const failsInside =
      level === "meta" && state === "stuck" && outline.end.kind === "failure" && outline.end.hasInnerSearch;
    if (kind === "inner-search" || failsInside) enterInnerSearch(at - 1);
    else select(id);
  };
  const partial = data && data.size > atoms.size && (
    <>
      {atoms.size.toLocaleString("en")} of its {data.size.toLocaleString("en")} atoms are shown.{" "}
      {most < AT_MOST && (
        <Button variant="link" onClick={() => setSight({ key: resetKey, most: AT_MOST })}>
          {data.size <= AT_MOST ? "Show all" : "Show more"}
        </Button>
      )}
    </>
  );
  return (
    <Tree
      title={level === "base" ? "Base-level proof tree" : "Proof tree"}
      nodes={nodes}
      current={data?.current}
      finished={step === null && outline.answer !== undefined && !partial}
      selected={chosen?.id}
      lit={lit}
      stale={stale}
      resetKey={resetKey}
      footer={partial || undefined}
      onSelect={select}
      onActivate={activate}
      onPoint={(id) => highlight(id === undefined ? undefined : atoms.get(id)?.place)}
      onExpand={(id) => setSight({ key: resetKey, most, focus: id, step })}
    />
  );
}
