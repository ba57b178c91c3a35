import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../task";
import { Bindings } from "../terms/bindings";
import { itemsOf, listOf } from "../terms/list";
import { Variable } from "../terms/term";
import { renameApart, snapshot } from "../terms/variables";
import { derivationTo } from "./replay/derivation";
import { goalsOf } from "./goal";
import { choicesOf, shownStep, type Node } from "./replay/node";
import { programs } from "./testing/programs";
import { ask, type RunOptions } from "./testing/run";
import { childrenOf, depthFirstWalk } from "./replay/walk";

const RUNS = { seed: 2026, numRuns: 250 };
const run = (text: string, options: RunOptions = {}) =>
  ask(text, "p3(A, B)", { maxAnswers: 100_000, ...options });

test("every strategy and selection rule gives the same answers, once for each derivation", () => {
  fc.assert(
    fc.property(programs("pure"), (text) => {
      const results = (["depth-first", "breadth-first", "iterative-deepening"] as const).flatMap((strategy) =>
        (["leftmost", "rightmost"] as const).map((select) => {
          const { search, variant, ending } = run(text, { strategy, select });
          return { ending, answers: search.answers.map(({ instance }) => variant(instance)).sort() };
        }),
      );
      expect(results[0]!.ending).toEqual({ kind: "exhausted" });
      for (const result of results) expect(result).toEqual(results[0]);
    }),
    RUNS,
  );
});

test("walking the tree meets the search's answers in its order, with the same choices, under any bound", () => {
  fc.assert(
    fc.property(programs("control"), fc.constantFrom(null, null, 2, 3), (text, depth) => {
      const { search, tree, display, ending } = run(text, { depth });
      const met: unknown[] = [];
      for (const visit of depthFirstWalk(tree.root, (node) => childrenOf(tree, node))) {
        if (visit?.kind !== "enter" || !tree.isAnswer(visit.node)) continue;
        tree.visit(visit.node);
        met.push([display.query(tree.start.term), choicesOf(visit.node)]);
      }
      expect(met).toEqual(search.answers.map(({ instance, path }) => [display.query(instance), path()]));
      expect(ending.kind).toBe(tree.resolution.cutOffs > 0 ? "depth-bound" : "exhausted");
    }),
    RUNS,
  );
});

test("the proof of an answer is proved throughout, and each step resolves one of its atoms", () => {
  fc.assert(
    fc.property(programs("control"), (text) => {
      const { search, tree } = run(text, { maxAnswers: 3 });
      for (const { path, pending } of search.answers) {
        const { proof, selected, nodes } = finish(derivationTo(tree, finish(tree.follow(path()))));
        expect(proof.filter(({ resolved }) => resolved === Infinity)).toHaveLength(pending.length);
        expect(selected.slice(1).map((place) => proof[place]?.resolved)).toEqual(
          nodes.slice(1).map((_, i) => i + 1),
        );
      }
    }),
    RUNS,
  );
});

test("every step is the resolution that the definition gives", () => {
  fc.assert(
    fc.property(programs("definite"), fc.constantFrom("leftmost", "rightmost"), (text, select) => {
      const { search, tree, variant } = run(text, { maxAnswers: 3, select });
      const answerClause = (node: Node) => {
        tree.visit(node);
        return listOf([
          tree.start.term,
          ...goalsOf(node.body).map((goal) => goal.atom(tree.resolution.bindings)),
        ]);
      };
      for (const { path } of search.answers) {
        const { nodes } = finish(derivationTo(tree, finish(tree.follow(path()))));
        for (const [i, node] of nodes.slice(1).entries()) {
          const { clause, position } = shownStep(node)!;
          const bindings = new Bindings();
          const [head, ...atoms] = itemsOf(snapshot(answerClause(nodes[i]!))).items;
          const renamed = renameApart(listOf([clause!.head, ...clause!.body]), () => new Variable("R", 1e6));
          const [clauseHead, ...clauseBody] = itemsOf(renamed).items;
          expect(bindings.unify(atoms[position]!, clauseHead!)).toBe(true);
          expect(variant(answerClause(node))).toBe(
            variant(listOf([head!, ...atoms.toSpliced(position, 1, ...clauseBody)])),
          );
        }
      }
    }),
    RUNS,
  );
});
