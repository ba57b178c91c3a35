import type { Clause } from "../../logic/knowledge-base/knowledge-base";
import { writeBounded } from "../../logic/syntax/write/writer";
import type { Task } from "../../logic/task";
import { CONS } from "../../logic/terms/list";
import { dereference, isAtom, predicateOf, Variable, type Atom, type Term } from "../../logic/terms/term";
import type { Derivation } from "../../logic/top-down/replay/derivation";
import { baseClauseOf } from "./base-clauses";
import { BaseForest, type BaseNode, type Lookup } from "./base-forest";
import { Flow, isLookup, type Channel } from "./flow";
import { conjunctionSplitBy, LOOKUPS, type Interpreter } from "./interpreter";
import { metaGoalsOf, type MetaGoal } from "./meta-goals";

/** The base-level proof that is buried in a meta-level derivation. */
export interface BaseProof {
  readonly nodes: readonly BaseNode[];
  /** For each step, the base-level goal that it works on, or -1. */
  readonly subjects: Int32Array;
  /** The steps that only take a conjunction apart, in order. */
  readonly splits: readonly number[];
  /** The base-level goal at which the derivation ends, or -1. */
  readonly last: number;
}

/** A meta-level goal, with its channel. */
interface Traced extends MetaGoal {
  readonly channel: Channel;
  /** Whether it is one for the interpreter, as `prove(…)` is and `built_in(…)` is not. */
  readonly interprets: boolean;
}

const GOALS_PER_SLICE = 256;

/** Recovers the base-level proof from the base-level facts that a derivation used. Undefined if there is none. */
export function* baseProofOf(derivation: Derivation, interpreter: Interpreter): Task<BaseProof | undefined> {
  const { tree, nodes } = derivation;
  const flow = new Flow();
  yield* flow.follow(nodes.at(-1)!);
  // All terms are read as the derivation leaves them.
  tree.visit(nodes.at(-1)!);

  const goals: Traced[] = [];
  const lookups: Lookup[] = [];
  const request = new Set<Channel>();
  const takenUp = new Map<Channel, number>();
  for (const metaGoal of yield* metaGoalsOf(derivation)) {
    if (goals.length % GOALS_PER_SLICE === 0) yield;
    const { goal, introduced, resolved, step } = metaGoal;
    const predicate = isAtom(goal.call.atom) ? predicateOf(goal.call.atom) : "";
    const channel = flow.of(goal);
    const interprets = interpreter.predicates.has(predicate);
    goals.push({ ...metaGoal, channel, interprets });
    if (interprets) for (const part of handed(channel)) if (!takenUp.has(part)) takenUp.set(part, introduced);
    if (LOOKUPS.has(predicate)) request.add(channel.parts[0]!);
    if (!step || !isLookup(step)) continue;
    const [head, body] = goal.arguments(tree.resolution.bindings) as [Term, Term];
    // The built-in clause/2 counts through the head's own clauses.
    const clause =
      step.clause ??
      tree.resolution.knowledgeBase.predicates.get(predicateOf(dereference(head) as Atom))?.[
        step.alternative
      ];
    const [headChannel, bodyChannel] = channel.parts as [Channel, Channel];
    lookups.push({ step: resolved, clause, head, headChannel, body, bodyChannel });
  }
  lookups.sort((one, other) => one.step - other.step);

  const forest = new BaseForest(interpreter.conjunctions, lookups, takenUp);
  for (const {
    goal,
    parent,
    interprets,
    channel: { parts },
  } of goals) {
    if (parent >= 0) break;
    if (!interprets) continue;
    const args = goal.arguments(tree.resolution.bindings).map((term, i) => ({
      term,
      channel: parts[i]!,
      isResult: goal.call.args[i] instanceof Variable,
    }));
    const isBase = baseGoalTest(derivation, request);
    const asked = args
      .toSorted((one, other) => Number(one.isResult) - Number(other.isResult))
      .find(({ term, channel }) => forest.someGoal(term, channel, isBase));
    if (asked) yield* forest.plant(asked.term, asked.channel);
  }
  yield* forest.complete((term) => writeBounded(term, { maxLength: 2_000 }).text);
  return forest.nodes.length > 0 ? yield* withSteps(forest, derivation, goals, interpreter) : undefined;
}

/** The terms that a goal is handed: its arguments, and the front of any that is an agenda. */
function handed({ parts }: Channel): Channel[] {
  return [...parts, ...parts.flatMap((part) => (part.name === CONS ? part.parts[0]! : []))];
}

/** A term is a base-level goal if a clause for it was sought, or if there are base-level clauses for it. */
function baseGoalTest({ tree }: Derivation, request: ReadonlySet<Channel>) {
  const { predicates } = tree.resolution.knowledgeBase;
  return (term: Term, channel: Channel | undefined): boolean => {
    if (channel && request.has(channel)) return true;
    if (!isAtom(term)) return false;
    const predicate = predicateOf(term);
    const defines = (fact: Clause) => {
      const base = baseClauseOf(fact);
      return base !== undefined && predicateOf(base.head) === predicate;
    };
    return [...LOOKUPS].some((lookup) => predicates.get(lookup)?.some(defines));
  };
}

/** Ties each meta-level goal to the base-level goal that it works on, and works out when each of those is proved. */
function* withSteps(
  forest: BaseForest,
  { nodes }: Derivation,
  goals: readonly Traced[],
  { predicates }: Interpreter,
): Task<BaseProof> {
  const subjects = new Int32Array(goals.length);
  const subjectOfStep = new Int32Array(nodes.length).fill(-1);
  const splits: number[] = [];
  const splitting = new Map<Clause, boolean>();
  /** For each base-level goal, whether the interpreter was asked for it, and when the work on it ended. */
  const work = forest.nodes.map(() => ({ asked: false, until: 0 }));
  for (const [id, { channel, interprets, step, parent, resolved, folded }] of goals.entries()) {
    if (id % GOALS_PER_SLICE === 0) yield;
    const clause = step?.clause;
    let part = [channel, ...handed(channel)].find((candidate) => forest.partAt(candidate));
    if (clause && !splitting.has(clause))
      splitting.set(clause, conjunctionSplitBy(clause, predicates) !== undefined);
    const isConjunction = () => part !== undefined && forest.partAt(part)?.kind === "conjunction";
    const isSplit = isConjunction() && clause !== undefined && splitting.get(clause);
    if (isSplit && !folded) splits.push(resolved);
    // An agenda may itself be a base-level body, and then its front is what is worked on.
    if (!isSplit && isConjunction() && part!.name === CONS) part = part!.parts[0];
    const own = part && forest.partAt(part);
    const subject = (subjects[id] = own?.node ?? subjects[parent] ?? -1);
    if (step && !folded) subjectOfStep[resolved] = subject;
    if (subject < 0) continue;
    work[subject]!.asked ||= interprets && own?.kind === "goal";
    work[subject]!.until = Math.max(work[subject]!.until, resolved);
  }
  // A goal that no lookup resolved was dealt with by the interpreter itself: run, delayed or opened up.
  for (const [id, node] of forest.nodes.entries())
    node.resolved =
      node.lookup?.step ?? (work[id]!.asked ? Math.max(node.introduced, work[id]!.until) : Infinity);
  forest.settle();

  const stuck = nodes.at(-1)!.selected;
  const last = goals.findLastIndex(({ goal }) => goal.call === stuck?.call && goal.frame === stuck.frame);
  for (const [id, { lookup }] of forest.nodes.entries()) if (lookup) subjectOfStep[lookup.step] = id;
  return {
    nodes: forest.nodes,
    subjects: subjectOfStep,
    splits: splits.sort((a, b) => a - b),
    last: subjects[last] ?? -1,
  };
}
