import type { Clause } from "../../logic/knowledge-base/knowledge-base";
import type { Journal } from "../../logic/journal/journal";
import type { Display } from "../../logic/syntax/write/display";

import type { Task } from "../../logic/task";
import { isAtom, nameOf, predicateOf } from "../../logic/terms/term";
import { goalsReached } from "../../logic/top-down/order-dependence";
import { pathTo, shownParent, type Node } from "../../logic/top-down/replay/node";
import type { SearchTree } from "../../logic/top-down/replay/tree";

/** A clause, or a global variable with its value. `change` is what has happened to it since the answer clause before. */
export interface DatabaseLine {
  readonly text: string;
  readonly change: "added" | "removed" | undefined;
}

/** The clauses of one dynamic predicate, or the global variables. Of many, only some are listed. */
export interface DatabaseGroup {
  readonly name: string;
  readonly lines: readonly DatabaseLine[];
  readonly unlisted: number;
}

/** What a run can change, as it stands at an answer clause. */
export interface DatabaseView {
  readonly groups: readonly DatabaseGroup[];
  /** Some of the changes were made by branches that the search has tried and left. */
  readonly fromOtherBranches: boolean;
}

const MOST_LINES = 100;
const MOST_GROUPS = 100;

/** Whether a search has a database to show. One that only reads input or draws random numbers has none. */
export function hasDatabase({ resolution: { journal, knowledgeBase }, query, options }: SearchTree): boolean {
  if (options.outer) return hasDatabase(options.outer.tree);
  for (const { goal, builtIn } of journal ? goalsReached(knowledgeBase, query) : [])
    if (!isAtom(goal) || (builtIn && CHANGING.test(nameOf(goal)))) return true;
  return false;
}

const CHANGING = /^(assert[az]?|retract|retractall|abolish|nb_setval|flag|set_flag)$/;

/** The database at a node. Undefined if the search never comes there, or not in reasonable time. */
export function* databaseAt(
  tree: SearchTree,
  node: Node,
  display: Display,
  effort: number,
): Task<DatabaseView | undefined> {
  const { journal } = tree.resolution;
  const time = journal && (yield* tree.within(effort, tree.timeline.timeAt(node)));
  if (!journal || time === undefined) return undefined;
  const parent = shownParent(node);
  const before = parent ? ((yield* tree.timeline.timeAt(parent)) ?? time) : time;
  const changes = journal.changesBetween(before, time);
  const ownChanges = (parent ? pathTo(node, parent) : []).reduce(
    (count, { step }) => count + (step!.times ? journal.changesBetween(...step!.times).length : 0),
    0,
  );

  journal.clock = time;
  const changed = changes.flatMap((change) =>
    change.kind === "removed" ? predicateOf(change.clause.head) : [],
  );
  const groups: DatabaseGroup[] = [];
  for (const predicate of [...new Set([...journal.dynamicPredicates(), ...changed])].slice(0, MOST_GROUPS)) {
    groups.push(clausesOf(journal, predicate, [before, time], (clause) => `${display.clause(clause)}.`));
    yield;
  }

  journal.clock = time;
  const set = new Set(changes.flatMap((change) => (change.kind === "set" ? change.name : [])));
  // The library keeps its own counters under names with a $.
  const globals = [...journal.globalValues()].filter(([name]) => !name.includes("$"));
  const lines = globals.slice(0, MOST_LINES).map(([name, value]): DatabaseLine => ({
    text: `${display.term(name)} = ${display.argument(value)}`,
    change: set.has(name) ? "added" : undefined,
  }));
  if (lines.length > 0)
    groups.push({ name: "Global variables", lines, unlisted: globals.length - lines.length });
  return { groups, fromOtherBranches: changes.length > ownChanges };
}

/** A predicate's clauses, with those that have just gone. Of too many, those that have just changed are kept. */
function clausesOf(
  journal: Journal,
  name: string,
  [before, time]: [number, number],
  write: (clause: Clause) => string,
): DatabaseGroup {
  const clauses = journal.clausesOf(name)!;
  const gone = [...clauses.aliveAt(before)].filter(({ died }) => died <= time);
  const entries = [...clauses.aliveAt(time), ...gone].map((entry) => ({
    entry,
    change: entry.died <= time ? ("removed" as const) : entry.born > before ? ("added" as const) : undefined,
  }));
  const listed = [
    ...entries.filter(({ change }) => change),
    ...entries.filter(({ change }) => !change),
  ].slice(0, MOST_LINES);
  listed.sort((one, other) => one.entry.order - other.entry.order);
  return {
    name,
    lines: listed.map(({ entry, change }) => ({ text: write(entry.clause), change })),
    unlisted: entries.length - listed.length,
  };
}
