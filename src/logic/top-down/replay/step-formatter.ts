import type { Span } from "../../diagnostic";
import type { Clause } from "../../knowledge-base/knowledge-base";
import type { Change } from "../../journal/journal";
import type { Display } from "../../syntax/write/display";
import { atomOf, Variable, type Term } from "../../terms/term";
import { substitute } from "../../terms/variables";
import { isWritten } from "./derivation";
import type { Goal } from "../goal";
import { pathTo, shownParent, shownStep, type Node, type Step } from "./node";
import { isWaiting } from "../selection";
import type { SearchTree } from "./tree";

/** Where a clause stands in the editor. */
export interface ClausePlace extends Span {
  readonly line: number;
}

/** A clause's place. */
export function placeOf({ span, line }: Clause): ClausePlace {
  return { from: span.from, to: span.to, line };
}

/** An answer clause, in parts. */
export interface AnswerClauseText {
  readonly head: string;
  readonly goals: readonly GoalText[];
  /** There are more goals than are listed. */
  readonly more: boolean;
}

export interface GoalText {
  readonly text: string;
  /** Its position in the body, as a Choice or a Step gives it. */
  readonly position: number;
  readonly waiting: boolean;
}

/** What settled the selected goal. */
export type StepKind =
  "clause" | "library" | "built-in" | "connective" | "cut" | "inner-search" | "reply" | "assumption";

/** One step, as it is shown. */
export interface StepText {
  readonly kind: StepKind;
  /** The selected atom as it stood before the step, and its position in the body. */
  readonly selected: string;
  readonly position: number;
  /** The chosen clause, renamed, and its head alone. */
  readonly clause: string | undefined;
  readonly head: string | undefined;
  /** Where the chosen clause stands, or else the clause in which the selected goal was written. */
  readonly place: ClausePlace | undefined;
  /** The most general unifier, as `{Y₁/A}`. */
  readonly unifier: string;
  readonly output: string;
  /** What it changed in the database: the first few changes, and how many there were. */
  readonly changes: readonly ChangeText[];
  readonly changeCount: number;
}

/** A clause that was added or removed, or a global variable with its new value. */
export interface ChangeText {
  readonly kind: Change["kind"];
  readonly text: string;
}

/** Puts a tree's nodes and steps in the book's notation. */
export class StepFormatter {
  constructor(
    private readonly tree: SearchTree,
    readonly display: Display,
  ) {}

  /** A goal as it stands at a node. */
  atom(node: Node, goal: Goal): string {
    this.tree.visit(node);
    return this.display.query(goal.atom(this.tree.resolution.bindings));
  }

  /** A node's answer clause, with at most so many goals. */
  answerClause(node: Node, maxGoals = 40): AnswerClauseText {
    const { tree, display } = this;
    tree.visit(node);
    const goals: GoalText[] = [];
    let goal = node.body;
    for (let position = 0; goal !== null && goals.length < maxGoals; goal = goal.next, position++) {
      if (!isWritten(goal)) continue;
      const text = display.goal(goal.atom(tree.resolution.bindings));
      goals.push({ text, position, waiting: isWaiting(tree.resolution, goal) });
    }
    return { head: display.query(atomOf("yes", tree.start.variables)), goals, more: goal !== null };
  }

  /** A node's answer clause as one string. */
  line(node: Node, maxGoals = 40): string {
    const { head, goals, more } = this.answerClause(node, maxGoals);
    const body = [...goals.map(({ text }) => text), ...(more ? ["…"] : [])].join(this.display.and);
    return `${head} ${this.display.arrow} ${body}`.trimEnd();
  }

  /** The step that is shown as leading to a node, which must not be the root. */
  step(node: Node): StepText {
    const { display } = this;
    const [before, step] = [shownParent(node)!, shownStep(node)!];
    const steps = pathTo(node, before);
    const kind = this.kindOf(step);
    const renamed = kind === "clause" ? renamedClause(step.clause!, steps[0]!.mark.renamings) : undefined;
    const selected = this.atom(before, step.goal);
    const source = this.sourceOf(step);
    const { journal } = this.tree.resolution;
    const changes = steps.flatMap(({ step: taken }) =>
      taken!.times ? journal!.changesBetween(...taken!.times) : [],
    );
    return {
      kind,
      selected,
      position: step.position,
      clause: renamed && display.clause(renamed),
      head: renamed && display.query(renamed.head),
      place: source && placeOf(source),
      unifier: this.unifier(before, steps, renamed?.variables),
      output: steps.map((folded) => folded.step!.output).join(""),
      changes: changes.slice(0, MOST_CHANGES).map((change) => this.change(change)),
      changeCount: changes.length,
    };
  }

  private change(change: Change): ChangeText {
    const { display } = this;
    const text =
      change.kind === "set"
        ? `${display.term(change.name)} = ${display.argument(change.value)}`
        : display.clause(change.clause);
    return { kind: change.kind, text };
  }

  /** The clause of the knowledge base that a step used, or else the one in which its goal was written. */
  sourceOf({ goal, clause }: Step): Clause | undefined {
    const { procedure, origin } = goal.call;
    const source = procedure.kind === "clauses" && !procedure.inLibrary && clause ? clause : origin?.clause;
    return source?.line === 0 ? undefined : source;
  }

  kindOf({ goal, clause, alternative }: Step): StepKind {
    const { procedure } = goal.call;
    switch (procedure.kind) {
      case "clauses":
        if (!clause) return alternative === procedure.clauses.length ? "reply" : "assumption";
        return procedure.inLibrary && !this.tree.options.openLibrary ? "library" : "clause";
      case "test":
      case "choices":
      case "inequality":
        return "built-in";
      case "sub-search":
      case "negation":
        return "inner-search";
      case "cut":
      case "commit":
      case "exit":
        return "cut";
      case "or":
      case "if":
      case "call":
      case "catch":
      case "rewrite":
        return "connective";
    }
  }

  private unifier(before: Node, steps: readonly Node[], renamed: readonly Variable[] | undefined): string {
    const pairs: [Variable, Term][] = [];
    // A clause's variable that simply took a term from the goal was never made, so it is on no trail.
    renamed?.forEach((variable, i) => {
      const value = steps[0]!.step!.frame!.values[i]!;
      const own =
        value instanceof Variable && value.name === variable.name && value.subscript === variable.subscript;
      if (!own) pairs.push([variable, value]);
    });
    for (const { step } of steps)
      for (const variable of step!.bound)
        if (variable.index >= 0 && (renamed || variable.index < before.mark.nextVariableId))
          pairs.push([variable, variable]);
    this.tree.visit(steps.at(-1)!);
    const written = pairs.slice(0, MOST_PAIRS).map(([{ name, index, subscript }, value]) => {
      return `${this.display.term(new Variable(name, index, subscript))}/${this.display.argument(value)}`;
    });
    return `{${written.join(", ")}${pairs.length > MOST_PAIRS ? ", …" : ""}}`;
  }
}

const MOST_PAIRS = 60;
const MOST_CHANGES = 12;

/** A clause as it looks with a subscript on each variable. */
export function renamedClause(clause: Clause, subscript: number) {
  const variables = clause.variables.map(({ name, index }) => new Variable(name, index, subscript));
  const renamed = (term: Term) => substitute(term, ({ index }) => variables[index]!);
  return { head: renamed(clause.head), body: clause.body.map(renamed), variables };
}
