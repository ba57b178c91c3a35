import type { Query } from "../knowledge-base/knowledge-base";
import type { Task } from "../task";
import { conjunctsOf } from "../terms/body";
import { Variable, type Atom, type Term } from "../terms/term";
import { renameApart, variablesOf } from "../terms/variables";
import { apply } from "../unification/substitution";
import { assignments, keyOf } from "./instances";
import type { Meaning } from "./meaning";
import { atomsIn } from "./non-datalog";

/** Ground instances of one query, each a conjunction of atoms, by a text that identifies it. */
export type Instances = Map<string, readonly Atom[]>;

/** Whether a ground atom is true in every model. One that occurs in no clause is false in some. */
export function follows({ program, consequences }: Meaning, atom: Atom): boolean {
  return consequences.has(program.numbers.get(keyOf(atom)) ?? -1);
}

/** The ground instances g of a query for which KB ⊨ g. */
export function* entailedInstances(meaning: Meaning, query: Query): Task<Instances> {
  const entailed: Instances = new Map();
  const holds = (atoms: readonly Atom[]) => atoms.every((atom) => follows(meaning, atom));
  yield* addInstances(entailed, query.term, meaning.program.constants, holds);
  return entailed;
}

/** The ground instances that a proof procedure's answers stand for, since an answer may hold variables. */
export function* provedInstances(answers: readonly Term[], constants: readonly Term[]): Task<Instances> {
  const proved: Instances = new Map();
  const seen = new Set<string>();
  for (const answer of answers) {
    // A loop repeats its answers, with new variables each time.
    let count = 0;
    const key = keyOf(renameApart(answer, () => new Variable(`V${count}`, count++)));
    if (!seen.has(key)) yield* addInstances(proved, answer, constants, () => true);
    seen.add(key);
    yield;
  }
  return proved;
}

function* addInstances(
  instances: Instances,
  goal: Term,
  constants: readonly Term[],
  wanted: (atoms: readonly Atom[]) => boolean,
): Task<void> {
  const general = atomsIn(conjunctsOf(goal));
  let tried = 0;
  for (const assignment of assignments(variablesOf(goal), constants)) {
    const atoms = general.map((atom) => apply(atom, assignment));
    if (wanted(atoms)) instances.set(atoms.map(keyOf).join(), atoms);
    if (++tried % 64 === 0) yield;
  }
}
