import type { ProofAtom, ProofView } from "../../teaching/derivation/proof-view";
import type { EndText } from "../../teaching/derivation/rows";
import type { NodeStatus, TreeNode } from "../tree/tree-node";

const STATUSES = {
  open: "open",
  waiting: "waiting",
  resolved: "plain",
  proved: "proved",
  word: "word",
} as const;
const NOTES: Partial<Record<NonNullable<ProofAtom["kind"]>, string>> = {
  "inner-search": "inner search",
  library: "library",
  reply: "you said yes",
  interpreter: "by the interpreter",
};

function statusOf({ state, kind }: ProofAtom, end: EndText): NodeStatus {
  if (kind === "assumption") return "assumed";
  if (state !== "stuck") return STATUSES[state];
  if (end.kind === "failure") return end.failure.kind === "cut-off" ? "cut-off" : "failed";
  return end.kind === "error" ? "error" : "waiting";
}

/** The nodes of a proof as it is now. If the final proof is given whole, those still to come are there too. */
export function proofNodes(
  now: ProofView | undefined,
  final: ProofView | undefined,
  end: EndText,
): TreeNode<number>[] {
  const nodeOf = (atom: ProofAtom): TreeNode<number> => {
    const { id, parent, label, kind, partial } = atom;
    return { id, parent, label, status: statusOf(atom, end), note: kind && NOTES[kind], expandable: partial };
  };
  if (!now || !final || final.atoms.length < final.size) return now?.atoms.map(nodeOf) ?? [];
  const present = new Map(now.atoms.map((atom) => [atom.id, nodeOf(atom)]));
  return final.atoms.map((atom) => {
    const last = nodeOf(atom);
    const node = present.get(atom.id) ?? { ...last, status: "unvisited", upcoming: true };
    return { ...node, parent: last.parent, note: last.note, finalLabel: last.label };
  });
}
