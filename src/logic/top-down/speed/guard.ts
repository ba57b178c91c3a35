import type { Clause } from "../../knowledge-base/knowledge-base";
import { argumentsOf, Compound, isCompound, Variable, type Term } from "../../terms/term";
import type { Outlined } from "../goal";

const RELATIONS = ["is", "<", ">", "=<", ">=", "=:=", "=\\="] as const;

/** The arithmetic predicates. */
export type ArithmeticRelation = (typeof RELATIONS)[number];

/** The arithmetic predicate of a goal, if it has one. */
export function relationOf(goal: Term): ArithmeticRelation | undefined {
  return RELATIONS.find((relation) => isCompound(goal, relation, 2));
}

/** A side of a comparison: the argument of the head at a position, or with a position of −1 an integer. */
interface Side {
  readonly position: number;
  readonly integer: number;
}

/** A comparison of the head's arguments or integers that opens a clause's body, as in `max(X, Y, X) ← X ≥ Y`. */
export class Guard {
  private constructor(
    readonly relation: ArithmeticRelation,
    readonly left: Side,
    readonly right: Side,
  ) {}

  /** A clause's guard, if it has one. */
  static of({ head, body: [first] }: Clause): Guard | undefined {
    if (!(first instanceof Compound) || first.args.length !== 2) return undefined;
    const relation = relationOf(first);
    const [left, right] = first.args.map((side) => sideOf(side, argumentsOf(head)));
    return relation && left && right && new Guard(relation, left, right);
  }

  /** Whether resolving a goal with the clause could only lead to this comparison failing. */
  rulesOut(goal: Outlined): boolean {
    const { left, right } = this;
    const first = left.position < 0 ? left.integer : goal.outline(left.position);
    const second = right.position < 0 ? right.integer : goal.outline(right.position);
    return typeof first === "number" && typeof second === "number" && !holds(this.relation, first, second);
  }
}

function holds(relation: ArithmeticRelation, left: number, right: number): boolean {
  switch (relation) {
    case "<":
      return left < right;
    case ">":
      return left > right;
    case "=<":
      return left <= right;
    case ">=":
      return left >= right;
    case "=\\=":
      return left !== right;
    case "=:=":
    case "is":
      return left === right;
  }
}

function sideOf(term: Term, head: readonly Term[]): Side | undefined {
  if (typeof term === "number") return { position: -1, integer: term };
  const position = term instanceof Variable ? head.indexOf(term) : -1;
  return position < 0 ? undefined : { position, integer: 0 };
}
