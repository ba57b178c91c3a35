import { expect, test, vi } from "vitest";
import { finish } from "../../logic/task";
import { prepare } from "../../logic/top-down/testing/run";
import { abridgementOf, DerivationFinder } from "./finder";
import type { DerivationTarget } from "./target";

// A small tree is full as a large one is, and sooner.
// The set-up has loaded the engine already, with the real limits.
vi.hoisted(() => vi.resetModules());
vi.mock(import("../../logic/limits"), async (original) => {
  const limits = await original();
  return { ...limits, LIMITS: Object.assign({}, limits.LIMITS, { treeNodes: 300 }) };
});

const COUNTING = "count(0). count(N) <- N > 0 & M is N - 1 & count(M).";

test.each<[string, string, DerivationTarget, number, string | undefined]>([
  [COUNTING, "count(10)", {}, 31, undefined],
  [COUNTING, "count(200)", {}, 300, "too-long"],
  [COUNTING, "count(200)", { choices: [1] }, 1, undefined],
  ["p <- p.", "p", {}, 60, "endless"],
  ["p <- p & q. q.", "p", {}, 11, "endless"],
])("%s ?%s %j shows %i steps, abridged: %s", (text, queryText, target, length, why) => {
  const { program, query, settings, search, limits } = prepare(text, queryText);
  const finder = new DerivationFinder(program, query, settings, search, false);
  const found = finish(finder.find(target, { ...limits, maxSteps: 5000 }));
  expect([found.node.length, abridgementOf(found)]).toEqual([length, why]);
});
