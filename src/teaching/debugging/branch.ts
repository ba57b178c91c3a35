import type { Task } from "../../logic/task";
import type { Term } from "../../logic/terms/term";
import { innerTree } from "../../logic/top-down/replay/inner-tree";
import { pathTo, type Node, type Step } from "../../logic/top-down/replay/node";
import type { SearchTree } from "../../logic/top-down/replay/tree";
import { depthFirstWalk, stepsFrom, TooManyNodes } from "../../logic/top-down/replay/walk";
import { Stop } from "../../logic/top-down/search/endings";
import { effortFor } from "../../logic/work-meter";

/** A goal that was selected on the way to where a search is. */
export interface Selection {
  readonly tree: SearchTree;
  readonly node: Node;
  /** The step taken on it. One whose inner search is under way has none yet. */
  readonly step: Step | undefined;
  /** The place in the branch of the goal that brought it in; -1 for an atom of the query. */
  readonly parent: number;
}

/** A selected goal as it stood then. It reads true until another node of its tree is visited. */
export function selectedAtom({ tree, node }: Selection): Term {
  tree.visit(node);
  return node.selected!.atom(tree.resolution.bindings);
}

/** The selection at a place in a branch and its ancestors, from the top down, to just below `above`. */
export function ancestry(branch: readonly Selection[], place: number, above = -1): number[] {
  const places: number[] = [];
  for (let at = place; at > above; at = branch[at]!.parent) places.push(at);
  return places.reverse();
}

/** A branch this long, or inside this many searches, is as much as is followed. */
const LONGEST = 100_000;
const MOST_NESTED = 1_000;

/** Retraces a depth-first search, going into the inner searches that the search tree takes as one step. */
export class BranchReplay {
  /** The search has ended, stopped, or gone as deep as can be followed. */
  over = false;
  private steps = 0;
  private effort = 0;
  private readonly open: { tree: SearchTree; walk: ReturnType<typeof depthFirstWalk>; node: Node }[] = [];

  constructor(tree: SearchTree) {
    this.enter(tree);
  }

  /** Goes on to a total of steps, and gives the branch that the search is then in. */
  *advance(maxSteps: number): Task<Selection[]> {
    try {
      while (!this.over && this.steps < maxSteps && this.effort < effortFor(maxSteps, "replay"))
        if (!this.move() || this.steps % 256 === 0) yield;
    } catch (thrown) {
      if (!(thrown instanceof Stop || thrown instanceof TooManyNodes)) throw thrown;
      this.over = true;
    }
    const branch: Selection[] = [];
    for (const { tree, node: last } of this.open) {
      const [path, first] = [pathTo(last), branch.length];
      for (const [i, node] of path.entries())
        if (node.selected)
          branch.push({ tree, node, step: path[i + 1]?.step, parent: first + node.selected.frame.step });
    }
    return branch;
  }

  private enter(tree: SearchTree): void {
    const walk = depthFirstWalk(tree.root, (node) => stepsFrom(tree, node));
    this.open.push({ tree, walk, node: tree.root });
  }

  /** Makes one move, or says false if the walk wants a pause. */
  private move(): boolean {
    const { open } = this;
    const search = open.at(-1)!;
    const { tree } = search;
    const before = tree.resolution.bindings.effort;
    const { done, value: visit } = search.walk.next();
    this.effort += tree.resolution.bindings.effort - before;
    if (done) open.pop();
    else if (!visit) return false;
    else if (visit.kind === "enter") {
      this.steps++;
      search.node = visit.node;
      const inner = innerTree(tree, visit.node);
      if (inner) this.enter(inner);
      else if (tree.firstOnly && tree.isAnswer(visit.node)) open.pop();
    }
    this.over = open.length === 0 || open.length > MOST_NESTED || search.node.length > LONGEST;
    return true;
  }
}
