import { readTerms } from "../knowledge-base/query";
import { writeTerm } from "../syntax/write/writer";
import { TRAIL_ALL } from "../terms/bindings";
import { atomOf, nameOf, predicateOf, type Atom, type Term } from "../terms/term";
import type { Call } from "./call";
import { NONE } from "./speed/small-index";
import type { Body, Goal } from "./goal";
import type { Predicate } from "./predicate";
import { rename } from "./renaming";
import type { Resolution } from "./resolution";
import type { Reply } from "./settings";

/** The atoms that a derivation has assumed, latest first. */
export type Assumptions = { readonly atom: Atom; readonly earlier: Assumptions } | null;

/** The assumed atoms, earliest first. */
export function assumedAtoms(assumptions: Assumptions): Atom[] {
  const atoms: Atom[] = [];
  for (let link = assumptions; link !== null; link = link.earlier) atoms.push(link.atom);
  return atoms.reverse();
}

/** Thrown at an askable atom that has no reply yet. */
export class Unanswered extends Error {}

/**
 * Askable and assumable atoms. They are further alternatives of a predicate with n clauses:
 * number n is the user's "yes", and the numbers after it are assumptions.
 */
export class Declarations {
  readonly mayAsk: boolean;
  private readonly replies = new Map<string, Reply>();

  constructor(private readonly resolution: Resolution) {
    const { knowledgeBase, settings } = resolution;
    this.mayAsk = knowledgeBase.askables.length > 0;
    for (const [text, reply] of this.mayAsk ? settings.replies : []) {
      const atom = readTerms([text], knowledgeBase).terms[0];
      if (atom !== undefined) this.replies.set(this.keyOf(atom), reply);
    }
  }

  /** Whether a goal is, or could become, an instance of an askable atom. */
  isAskable(predicate: Predicate, args: readonly Term[]): boolean {
    const { resolution } = this;
    const { bindings } = resolution;
    const [mark, { trailedBelow }] = [resolution.mark(), bindings];
    bindings.trailedBelow = TRAIL_ALL;
    const askable = predicate.askables.some(({ head }) => {
      const unified = bindings.unify(rename(head, [], bindings), atomOf(nameOf(head), args));
      resolution.restore(mark);
      return unified;
    });
    bindings.trailedBelow = trailedBelow;
    return askable;
  }

  /** What the user has said of a goal, if they have been asked yet. Of one that is not askable they know nothing. */
  replyTo(predicate: Predicate, call: Call, args: readonly Term[]): Reply | undefined {
    return this.isAskable(predicate, args) ? this.replies.get(this.keyOf(instance(call, args))) : "unknown";
  }

  nextAlternative(predicate: Predicate, goal: Goal, from: number): number {
    const { bindings } = this.resolution;
    const told = predicate.clauses.length;
    const reply = this.replyTo(predicate, goal.call, goal.arguments(bindings));
    if (reply === undefined) throw new Unanswered();
    if (reply !== "unknown") return reply === "yes" && from <= told ? told : NONE;
    const clause = from < told ? predicate.nextClause(goal, from) : NONE;
    if (clause !== NONE) return clause;
    const next = Math.max(from, told + 1);
    return next - told <= this.assumable(predicate).length ? next : NONE;
  }

  replace(goal: Goal, predicate: Predicate, alternative: number): Body | undefined {
    const { resolution } = this;
    const { bindings } = resolution;
    const number = alternative - predicate.clauses.length - 1;
    if (number >= 0) {
      const atom = instance(goal.call, goal.arguments(bindings));
      const pattern = this.assumable(predicate)[number]!;
      if (this.mayAssumeMore()) bindings.renamings++;
      if (!bindings.unify(atom, this.mayAssumeMore() ? rename(pattern, [], bindings) : pattern))
        return undefined;
      if (this.mayAssumeMore()) resolution.assumed = { atom, earlier: resolution.assumed };
    }
    return goal.frame.depth > resolution.bound ? resolution.cutOff(goal) : goal.next;
  }

  /** An inner search may use what has been assumed, but add nothing to it. */
  private mayAssumeMore(): boolean {
    return this.resolution.inside === 0;
  }

  private assumable({ assumables }: Predicate): readonly Atom[] {
    if (assumables.length === 0 || this.mayAssumeMore()) return assumables.map(({ head }) => head);
    const predicate = predicateOf(assumables[0]!.head);
    const assumed = assumedAtoms(this.resolution.assumed);
    this.resolution.bindings.effort += 10 * assumed.length;
    return assumed.filter((atom) => predicateOf(atom) === predicate);
  }

  private keyOf(atom: Term): string {
    return writeTerm(atom, { style: "ascii", operators: this.resolution.knowledgeBase.operators });
  }
}

function instance(call: Call, args: readonly Term[]): Atom {
  return atomOf(nameOf(call.atom as Atom), args);
}
