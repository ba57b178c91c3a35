import type { Query } from "../../logic/knowledge-base/knowledge-base";
import type { Task } from "../../logic/task";
import type { Choice } from "../../logic/top-down/search/choices";
import { innerTree } from "../../logic/top-down/replay/inner-tree";
import { pathTo, type Node } from "../../logic/top-down/replay/node";
import type { Program } from "../../logic/top-down/program";
import type { SearchSettings } from "../../logic/top-down/settings";
import { SearchTree } from "../../logic/top-down/replay/tree";
import type { ReplayPlan } from "./replay";

/** An inner search that has been entered: the choices that lead to the goal, and where that stands. */
export interface InnerSearchRef {
  readonly choices: readonly Choice[];
  /** The goal is the one that γₐₜ selects. */
  readonly at: number;
  readonly tree: SearchTree;
  readonly node: Node;
}

/** The search to replay: the query's, or one reached through inner searches, as far as those can be entered. */
export function* planFor(
  program: Program,
  query: Query,
  settings: SearchSettings,
  openLibrary: boolean,
  inside: readonly (readonly Choice[])[],
): Task<{ plan: ReplayPlan; entered: InnerSearchRef[] }> {
  const treeFor = (depth: number | null) =>
    new SearchTree(program, query, { ...settings, depth }, { openLibrary });
  let plan: ReplayPlan = { strategy: settings.strategy, bound: settings.depth, treeFor };
  const entered: InnerSearchRef[] = [];
  for (const choices of inside) {
    const tree = plan.treeFor(settings.depth);
    const node = yield* tree.follow(choices);
    const inner = node.length === choices.length ? innerTree(tree, node) : undefined;
    if (!inner) break;
    entered.push({ choices, at: pathTo(node).filter(({ folded }) => !folded).length - 1, tree, node });
    plan = { strategy: "depth-first", bound: settings.depth, treeFor: () => inner };
  }
  return { plan, entered };
}
