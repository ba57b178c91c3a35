import { LONG_WALK, Pairs } from "../terms/sharing";
import { Compound, dereference, sameLeaf, type Term, type Variable } from "../terms/term";
import { withVariablesFrom } from "../terms/variables";

/** Two terms that are to be made the same. */
export interface Equation {
  readonly left: Term;
  readonly right: Term;
}

/** Whether two compounds have the same symbol and the same number of arguments. */
export function sameSymbol(left: Compound, right: Compound): boolean {
  return left.name === right.name && left.args.length === right.args.length;
}

/** The leftmost subterms at which two terms differ, or undefined if they are identical. */
export function firstDifference(first: Term, second: Term): Equation | undefined {
  const pending = [second, first];
  const pairs = new Pairs();
  for (let visited = 0; pending.length > 0; visited++) {
    const left = dereference(pending.pop()!);
    const right = dereference(pending.pop()!);
    if (left instanceof Compound && right instanceof Compound) {
      if (!sameSymbol(left, right)) return { left, right };
      if (left === right || (visited > LONG_WALK && pairs.met(left, right))) continue;
      for (let i = left.args.length - 1; i >= 0; i--) pending.push(right.args[i]!, left.args[i]!);
    } else if (!sameLeaf(left, right)) return { left, right };
  }
  return undefined;
}

/** Whether two terms differ only in the names of their variables. */
export function areVariants(first: Term, second: Term): boolean {
  const variables: Variable[] = [];
  return !firstDifference(withVariablesFrom(variables, first), withVariablesFrom(variables, second));
}
