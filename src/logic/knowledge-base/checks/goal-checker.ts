import { counted } from "../../counted";
import { hint, type Problem } from "../../syntax/errors/problem";
import { DESCRIPTIONS } from "../../builtins/descriptions";
import {
  assertsVariable,
  predicatesChangedBy,
  predicatesDeclaredBy,
  predicatesPassedBy,
} from "../changed-predicates";
import type { Span } from "../../diagnostic";
import { spanOf, type SyntaxNode } from "../../syntax/parse/syntax-node";
import { predicateOf, type Atom } from "../../terms/term";
import { goalSitesIn } from "../goals";
import type { KnowledgeBase } from "../knowledge-base";
import { baseLevelHint, baseLevelPredicates } from "./base-level-hint";
import { checkGoal } from "./goal-checks";
import type { GoalSpans, KnownPredicates } from "./known-predicates";
import type { ProblemList } from "./problem-list";

type Predicates = KnowledgeBase["predicates"];

interface PendingGoal extends GoalSpans {
  /** The built-in that would run the goal. */
  readonly within: string | undefined;
  /** For a goal of a query: the goal, and the whole query. */
  readonly asked: { readonly atom: SyntaxNode; readonly query: SyntaxNode } | undefined;
}

const NO_CLOCK =
  "The times here are not real: Hornbook's clock only counts up, so that each run gives the same result. To compare programs, look at their numbers of steps.";

/** Checks the goals of a text: each by itself when it is read, and for its predicate once all are known. */
export class GoalChecker {
  private readonly pending: PendingGoal[] = [];
  /** Which of `askable/n`, `assumable/n` and `<-/2` a rule calls, as a meta-interpreter does. */
  readonly calledKeywords = new Set<string>();
  /** The predicates that goals assert or retract, each with the first such goal; and those that goals make dynamic. */
  readonly changed = new Map<string, Span>();
  readonly declared = new Set<string>();
  /** In a text that asserts, what goals pass as data; and whether some goal asserts whatever it is passed. */
  private readonly passed: Set<string> | undefined;
  private assertsAnything = false;
  /** The first goal that reads the time. */
  private timing: SyntaxNode | undefined;

  constructor(
    private readonly text: string,
    private readonly predicates: Predicates,
    private readonly report: ProblemList,
  ) {
    this.passed = text.includes("assert") ? new Set() : undefined;
  }

  /** Checks the goals of a rule or a query, and says whether they can run. */
  add(body: readonly SyntaxNode[], query?: SyntaxNode, runsAtOnce = false): boolean {
    const start = this.pending.length;
    for (const call of goalSitesIn(body)) {
      const { predicate, node, within } = call;
      const problem = checkGoal(call, this.text);
      if (problem) this.report.add(problem);
      if (problem?.severity === "error") {
        this.pending.length = start;
        return false;
      }
      if (predicate === undefined || problem) continue;
      if (!query && /^(askable|assumable|<-)\/\d+$/.test(predicate)) this.calledKeywords.add(predicate);
      const builtIn = DESCRIPTIONS.get(predicate);
      if (builtIn) this.noteChanges(node, runsAtOnce);
      if (builtIn && readsTime(predicate, node)) this.timing ??= node;
      if (this.passed && !builtIn?.goals)
        for (const data of predicatesPassedBy(node.term)) this.passed.add(data);
      if (this.predicates.has(predicate) || (builtIn && !builtIn.everyday && !builtIn.from)) continue;
      const { symbol, bracketed } = node;
      const asked = query && { atom: node, query };
      // The two arguments that a grammar rule adds stand where the whole non-terminal does.
      const isNonTerminal = node.parts.at(-1)?.from === node.from;
      this.pending.push({ predicate, symbol, bracketed, isNonTerminal, within: within?.predicate, asked });
    }
    return true;
  }

  private noteChanges(goal: SyntaxNode, runsAtOnce: boolean): void {
    this.assertsAnything ||= assertsVariable(goal.term);
    for (const predicate of predicatesDeclaredBy(goal.term)) this.declared.add(predicate);
    for (const predicate of predicatesChangedBy(goal.term)) {
      // A directive that changes a predicate before its first clause makes it dynamic.
      if (runsAtOnce && !this.predicates.has(predicate)) this.declared.add(predicate);
      else if (!this.changed.has(predicate)) this.changed.set(predicate, spanOf(goal));
    }
  }

  /** Reports the goals that no clause could match: once for each cause, where it is first met. */
  check(vocabulary: KnownPredicates, excusedNames?: ReadonlySet<string>): void {
    const { text, predicates, report, timing } = this;
    if (timing && vocabulary.isBuiltIn(predicateOf(timing.term as Atom)))
      report.add(hint("unsupported", timing, NO_CLOCK));
    let baseLevel: ReadonlySet<string> | undefined;
    let hinted: SyntaxNode | undefined;
    const unknown = new Map<string, PendingGoal[]>();
    for (const use of this.pending) {
      const { predicate, symbol, within, asked } = use;

      if (this.assertsAnything && this.passed?.has(predicate)) continue;
      if (vocabulary.knows(predicate) || (within && !vocabulary.isBuiltIn(within))) continue;
      if (excusedNames?.has(predicate.replace(/\/\d+$/, ""))) continue;
      baseLevel ??= baseLevelPredicates(predicates);
      if (!baseLevel.has(predicate)) {
        const cause = vocabulary.causeOf(predicate);
        if (!unknown.get(cause)?.push(use)) unknown.set(cause, [use]);
      } else if (report.isFull("hint") || report.isFull("warning")) continue;
      else if (!asked) report.add(baseLevelHint(symbol, undefined, text, predicates));
      else if (asked.query !== hinted) {
        hinted = asked.query;
        const goal = isWhollyIn(baseLevel, asked.query) ? asked.query : asked.atom;
        report.add(baseLevelHint(symbol, goal, text, predicates));
      }
    }
    for (const uses of unknown.values())
      if (!report.isFull("warning")) report.add(forAllUses(vocabulary.explain(uses[0]!, text), uses));
  }
}

function readsTime(predicate: string, { parts }: SyntaxNode): boolean {
  if (predicate !== "is/2") return predicate === "get_time/1" || predicate === "statistics/2";
  return parts
    .slice(1)
    .flatMap((value) => [value, ...value.parts])
    .some(({ term }) => term === "cputime" || term === "realtime");
}

/** The problem of a cause's first use, with a count of the others. If its fix renames that use, it renames all. */
function forAllUses(problem: Problem, uses: readonly PendingGoal[]): Problem {
  if (uses.length === 1) return problem;
  const others = [...new Set(uses.map(({ predicate }) => predicate))].slice(1);
  const listed = others.slice(0, 5).join(", ") + (others.length > 5 ? ` and ${others.length - 5} more` : "");
  const message =
    others.length > 0
      ? `${problem.message} The same goes for ${listed}.`
      : `${problem.message} It is used in ${counted(uses.length - 1, "more place")}.`;
  const { fix } = problem;
  if (!fix) return { ...problem, message };
  const edits = uses.map(({ symbol: { from, to } }) => ({ from, to, insert: fix.edits[0]!.insert }));
  return { ...problem, message, fix: { label: `${fix.label} everywhere`, edits } };
}

/** Whether an interpreter can be given a whole query: one that joins base-level atoms with `&`. */
function isWhollyIn(baseLevel: ReadonlySet<string>, query: SyntaxNode): boolean {
  return goalSitesIn([query]).every(({ predicate = "" }) => predicate === "&/2" || baseLevel.has(predicate));
}
