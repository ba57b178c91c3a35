import type { Display } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import type { ProofNode } from "../../logic/top-down/replay/derivation";
import {
  StepFormatter,
  placeOf,
  type ClausePlace,
  type StepKind,
} from "../../logic/top-down/replay/step-formatter";
import { shownStep } from "../../logic/top-down/replay/node";
import type { FoundDerivation } from "./finder";

/** An atom of the proof tree, as it stands after some step. */
export interface ProofAtom {
  /** Its place in the whole proof, which is the same at every step. */
  readonly id: number;
  readonly parent: number | undefined;
  readonly label: string;
  /** `resolved` has children still to prove; `stuck` is the atom at which the derivation ends; `word` is a leaf of a parse tree. */
  readonly state: "open" | "waiting" | "resolved" | "proved" | "stuck" | "word";
  /** The step that resolved it, what with, and where that clause stands. Of the base level, see `baseProofAfter`. */
  readonly step: number | undefined;
  readonly kind: StepKind | "interpreter" | undefined;
  readonly place: ClausePlace | undefined;
  /** Some of its children are left out. */
  readonly partial: boolean;
}

/** The proof tree after some step. Of a big one, only the atoms nearest to `focus` are given. */
export interface ProofView {
  readonly atoms: readonly ProofAtom[];
  readonly size: number;
  /** The atom that the step resolved. */
  readonly current: number | undefined;
}

/** The proof tree as it stands after a step, with at most so many atoms. */
export function* proofAfter(
  found: FoundDerivation,
  step: number,
  display: Display,
  most: number,
  focus?: number,
): Task<ProofView> {
  const { tree, nodes, proof, selected, end } = found;
  const node = nodes[step]!;
  const formatter = new StepFormatter(tree, display);
  const size = countUpTo(proof, step);
  const current = step > 0 && selected[step]! >= 0 ? selected[step] : undefined;
  const centre = focus !== undefined && focus < size ? focus : (current ?? 0);
  const shown =
    size <= most
      ? new Set(range([0, size]))
      : nearest(
          centre,
          most,
          (id) => proof[id]!.parent,
          (id) => range(childrenOf(proof, size, id)),
        );
  const stuck = step === nodes.length - 1 && end.kind !== "unfinished" ? node.selected : null;
  const atoms: ProofAtom[] = [];
  for (const id of [...shown].sort((a, b) => a - b)) {
    if (atoms.length % 256 === 255) yield;
    const { goal, parent, resolved, proved } = proof[id]!;
    // A waiting goal may have been settled in the middle of another's step.
    const own = resolved <= step && selected[resolved] === id ? shownStep(nodes[resolved]!) : undefined;
    const source = own ? formatter.sourceOf(own) : goal.call.origin?.clause;
    const [first, last] = childrenOf(proof, size, id);
    const isStuck = stuck?.call === goal.call && stuck.frame === goal.frame;
    atoms.push({
      id,
      parent: shown.has(parent) ? parent : undefined,
      label: formatter.atom(node, goal),
      state:
        proved <= step
          ? "proved"
          : resolved <= step
            ? "resolved"
            : isStuck
              ? "stuck"
              : tree.isWaiting(node, goal)
                ? "waiting"
                : "open",
      step: resolved <= step ? resolved : undefined,
      kind: own && formatter.kindOf(own),
      place: source && placeOf(source),
      partial: first < last && !(shown.has(first) && shown.has(last - 1)),
    });
  }
  return { atoms, size, current };
}

/** How many atoms have been brought in by the end of a step. */
function countUpTo(proof: readonly ProofNode[], step: number): number {
  let [low, high] = [0, proof.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (proof[middle]!.introduced <= step) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The range of an atom's children, which the step that resolved it brought in. Those of -1 are the query's atoms. */
function childrenOf(proof: readonly ProofNode[], size: number, id: number): [number, number] {
  const step = id < 0 ? 0 : proof[id]!.resolved;
  const first = countUpTo(proof, step - 1);
  return first < size && proof[first]!.parent === id ? [first, countUpTo(proof, step)] : [0, 0];
}

/** So many atoms of a tree, the fewest edges away from one. The roots are the children of -1. */
export function nearest(
  start: number,
  most: number,
  parentOf: (id: number) => number,
  below: (id: number) => Iterable<number>,
): Set<number> {
  const reached = new Set([start]);
  for (const id of reached) {
    if (id >= 0) reached.add(parentOf(id));
    for (const child of below(id)) if (reached.add(child).size >= most) break;
    if (reached.size >= most) break;
  }
  reached.delete(-1);
  return reached;
}

function* range([from, to]: [number, number]): Generator<number> {
  for (let id = from; id < to; id++) yield id;
}
