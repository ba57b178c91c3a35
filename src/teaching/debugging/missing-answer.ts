import type { Query } from "../../logic/knowledge-base/knowledge-base";
import { howOf } from "../derivation/rows";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { isAtom, predicateOf, type Term } from "../../logic/terms/term";
import { isWritten } from "../../logic/top-down/replay/derivation";
import { goalsOf } from "../../logic/top-down/goal";
import { innerTree } from "../../logic/top-down/replay/inner-tree";
import { StepFormatter, placeOf, type ClausePlace } from "../../logic/top-down/replay/step-formatter";
import { pathTo, type Node } from "../../logic/top-down/replay/node";
import type { Program } from "../../logic/top-down/program";
import { DEFAULT_SETTINGS, type SearchSettings } from "../../logic/top-down/settings";
import { interruptionOf, type Interruption } from "../../logic/top-down/search/endings";
import { SearchTree } from "../../logic/top-down/replay/tree";
import { queryFor, typedForm } from "./goals";
import { meantName, nearMisses, type NearMiss } from "./near-misses";
import { isSameGoal, progressBelow, type Progress } from "./progress";

/** One goal of a body, with the bindings that the search had reached. */
export interface BodyPart {
  readonly text: string;
  readonly state: "holds" | "fails" | "unsettled" | "unreached";
  /** The number of the lead that looks into it, if the search reached it. */
  readonly lead: number | undefined;
}

/** One way in which a goal could have been proved, and how far it got. */
export interface ClauseAttempt {
  /** "line 2", "left side" and so on; nothing for the goal's own conjuncts. */
  readonly how: string | undefined;
  readonly place: ClausePlace | undefined;
  /** `ruled-out` is by an earlier alternative's cut or condition. */
  readonly outcome: Progress["outcome"] | "ruled-out";
  /** The instances that got furthest. There are others if `more`. */
  readonly instances: readonly { readonly head: string | undefined; readonly parts: readonly BodyPart[] }[];
  readonly more: boolean;
}

/** Why a goal has no proof, or that it has one. */
export interface FailureReport {
  readonly goal: string;
  /** The goal as a query would be typed. */
  readonly typed: string | undefined;
  readonly kind: "atom" | "denied" | "connective" | "inner-search" | "built-in";
  readonly outcome: "holds" | "fails" | "unsettled";
  /** The predicate, if it has no clause at all. */
  readonly undefinedPredicate: string | undefined;
  /** For such a predicate, the knowledge base's name that it may be a misspelling of. */
  readonly meant: string | undefined;
  readonly attempts: readonly ClauseAttempt[];
  /** There are more alternatives than were tried. */
  readonly more: boolean;
  readonly nearMisses: readonly NearMiss[];
}

/** A report, with the goals that its leads stand for and what stopped it, if anything did. */
export interface FailureAnalysis {
  readonly report: FailureReport;
  readonly leads: readonly Query[];
  readonly interruption: Interruption | undefined;
}

const MOST_ATTEMPTS = 30;
const MOST_INSTANCES = 3;
const MOST_PARTS = 60;
/** The steps for one alternative, and for each one after a search has run out of them. */
const STEPS = 300_000;
const FEWER_STEPS = 5_000;
/** Where depth first does not end, a search within this bound shows how far a body can get. */
const BOUND = 12;

/** Tries each alternative of a goal by itself, so that a loop in one hides nothing about the others. */
export function* analyseFailure(
  program: Program,
  query: Query,
  replies: SearchSettings["replies"],
): Task<FailureAnalysis> {
  return yield* new Accountant(program, query, replies).findings();
}

class Accountant {
  private readonly leads: Query[] = [];
  private readonly tree: SearchTree;
  private readonly bounded: SearchTree;
  private readonly formatter: StepFormatter;
  private interruption: Interruption | undefined;

  constructor(
    program: Program,
    private readonly query: Query,
    replies: SearchSettings["replies"],
  ) {
    this.tree = new SearchTree(program, query, { ...DEFAULT_SETTINGS, replies });
    this.bounded = new SearchTree(program, query, { ...DEFAULT_SETTINGS, replies, depth: BOUND });
    this.formatter = new StepFormatter(this.tree, displayOf(program.knowledgeBase, { maxLength: 120 }));
  }

  *findings(): Task<FailureAnalysis> {
    const { query, tree } = this;
    const { knowledgeBase } = tree.resolution;
    const kind = this.kind();
    const branches =
      (kind === "atom" || kind === "connective") && query.body.length === 1 && tree.root.selected;
    const tried = branches ? yield* this.alternatives() : [yield* this.attempt(tree.root)];
    const more = tried.length > MOST_ATTEMPTS;
    const outcomes = new Set(tried.map(({ outcome }) => outcome));
    const isOpen = more || outcomes.has("unsettled") || this.interruption;
    const outcome = outcomes.has("holds") ? "holds" : isOpen ? "unsettled" : "fails";
    const atom = kind === "atom" && outcome !== "holds" && isAtom(query.term) ? query.term : undefined;
    const predicate = atom && tried.length === 0 && !isOpen ? predicateOf(atom) : undefined;
    const report: FailureReport = {
      goal: this.formatter.display.query(query.term),
      typed: typedForm(query.term, knowledgeBase),
      kind,
      outcome,
      undefinedPredicate: predicate && !knowledgeBase.predicates.has(predicate) ? predicate : undefined,
      meant: atom && meantName(atom, knowledgeBase),
      attempts: branches || kind === "connective" ? tried.slice(0, MOST_ATTEMPTS) : yield* this.inside(),
      more,
      nearMisses: atom ? yield* nearMisses(atom, knowledgeBase, tried.length > 0) : [],
    };
    return { report, leads: this.leads, interruption: this.interruption };
  }

  private kind(): FailureReport["kind"] {
    const { root, resolution } = this.tree;
    if (root.body?.next !== null) return "connective";
    const { call } = root.body;
    const { procedure } = call;
    if (call.searchesInside) return "inner-search";
    if (procedure.kind === "or" || procedure.kind === "if" || procedure.kind === "call") return "connective";
    if (procedure.kind !== "clauses" || procedure.inLibrary) return "built-in";
    const reply = resolution.declarations.replyTo(procedure, call, root.body.arguments(resolution.bindings));
    return reply === "no" ? "denied" : "atom";
  }

  private *alternatives(): Task<ClauseAttempt[]> {
    const { tree } = this;
    const attempts: ClauseAttempt[] = [];
    let committed = false;
    try {
      let child = yield* tree.child(tree.root);
      for (
        ;
        child && attempts.length <= MOST_ATTEMPTS;
        child = yield* tree.child(tree.root, child.step!.alternative + 1)
      ) {
        const attempt: ClauseAttempt & { commits?: boolean } = committed
          ? { ...this.origin(child), outcome: "ruled-out", instances: [], more: false }
          : yield* this.attempt(child);
        committed ||= attempt.commits === true;
        attempts.push(attempt);
      }
    } catch (thrown) {
      this.interruption ??= interruptionOf(thrown);
    }
    return attempts;
  }

  private *attempt(first: Node): Task<ClauseAttempt & { commits: boolean }> {
    let [tree, start] = [this.tree, first];
    const steps = tree.resolution.steps < STEPS ? STEPS : FEWER_STEPS;
    let progress = yield* progressBelow(tree, start, steps);
    this.interruption ??= progress.outcome === "holds" ? undefined : progress.interruption;
    if (progress.outcome === "unsettled" && !progress.interruption) {
      tree = this.bounded;
      start = yield* tree.follow(first.step ? [first.step.alternative] : []);
      progress = yield* progressBelow(tree, start, steps / 10);
    }
    const { outcome, furthest, commits } = progress;
    const distinct = new Map(
      (furthest.length > 0 ? furthest : [start]).map((node) => {
        tree.visit(node);
        const goals = goalsOf(start.body).map((goal) => goal.atom(tree.resolution.bindings));
        return [this.formatter.display.clause({ head: tree.start.term, body: goals }), node];
      }),
    );
    const shown = [...distinct.values()].slice(0, MOST_INSTANCES);
    const instances = shown.map((node) => this.instance(tree, start, node, outcome));
    return { ...this.origin(first), outcome, instances, more: distinct.size > shown.length, commits };
  }

  private origin({ step }: Node): Pick<ClauseAttempt, "how" | "place"> {
    const place = step?.clause && placeOf(step.clause);
    return { how: step && howOf({ kind: this.formatter.kindOf(step), place }, step), place };
  }

  /** The body that begins at one node, as it stands at a later one. */
  private instance(tree: SearchTree, start: Node, last: Node, outcome: Progress["outcome"]) {
    const { bindings } = tree.resolution;
    const { display } = this.formatter;
    const selecting = pathTo(last, start.parent).filter(
      ({ selected }) => selected && selected.frame.step < start.length,
    );
    const goals = goalsOf(start.body).filter(isWritten).slice(0, MOST_PARTS);
    const parts = goals.map((goal): BodyPart => {
      const node = selecting.find(({ selected }) => isSameGoal(selected!, goal));
      // A lead asks what the search asked, so that it also shows the answers that the goal did not get.
      tree.visit(node ?? last);
      const lead = node && this.lead(goal.atom(bindings));
      tree.visit(last);
      const stuck = outcome === "fails" ? "fails" : "unsettled";
      const state = !node ? "unreached" : node === last ? stuck : "holds";
      return { text: display.goal(goal.atom(bindings)), state, lead };
    });
    tree.visit(last);
    const { step } = start;
    const isAtomic = step && this.formatter.kindOf(step) !== "connective";
    return { head: isAtomic ? display.query(tree.start.term) : undefined, parts };
  }

  /** For a negation, a `findall` or the like: how the goal of its inner search fares. */
  private *inside(): Task<ClauseAttempt[]> {
    const { tree } = this;
    const inner = innerTree(tree, tree.root);
    if (!inner) return [];
    const [text, lead] = [this.formatter.display.query(inner.query.term), this.lead(inner.query.term)];
    const { outcome } = yield* progressBelow(inner, inner.root, STEPS);
    const state = outcome === "inconsistent" ? "fails" : outcome;
    const instances = [{ head: undefined, parts: [{ text, state, lead }] }];
    return [{ how: "inner search", place: undefined, outcome, instances, more: false }];
  }

  private lead(goal: Term): number {
    return this.leads.push(queryFor(goal)) - 1;
  }
}
