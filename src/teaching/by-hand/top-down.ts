// What a student who makes the choices can do at an answer clause.
import { howOf } from "../derivation/rows";
import type { Display } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import type { Choice } from "../../logic/top-down/search/choices";
import { clashWith, whyFails, type Clash, type Failure } from "../../logic/top-down/replay/failure";
import type { Goal } from "../../logic/top-down/goal";
import {
  StepFormatter,
  placeOf,
  renamedClause,
  type ClausePlace,
} from "../../logic/top-down/replay/step-formatter";
import { choicesOf, shownStep, type Node } from "../../logic/top-down/replay/node";
import { interruptionOf } from "../../logic/top-down/search/endings";
import type { SearchTree } from "../../logic/top-down/replay/tree";
import { childrenOf } from "../../logic/top-down/replay/walk";

/** A way to resolve the selected atom. One that works has `choices`; a clause that does not has a `clash`. */
export interface StepOption {
  /** A renamed clause; or, for any other step, what it does. */
  readonly text: string;
  readonly how: string;
  readonly place: ClausePlace | undefined;
  readonly isClause: boolean;
  readonly choices?: readonly Choice[];
  readonly clash?: Clash;
}

/** The options for one atom. Where none works, `failure` or `stop` says why. */
export interface StepOptions {
  readonly atom: string;
  readonly options: readonly StepOption[];
  readonly more: boolean;
  readonly failure: Failure | undefined;
  readonly stop: string | undefined;
}

/** With more clauses than this, only those that unify are offered. */
const ALL_CLAUSES = 30;
const EFFORT = 20_000_000;

/** The first so many ways to resolve a goal, among all its predicate's clauses where those are few. */
export function* optionsFor(
  tree: SearchTree,
  node: Node,
  goal: Goal,
  display: Display,
  most: number,
): Task<StepOptions> {
  const formatter = new StepFormatter(tree, display);
  const maxEffort = tree.resolution.bindings.effort + EFFORT;
  const working: [alternative: number, StepOption][] = [];
  let [more, stop]: [boolean, string | undefined] = [false, undefined];
  try {
    for (const child of childrenOf(tree, node, goal)) {
      more = (child !== undefined && working.length === most) || tree.resolution.bindings.effort > maxEffort;
      if (more) break;
      if (child) working.push([shownStep(child)!.alternative, optionOf(formatter, child)]);
      yield;
    }
  } catch (thrown) {
    const interruption = interruptionOf(thrown);
    stop =
      interruption.kind === "error"
        ? interruption.diagnostic.message
        : "This atom is askable, and has no reply yet.";
  }
  const failure =
    working.length === 0 && !more && stop === undefined ? whyFails(tree, node, display, goal) : undefined;
  const all = [...working, ...clashing(tree, node, goal, display)].sort(([a], [b]) => a - b);
  return { atom: formatter.atom(node, goal), options: all.map(([, option]) => option), more, failure, stop };
}

function optionOf(formatter: StepFormatter, child: Node): StepOption {
  const step = formatter.step(child);
  const text = step.clause ?? (step.unifier === "{}" ? formatter.line(child, 4) : step.unifier);
  const how = howOf(step, shownStep(child)!);
  return { text, how, place: step.place, isClause: step.kind === "clause", choices: choicesOf(child) };
}

function clashing(tree: SearchTree, node: Node, goal: Goal, display: Display): [number, StepOption][] {
  const { procedure } = goal.call;
  if (procedure.kind !== "clauses" || procedure.inLibrary || procedure.clauses.length > ALL_CLAUSES)
    return [];
  return procedure.clauses.flatMap((clause, number): [number, StepOption][] => {
    const clash = clashWith(tree, node, goal, clause, display);
    const text = display.clause(renamedClause(clause, node.mark.renamings + 1));
    return clash
      ? [[number, { text, how: `line ${clause.line}`, place: placeOf(clause), isClause: true, clash }]]
      : [];
  });
}
