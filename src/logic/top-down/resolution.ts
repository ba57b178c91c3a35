import { nextChoice, type Conclusion, type Context } from "../builtins/builtin";
import { needsOrder } from "../builtins/errors";
import { RunError } from "../diagnostic";
import type { Clause, KnowledgeBase } from "../knowledge-base/knowledge-base";
import { LIMITS } from "../limits";
import type { Journal } from "../journal/journal";
import { Variable, type Term } from "../terms/term";
import { Bindings } from "../terms/bindings";
import { NONE } from "./speed/small-index";
import { replaceBy, replaceConnective } from "./connectives";
import { Declarations, type Assumptions } from "./declarations";
import { goalsOf, prepend, relink, Frame, type Body, type Goal } from "./goal";
import { unifyHead } from "./speed/head-matching";
import type { Predicate, PreparedClause } from "./predicate";
import type { Program } from "./program";
import { gaps, renamed, type Values } from "./renaming";
import { hasPrologOrder, type SearchSettings } from "./settings";
import type { HashIndex } from "./speed/hash-index";

/** A point in a derivation, to come back to. */
export interface Mark {
  readonly trail: number;
  readonly nextVariableId: number;
  readonly renamings: number;
  readonly length: number;
  readonly assumed: Assumptions;
}

/** The value of `pruneTo` when nothing is to be pruned: greater than any step's number. */
export const KEEP_ALL = 2 ** 30 - 1;

/** The effort of finding a clause in the journal. */
const DYNAMIC_STEP = 20;

/**
 * The SLD resolution step, and the state of the derivation that it extends.
 * Every strategy, every picture and a student's own choices go through this one step.
 */
export class Resolution implements Context {
  readonly bindings = new Bindings();
  readonly knowledgeBase: KnowledgeBase;
  readonly declarations: Declarations;
  readonly selectsLeftmost: boolean;
  /** Its index is below that of any other variable, so binding it is always trailed and never shown. */
  readonly assigned = new Variable("_", -1);
  /** The steps in the current derivation, which is the number of the next. */
  length = 0;
  assumed: Assumptions = null;
  /** The greatest depth at which an atom may be resolved. */
  bound: number;
  /** The steps taken, and the goals cut off by the bound, in all derivations. */
  steps = 0;
  cutOffs = 0;
  /** How many inner searches are open. */
  inside = 0;
  output = "";
  /** Whether each use of a clause is to be left in `frame`, for a picture of it. */
  watched = false;
  frame: Frame | undefined = undefined;
  /** Set by a cut: the search must drop the alternatives of this step and all later ones, and reset it. */
  pruneTo = KEEP_ALL;
  /** Whether a cut may be among the goals. */
  mayCut = false;
  /** Set by the search when it takes a ball back to a `catch`, whose step resets it. */
  ball: Term | undefined = undefined;

  constructor(
    readonly program: Program,
    readonly settings: SearchSettings,
    readonly journal?: Journal,
  ) {
    this.knowledgeBase = program.knowledgeBase;
    this.declarations = new Declarations(this);
    this.selectsLeftmost = settings.select === "leftmost";
    this.bound = settings.depth ?? KEEP_ALL;
  }

  /** The first alternative for a goal, from this number on, that is worth trying; or NONE. */
  nextAlternative(goal: Goal, from: number, conclusion?: Conclusion): number {
    const { procedure } = goal.call;
    switch (procedure.kind) {
      case "clauses":
        if (procedure.dynamic !== undefined) {
          const journal = this.journal!;
          return journal
            .clausesOf(procedure.dynamic)!
            .nextAlternative(goal.arguments(this.bindings), from, journal.calledAt);
        }
        return procedure.declared
          ? this.declarations.nextAlternative(procedure, goal, from)
          : procedure.nextClause(goal, from);
      case "choices":
        return nextChoice(procedure, goal.arguments(this.bindings), from, this);
      case "sub-search":
      case "negation":
        return from < conclusion!.candidates.length ? from : NONE;
      case "or":
      case "catch":
        return from < 2 ? from : NONE;
      case "if":
        return from === 0 || (from === 1 && this.program.branchesOf(goal.call).length === 3) ? from : NONE;
      default:
        return from === 0 ? from : NONE;
    }
  }

  /**
   * Resolves an answer clause on the selected goal with the chosen alternative, and gives the new body.
   * Gives undefined if that fails, and the caller then undoes the bindings.
   * A goal that depends on an inner search comes with that search's conclusion.
   */
  resolve(body: Body, selected: Goal, alternative: number, conclusion?: Conclusion): Body | undefined {
    this.bindings.effort += 2;
    const replaced = this.replace(selected, alternative, conclusion);
    if (replaced === undefined) return undefined;
    this.length++;
    this.steps++;
    return selected === body ? replaced : relink(goalsOf(body, selected), replaced);
  }

  private replace(goal: Goal, alternative: number, conclusion?: Conclusion): Body | undefined {
    const { predicate } = goal.call;
    if (predicate === undefined) return this.replaceOther(goal, alternative, conclusion);
    const { table } = predicate;
    return table !== undefined && table.isGroundFact(alternative) && !this.watched
      ? this.removeByFact(goal, table, alternative)
      : this.replaceByClause(goal, predicate, this.preparedClause(predicate, alternative));
  }

  private preparedClause(predicate: Predicate, number: number): PreparedClause {
    return predicate.prepared[number] ?? this.program.prepare(predicate, number);
  }

  /** The clause that an alternative of a predicate stands for, if it stands for one. */
  clauseOf({ clauses, dynamic }: Predicate, alternative: number): Clause | undefined {
    if (dynamic === undefined) return clauses[alternative];
    return this.journal!.clausesOf(dynamic)!.entryOf(alternative, this.journal!.calledAt).clause;
  }

  /** The step of the slides: rename the clause, unify its head with the atom, replace the atom by its body. */
  private replaceByClause(goal: Goal, predicate: Predicate, clause: PreparedClause): Body | undefined {
    const { bindings } = this;
    const { head, body, variables, locals } = clause;

    const values: Values = gaps(variables);
    if (variables > 0) bindings.renamings++;

    if (!unifyHead(head, values, goal.call.first, goal.frame.values, bindings)) return undefined;
    if (goal.frame.depth > this.bound && !predicate.inLibrary) return this.cutOff(goal);
    if (body.length === 0 && !this.watched) return goal.next;

    for (let local = locals; local !== undefined; local = local.next)
      values[local.number] = renamed(local.name, bindings, true);
    bindings.effort += body.length;
    const depth = predicate.inLibrary ? goal.frame.depth : goal.frame.depth + 1;
    const within = goal.frame.within ?? (predicate.inLibrary ? goal : undefined);
    const frame = new Frame(values, this.length, depth, this.length, within, this.parentFor(goal));
    if (this.watched) this.frame = frame;
    return prepend(body, frame, goal.next);
  }

  /** The same step where there is nothing to rename and no body. */
  private removeByFact(goal: Goal, table: HashIndex, number: number): Body | undefined {
    if (!table.unifyFact(goal.arguments(this.bindings), number, this.bindings)) return undefined;
    return goal.frame.depth > this.bound ? this.cutOff(goal) : goal.next;
  }

  private replaceByDynamicClause(goal: Goal, predicate: Predicate, alternative: number): Body | undefined {
    const { bindings } = this;
    const clause = this.clauseOf(predicate, alternative)!;
    bindings.effort += DYNAMIC_STEP;
    if (this.watched || clause.body.length + clause.variables.length > 0)
      return this.replaceByClause(goal, predicate, this.program.prepareDynamic(clause));
    if (!bindings.unify(goal.atom(bindings), clause.head)) return undefined;
    return goal.frame.depth > this.bound ? this.cutOff(goal) : goal.next;
  }

  private replaceOther(goal: Goal, alternative: number, conclusion?: Conclusion): Body | undefined {
    const { bindings } = this;
    const { procedure } = goal.call;
    switch (procedure.kind) {
      case "clauses":
        if (procedure.dynamic !== undefined) return this.replaceByDynamicClause(goal, procedure, alternative);
        return alternative < procedure.clauses.length
          ? this.replaceByClause(goal, procedure, this.preparedClause(procedure, alternative))
          : this.declarations.replace(goal, procedure, alternative);
      case "test":
        return procedure.run(goal.arguments(bindings), this) ? goal.next : undefined;
      case "choices":
        return procedure.attempt(goal.arguments(bindings), alternative, this) ? goal.next : undefined;
      case "sub-search":
      case "negation":
        return bindings.unify(conclusion!.target, conclusion!.candidates[alternative]!)
          ? goal.next
          : undefined;
      case "rewrite":
        return replaceBy(this, goal, procedure.rewrite(goal.arguments(bindings), this));
      case "inequality": {
        const [left, right] = goal.arguments(bindings);
        return bindings.relate(left!, right!) === "different" ? goal.next : undefined;
      }
      default:
        return replaceConnective(this, goal, procedure.kind, alternative);
    }
  }

  /** What the goals that replace this one remember as their parent. */
  parentFor(goal: Goal): Goal | undefined {
    return this.declarations.mayAsk ? goal : undefined;
  }

  /** Gives up on a goal because of the bound, and on whatever a later cut would have ruled out had it succeeded. */
  cutOff(goal: Goal): undefined {
    this.cutOffs++;
    this.pruneTo = this.length;
    for (let later = this.mayCut ? goal.next : null; later !== null; later = later.next) {
      const { kind } = later.call.procedure;
      if (kind === "cut" || kind === "commit") this.pruneTo = Math.min(this.pruneTo, later.frame.cutTo);
      this.bindings.effort++;
    }
    return undefined;
  }

  /** Refuses to go on unless the search has Prolog's order, as inner searches always do. */
  requireOrder(): void {
    if (this.inside === 0 && !hasPrologOrder(this.settings)) throw needsOrder();
  }

  write(text: string): void {
    // An inner search has Prolog's order, but when it runs does not.
    if (!hasPrologOrder(this.settings)) throw needsOrder();
    const room = LIMITS.outputLength - this.output.length;
    this.output += text.slice(0, room);
    this.bindings.effort += text.length;
    if (text.length > room)
      throw new RunError(
        "limit",
        `The output passed its limit of ${LIMITS.outputLength.toLocaleString("en")} characters.`,
      );
  }

  mark(): Mark {
    const { trail, nextVariableId, renamings } = this.bindings;
    return {
      trail: trail.length,
      nextVariableId,
      renamings,
      length: this.length,
      assumed: this.assumed,
    };
  }

  /** Takes the derivation back to an earlier point of itself. */
  restore(mark: Mark): void {
    const { bindings } = this;
    bindings.undo(mark.trail);
    bindings.nextVariableId = mark.nextVariableId;
    bindings.renamings = mark.renamings;
    this.length = mark.length;
    this.assumed = mark.assumed;
  }
}
