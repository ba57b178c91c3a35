// The bottom-up proof procedure as the slides give it, with nothing added for speed.
// Hornbook does not run it: the tests check that the real model has the same atoms in the same rounds.
import type { Clause } from "../knowledge-base/knowledge-base";
import { assignments, keyOf } from "../semantics/instances";
import { isCompound, type Term } from "../terms/term";
import { apply } from "../unification/substitution";

/**
 * Adds to a set C of ground atoms all that follows by some clauses, and gives the atoms that each round added.
 * With negation, call it for each stratum in turn, so that what is negated is complete.
 */
export function fixedPoint(
  clauses: readonly Clause[],
  constants: readonly Term[],
  C: Set<string>,
): string[][] {
  const rounds: string[][] = [];
  for (;;) {
    const added = new Set<string>();
    // Find every ground instance of a clause whose body is true in C, and whose head is not in C yet.
    for (const { head, body, variables } of clauses)
      for (const assignment of assignments(variables, constants)) {
        const atom = keyOf(apply(head, assignment));
        if (!C.has(atom) && body.every((goal) => isTrue(apply(goal, assignment), C))) added.add(atom);
      }
    // If there is none, C is the fixed point. Otherwise add their heads to C.
    if (added.size === 0) return rounds;
    for (const atom of added) C.add(atom);
    rounds.push([...added]);
  }
}

/** Whether a ground goal is true when just the atoms in C are. A definite clause needs only the last line. */
function isTrue(goal: Term, C: ReadonlySet<string>): boolean {
  if (isCompound(goal, "&", 2)) return goal.args.every((part) => isTrue(part, C));
  if (isCompound(goal, ";", 2)) return goal.args.some((part) => isTrue(part, C));
  if (isCompound(goal, "~", 1)) return !isTrue(goal.args[0], C);
  if (isCompound(goal, "\\=", 2)) return keyOf(goal.args[0]) !== keyOf(goal.args[1]!);
  return C.has(keyOf(goal));
}
