import type { KnowledgeBase, Query } from "../knowledge-base/knowledge-base";
import type { Task } from "../task";
import type { Atom } from "../terms/term";
import {
  ground,
  MAX_GROUND_SIZE,
  type GroundClause,
  type GroundProgram,
  type GroundingRefusal,
} from "./ground-program";
import { atomsIn, nonDatalogIn, nonDatalogOf } from "./non-datalog";
import { TruthTable } from "./truth-table";

/** What a Datalog knowledge base means, found without either proof procedure. */
export interface Meaning {
  readonly kind: "meaning";
  readonly program: GroundProgram;
  /** Undefined when there are too many atoms. */
  readonly table: TruthTable | undefined;
  /** The atoms that are true in every model. They are the minimal model. */
  readonly consequences: ReadonlySet<number>;
}

/** The models and logical consequences of a knowledge base, over its constants and those of the atoms asked about. */
export function* meaningOf(
  knowledgeBase: KnowledgeBase,
  asked: readonly Atom[] = [],
): Task<Meaning | GroundingRefusal> {
  const program = yield* ground(knowledgeBase, asked);
  if (program.kind !== "ground") return program;
  const table = yield* TruthTable.of(program);
  const consequences = table ? trueInEveryModel(table) : yield* forcedAtoms(program);
  return { kind: "meaning", program, table, consequences };
}

function trueInEveryModel({ models, modelsWith }: TruthTable): Set<number> {
  return new Set([...modelsWith.keys()].filter((atom) => modelsWith[atom] === models.length));
}

/**
 * The atoms that no model can make false, without listing the models: a clause whose body is true in every
 * model forces its head. Making all other atoms false falsifies no clause, so no other atom is forced.
 */
export function* forcedAtoms({ atoms, instances }: GroundProgram): Task<Set<number>> {
  const forced = new Set<number>();
  const waiting = atoms.map((): { clause: GroundClause; unforced: number }[] => []);
  for (const clause of instances.flat()) {
    const entry = { clause, unforced: clause.body.length };
    if (entry.unforced === 0) forced.add(clause.head);
    for (const atom of clause.body) waiting[atom]!.push(entry);
  }
  // Iterating over a set also visits what is added meanwhile.
  for (const atom of forced) {
    for (const entry of waiting[atom]!) if (--entry.unforced === 0) forced.add(entry.clause.head);
    if (atom % 256 === 0) yield;
  }
  return forced;
}

/** The meaning of a knowledge base with the constants of a query, unless the query cannot be looked up in it. */
export function* meaningFor(knowledgeBase: KnowledgeBase, query: Query): Task<Meaning | GroundingRefusal> {
  const obstacle = nonDatalogIn(query.body, knowledgeBase);
  if (obstacle) return { kind: "obstacle", obstacle: (yield* nonDatalogOf(knowledgeBase)) ?? obstacle };
  const meaning = yield* meaningOf(knowledgeBase, atomsIn(query.body));
  if (meaning.kind !== "meaning") return meaning;
  const constants = meaning.program.constants.length;
  const size = query.body.length * constants ** query.variables.length;
  return size > MAX_GROUND_SIZE ? { kind: "too-large", constants, what: "query" } : meaning;
}
