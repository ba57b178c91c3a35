import type { FoundDerivation } from "../derivation/finder";
import { nearest, type ProofAtom, type ProofView } from "../derivation/proof-view";
import type { Display } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { placeOf } from "../../logic/top-down/replay/step-formatter";
import type { BaseNode } from "./base-forest";
import type { BaseProof } from "./base-proof";

/**
 * The base-level proof tree as it stands after a meta-level step, with at most so many atoms. An open atom has the
 * step that brought it in, and one that was settled without a base-level clause has the kind `interpreter`.
 */
export function* baseProofAfter(
  { tree, nodes: clauses, end }: Pick<FoundDerivation, "tree" | "nodes" | "end">,
  { nodes, subjects, last }: BaseProof,
  step: number,
  display: Display,
  most: number,
  focus?: number,
): Task<ProofView> {
  // Selecting from the right, or by hand, can look a goal up before the clause that brings it in.
  const isThere = ({ introduced, lookup }: BaseNode) =>
    Math.min(introduced, lookup?.step ?? Infinity) <= step;
  const parentOf = (id: number) => {
    const { parent, introduced } = nodes[id]!;
    return introduced <= step && parent >= 0 && isThere(nodes[parent]!) ? parent : -1;
  };
  const there = [...nodes.keys()].filter((id) => isThere(nodes[id]!));
  const childrenOf = (id: number) =>
    (nodes[id]?.children ?? there).filter((child) => isThere(nodes[child]!) && parentOf(child) === id);
  const ifThere = (id = -1) => (nodes[id] && isThere(nodes[id]) ? id : undefined);
  const current = ifThere(subjects[step]);
  const shown =
    there.length <= most
      ? new Set(there)
      : nearest(ifThere(focus) ?? current ?? there[0]!, most, parentOf, childrenOf);
  const stuck = step === clauses.length - 1 && end.kind !== "unfinished" && end.kind !== "answer" ? last : -1;
  const unproved = new Set<number>();
  for (let id = stuck; id >= 0; id = nodes[id]!.parent) unproved.add(id);

  const atoms: ProofAtom[] = [];
  for (const id of [...shown].sort((a, b) => a - b)) {
    if (atoms.length % 256 === 255) yield;
    const { term, parent, introduced, resolved, proved, lookup, children } = nodes[id]!;
    const own = resolved <= step ? lookup : undefined;
    const source = own?.clause ?? nodes[parent]?.lookup?.clause;
    const isProved = proved <= step && !unproved.has(id);
    tree.visit(clauses[step]!);
    atoms.push({
      id,
      parent: shown.has(parentOf(id)) ? parent : undefined,
      label: display.query(own?.head ?? term),
      state: id === stuck ? "stuck" : isProved ? "proved" : resolved <= step ? "resolved" : "open",
      step: resolved <= step ? resolved : introduced,
      kind: own ? "clause" : resolved > step ? undefined : children.length > 0 ? "connective" : "interpreter",
      place: source && placeOf(source),
      partial: childrenOf(id).some((child) => !shown.has(child)),
    });
  }
  return { atoms, size: there.length, current };
}
