import type { InnerSearch } from "../../builtins/builtin";
import { RunError } from "../../diagnostic";
import { conjunctionOf, conjunctsOf } from "../../terms/body";
import { Compound, Variable, type Atom } from "../../terms/term";
import { renameApart } from "../../terms/variables";
import { assumedAtoms, type Assumptions } from "../declarations";
import { inequalitiesBefore, innerSearchOf } from "../sub-search";
import type { Node } from "./node";
import { SearchTree } from "./tree";

/** The tree of the inner search of a negation, a `findall` or the like. Other goals have none. */
export function innerTree(outer: SearchTree, node: Node, goal = node.selected): SearchTree | undefined {
  if (!goal?.call.searchesInside) return undefined;
  outer.visit(node);
  const { bindings, program, settings } = outer.resolution;
  let plan: InnerSearch;
  try {
    plan = innerSearchOf(outer.resolution, goal, goal.arguments(bindings))!;
  } catch (thrown) {
    if (thrown instanceof RunError) return undefined;
    throw thrown;
  }

  // The inner tree gets variables of its own, which look like the outer ones.
  const waiting = inequalitiesBefore(node.body, goal).map((inequality) => inequality.atom(bindings));
  const parts = new Compound("", [
    conjunctionOf([...waiting, plan.goal]),
    outer.resolution.assigned,
    ...assumedAtoms(node.mark.assumed),
  ]);
  const variables: Variable[] = [];
  const copy = renameApart(parts, ({ name, index, subscript }) => {
    if (index < 0) return new Variable(name, index);
    variables.push(new Variable(name, variables.length, subscript));
    return variables.at(-1)!;
  }) as Compound;
  const [term = "true", assigned, ...atoms] = copy.args;

  const origin = goal.call.origin ?? { span: outer.query.span };
  const query = { term, variables, body: conjunctsOf(term), bodySpans: [], span: origin.span };
  const outerContext = {
    calls: program.callsOf(term, origin, true),
    depth: goal.frame.depth,
    renamings: node.mark.renamings,
    assumed: atoms.reduce<Assumptions>((earlier, atom) => ({ atom: atom as Atom, earlier }), null),
    firstOnly: plan.firstOnly,
  };
  const tree = new SearchTree(program, query, settings, {
    ...outer.options,
    outerContext,
    outer: { tree: outer, node, goal },
  });
  tree.resolution.assigned.value = assigned;
  return tree;
}
