import { useMemo, useState } from "react";
import { useEngine } from "../../state/engine";
import { useDisplay } from "../../state/page/display";
import { useViewUpdates } from "../../state/view-updates";
import { useChoosing } from "../../state/views/choosing";
import {
  derivationService,
  enterInnerSearch,
  selectedStep,
  useDerivationRequest,
  useShownStep,
} from "../../state/views/derivation";
import { goTo, highlight, useIdsUnderCursor } from "../../state/views/highlights";
import type { ProofAtom } from "../../teaching/derivation/proof-view";
import type { DerivationOutline, TreeKind } from "../../worker/services/derivation";
import { Button } from "../controls/Button";
import { GlossaryTerm } from "../text/GlossaryTerm";
import { Tree } from "../tree/Tree";
import styles from "./Derivation.module.css";
import { proofNodes } from "./proof-nodes";

/** A bigger proof is shown around the current step, so that stepping stays quick, until all is asked for. */
const AT_FIRST = 300;
const AT_MOST = 20_000;

/** Each tree's title, and the term that explains it. */
const PLAIN_NAMES = ["Proof tree", "proof tree"] as const;
const NAMES = {
  meta: ["Meta-level proof tree", "meta level"],
  base: ["Base-level proof tree", "base level"],
  parse: ["Parse tree", "parse tree"],
} as const;

/** A proof tree as it stands at the transport's step: the derivation's own, that of its base level, or its parse tree. */
export function ProofTree({ outline, tree }: { outline: DerivationOutline; tree: TreeKind }) {
  const request = useDerivationRequest();
  const [step, selected] = [useShownStep(), selectedStep.useValue()];
  const query = useViewUpdates(({ problem }) => problem.query);
  const resetKey = JSON.stringify([query, request.target]);
  const [part, setPart] = useState<{ key: string; most: number; focus?: number; step?: number | null }>();
  const { most = AT_FIRST, focus, step: focusedAt } = part?.key === resetKey ? part : {};
  const params = { ...request, tree, step, most, focus: focusedAt === step ? focus : undefined };
  const { data, stale } = useEngine(derivationService, "proof", params);

  // The finished tree gives the layout, if it is small enough to be shown whole.
  const isAtEnd = step === null || step >= outline.length;
  const finished = useEngine(
    derivationService,
    "proof",
    isAtEnd ? null : { ...params, step: null, focus: undefined },
  );
  const final = isAtEnd ? undefined : finished.data;
  const atoms = useMemo(() => new Map(data?.atoms.map((atom) => [atom.id, atom])), [data]);
  const nodes = useMemo(() => proofNodes(data, final, outline.end), [data, final, outline.end]);
  const choosing = useChoosing();
  const presenting = useDisplay((display) => display.presenting);
  const [title, term] = tree === "meta" && !outline.base ? PLAIN_NAMES : NAMES[tree];
  const lit = useIdsUnderCursor(data?.atoms.filter(({ kind }) => kind === "clause") ?? []);

  const atomOf = (at: number) =>
    tree === "base"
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
  const subject = tree === "base" && selected !== null ? (outline.base?.subjects[selected] ?? -1) : -1;
  const [followed, setFollowed] = useState(-1);
  if (subject !== followed && data) {
    setFollowed(subject);
    if (subject >= 0 && !atoms.has(subject)) setPart({ key: resetKey, most, focus: subject, step });
  }
  const select = (id: number) => {
    const atom = atoms.get(id);
    setClicked({ key: resetKey, atom });
    selectedStep.set(atom?.step ?? null);
  };
  const activate = (id: number) => {
    const { kind, state, place, step: at = outline.length + 1 } = atoms.get(id) ?? {};
    const failsInside =
      tree === "meta" && state === "stuck" && outline.end.kind === "failure" && outline.end.hasInnerSearch;
    if (kind === "inner-search" || failsInside) enterInnerSearch(at - 1);
    else if (place) goTo(place);
  };
  const partial = data && data.size > atoms.size && (
    <>
      {atoms.size.toLocaleString("en")} of its {data.size.toLocaleString("en")} atoms are shown.{" "}
      {most < AT_MOST && (
        <Button variant="link" onClick={() => setPart({ key: resetKey, most: AT_MOST })}>
          {data.size <= AT_MOST ? "Show all" : "Show more"}
        </Button>
      )}
    </>
  );
  return (
    <Tree
      title={title}
      heading={<GlossaryTerm term={term}>{title}</GlossaryTerm>}
      hideUpcoming={presenting || choosing}
      nodes={nodes}
      empty={data && <p className={styles.empty}>No goal of this level has been reached yet.</p>}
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
      onExpand={(id) => setPart({ key: resetKey, most, focus: id, step })}
    />
  );
}
