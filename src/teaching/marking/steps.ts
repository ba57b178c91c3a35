// The resolution steps that a derivation on paper can take. They are the engine's own, so a view can show each.
import type { KnowledgeBase, Query } from "../../logic/knowledge-base/knowledge-base";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { itemsOf, listOf } from "../../logic/terms/list";
import { atomOf, type Atom } from "../../logic/terms/term";
import { snapshot } from "../../logic/terms/variables";
import { goalsOf, type Goal } from "../../logic/top-down/goal";
import { Program } from "../../logic/top-down/program";
import { derivationTo, isWritten } from "../../logic/top-down/replay/derivation";
import type { Node } from "../../logic/top-down/replay/node";
import { SearchTree } from "../../logic/top-down/replay/tree";
import { childrenOf } from "../../logic/top-down/replay/walk";
import { interruptionOf } from "../../logic/top-down/search/endings";
import { DEFAULT_SETTINGS } from "../../logic/top-down/settings";
import type { AnswerClause } from "./typed/answer-clauses";

/** The work that one atom may take, and the ways to resolve it that are looked at. A built-in may have no end of them. */
const MAX_EFFORT = 2_000_000;
const MAX_STEPS = 2_000;

/** The derivations of one query, in which any atom may be selected. */
export class Derivations {
  readonly tree: SearchTree;

  constructor(
    private readonly knowledgeBase: KnowledgeBase,
    query: Query,
    settings = DEFAULT_SETTINGS,
  ) {
    this.tree = new SearchTree(new Program(knowledgeBase), query, settings);
  }

  /** The answer clause at a node. */
  clauseAt(node: Node): AnswerClause {
    const { tree } = this;
    tree.visit(node);
    const goals = goalsOf(node.body)
      .filter(isWritten)
      .map((goal) => goal.atom(tree.resolution.bindings));
    const [head, ...body] = itemsOf(snapshot(listOf([atomOf("yes", tree.start.variables), ...goals]))).items;
    return { head: head as Atom, body };
  }

  /** The first node, one step on by any atom, that passes a test. */
  *findStep(node: Node, isWanted: (child: Node) => boolean): Task<Node | undefined> {
    for (const goal of this.selectable(node)) {
      const found = yield* this.search(node, goal, isWanted);
      if (typeof found === "object") return found;
    }
    return undefined;
  }

  /** Whether a node has an atom that cannot be resolved in any way. */
  *isDeadEnd(node: Node): Task<boolean> {
    for (const goal of this.selectable(node))
      if ((yield* this.search(node, goal, () => true)) === "none") return true;
    return false;
  }

  /** Whether nothing is left to prove at a node, but perhaps inequalities that must wait. */
  isAnswer(node: Node): boolean {
    return goalsOf(node.body).every(
      ({ call }) => call.atom === "true" || (!node.selected && call.procedure.kind === "inequality"),
    );
  }

  /** The derivation that ends at a node, as a student would type it. */
  *write(last: Node): Task<string> {
    const display = displayOf(this.knowledgeBase, { maxLength: 10_000 });
    const lines: string[] = [];
    for (const node of (yield* derivationTo(this.tree, last)).nodes) {
      const { head, body } = this.clauseAt(node);
      lines.push(display.answerClause(head, body));
      yield;
    }
    return lines.join("\n");
  }

  private selectable(node: Node): Goal[] {
    return goalsOf(node.body).filter((goal) => isWritten(goal) && !this.tree.isWaiting(node, goal));
  }

  private *search(
    node: Node,
    goal: Goal,
    isWanted: (child: Node) => boolean,
  ): Task<Node | "none" | "unknown"> {
    const { bindings } = this.tree.resolution;
    const maxEffort = bindings.effort + MAX_EFFORT;
    let steps = 0;
    try {
      for (const child of childrenOf(this.tree, node, goal)) {
        if (child && isWanted(child)) return child;
        if ((child && ++steps > MAX_STEPS) || bindings.effort > maxEffort) return "unknown";
        yield;
      }
      return "none";
    } catch (thrown) {
      // An atom that gives an error, or asks the user, cannot be selected here.
      interruptionOf(thrown);
      return "unknown";
    }
  }
}
