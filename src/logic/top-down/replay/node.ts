import type { Clause } from "../../knowledge-base/knowledge-base";
import type { Term, Variable } from "../../terms/term";
import type { Choice } from "../search/choices";
import type { Body, Goal, Frame } from "../goal";
import { KEEP_ALL, type Mark } from "../resolution";

/** One resolution step, as it was taken. */
export interface Step {
  /** The selected goal, and its position in the body that it was selected from. */
  readonly goal: Goal;
  readonly position: number;
  readonly alternative: number;
  readonly choice: Choice;
  /** The chosen clause and its renaming, if the goal was resolved with one. */
  readonly clause: Clause | undefined;
  readonly frame: Frame | undefined;
  /** The variables that the step bound, and to what. */
  readonly bound: readonly Variable[];
  readonly values: readonly Term[];
  readonly output: string;
  /** The step dropped the alternatives from this step on, if it was a cut. */
  readonly cutTo: number;
  /** The journal's times before and after the step, if it moved the clock. */
  readonly times: readonly [from: number, to: number] | undefined;
}

/** A ball that the selected goal of a node throws, and that is caught. */
export interface Thrown {
  readonly ball: Term;
  /** The node whose `catch` catches it. Undefined if that is outside this inner search. */
  readonly caughtAt: Node | undefined;
}

/** An answer clause in the search tree. Its terms read true only while the tree is visiting it. */
export class Node {
  /** What the selection rule picks here: null if nothing can be selected. */
  selected: Goal | null = null;
  /** The node lies inside what is shown as one step: in a library predicate, or just before a hidden mark. */
  folded = false;
  /** The bound has been found to keep the selected goal from being resolved. */
  cutOff = false;
  thrown: Thrown | undefined = undefined;
  /** After a cut-off or a throw, the search drops the alternatives of this step and of all later ones. */
  abandonTo = KEEP_ALL;
  /** The journal's time when the search comes here, once that has been worked out. */
  time: number | undefined = undefined;
  /** The search has been found never to come here, and the selected goal needs to know the time. */
  unreached = false;

  constructor(
    readonly parent: Node | undefined,
    /** The step from the parent. */
    readonly step: Step | undefined,
    readonly body: Body,
    readonly mark: Mark,
    /** On the way here from the last node that is shown, a cut dropped the alternatives from this step on. */
    readonly cutTo: number,
  ) {}

  /** How many steps lead here, folded ones included. */
  get length(): number {
    return this.mark.length;
  }
}

/** The nodes from the root, or from just below an ancestor, down to a node. */
export function pathTo(node: Node, below?: Node): Node[] {
  const path: Node[] = [];
  for (let at: Node | undefined = node; at && at !== below; at = at.parent) path.push(at);
  return path.reverse();
}

/** The choices that lead to a node. */
export function choicesOf(node: Node): Choice[] {
  return pathTo(node).flatMap(({ step }) => (step ? [step.choice] : []));
}

/** The nearest ancestor that is shown. */
export function shownParent(node: Node): Node | undefined {
  let { parent } = node;
  while (parent?.folded) parent = parent.parent;
  return parent;
}

/** The step that is shown as leading to a node: the first of those that are folded into one. */
export function shownStep(node: Node): Step | undefined {
  let first = node;
  while (first.parent?.folded) first = first.parent;
  return first.step;
}
