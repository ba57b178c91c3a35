import type { Task } from "../../task";
import type { WorkMeter } from "../../work-meter";

interface Visit<Node> {
  readonly node: Node;
  readonly successors: Iterator<Node>;
  /** Where the node stands on the stack of nodes without a component, and the lowest place it can reach. */
  readonly place: number;
  lowest: number;
}

/** The strongly connected components of a graph, each after all that it points to (Tarjan's algorithm). */
export function* componentsOf<Node>(
  graph: ReadonlyMap<Node, Iterable<Node>>,
  meter: WorkMeter,
): Task<Node[][]> {
  const components: Node[][] = [];
  const unplaced: Node[] = [];
  const places = new Map<Node, number>();
  const path: Visit<Node>[] = [];
  const enter = (node: Node) => {
    const place = unplaced.push(node) - 1;
    places.set(node, place);
    path.push({ node, successors: (graph.get(node) ?? [])[Symbol.iterator](), place, lowest: place });
  };
  for (const root of graph.keys()) {
    if (!places.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      if (meter.isDue(10)) yield;
      const next = visit.successors.next();
      if (!next.done) {
        const place = places.get(next.value);
        if (place === undefined) enter(next.value);
        else visit.lowest = Math.min(visit.lowest, place);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, visit.lowest);
      if (visit.lowest < visit.place) continue;
      components.push(unplaced.splice(visit.place));
      for (const node of components.at(-1)!) places.set(node, Infinity);
    }
  }
  return components;
}
