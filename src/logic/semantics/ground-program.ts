import { constantsOf } from "../bottom-up/analysis/constants";
import type { Clause, KnowledgeBase } from "../knowledge-base/knowledge-base";
import type { Task } from "../task";
import type { Atom, Term } from "../terms/term";
import { apply } from "../unification/substitution";
import { assignments, keyOf } from "./instances";
import { atomsIn, nonDatalogOf, type NonDatalog } from "./non-datalog";

/** The most atoms, counted each time that they occur, in all the ground instances of a knowledge base or query. */
export const MAX_GROUND_SIZE = 300_000;

/** A ground instance of a clause. Its atoms are numbers, so it is a propositional clause. */
export interface GroundClause {
  readonly source: Clause;
  readonly head: number;
  readonly body: readonly number[];
}

/** A Datalog knowledge base as a propositional one. An interpretation of it says which atoms are true. */
export interface GroundProgram {
  readonly kind: "ground";
  readonly constants: readonly Term[];
  /** The atoms that occur in the instances, in alphabetical order. Any other could be true or false. */
  readonly atoms: readonly Atom[];
  /** Each atom's position, by its `keyOf`. */
  readonly numbers: ReadonlyMap<string, number>;
  /** The instances of each of the knowledge base's clauses. */
  readonly instances: readonly (readonly GroundClause[])[];
}

/** Why a knowledge base has no ground program. */
export type GroundingRefusal =
  | { readonly kind: "obstacle"; readonly obstacle: NonDatalog }
  | { readonly kind: "too-large"; readonly what: "knowledge base" | "query"; readonly constants: number };

/** The ground instances of the clauses, over the constants of the knowledge base and of the atoms asked about. */
export function* ground(
  knowledgeBase: KnowledgeBase,
  asked: readonly Atom[],
): Task<GroundProgram | GroundingRefusal> {
  const obstacle = yield* nonDatalogOf(knowledgeBase);
  if (obstacle) return { kind: "obstacle", obstacle };
  const { constants } = yield* constantsOf(knowledgeBase, { body: asked });
  const sizeOf = ({ body, variables }: Clause) => (1 + body.length) * constants.length ** variables.length;
  if (knowledgeBase.clauses.reduce((size, clause) => size + sizeOf(clause), 0) > MAX_GROUND_SIZE)
    return { kind: "too-large", what: "knowledge base", constants: constants.length };

  const found = new Map<string, Atom>();
  const keyed: { source: Clause; keys: string[] }[] = [];
  for (const source of knowledgeBase.clauses) {
    const atoms = [source.head, ...atomsIn(source.body)];
    for (const assignment of assignments(source.variables, constants)) {
      const instances = atoms.map((atom) => apply(atom, assignment));
      const keys = instances.map(keyOf);
      keys.forEach((key, index) => found.set(key, instances[index]!));
      if (keyed.push({ source, keys }) % 64 === 0) yield;
    }
  }

  const order = [...found.keys()].sort();
  const numbers = new Map(order.map((key, number) => [key, number]));
  const instances = knowledgeBase.clauses.map((): GroundClause[] => []);
  for (const { source, keys } of keyed) {
    const [head, ...body] = keys.map((key) => numbers.get(key)!);
    if (instances[source.id]!.push({ source, head: head!, body }) % 1024 === 0) yield;
  }
  return { kind: "ground", constants, atoms: order.map((key) => found.get(key)!), numbers, instances };
}

/** A ground clause is false when its head is false and each atom of its body is true, and true otherwise. */
export function isFalse({ head, body }: GroundClause, isTrue: (atom: number) => boolean): boolean {
  return !isTrue(head) && body.every(isTrue);
}
