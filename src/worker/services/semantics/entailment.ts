import { readQuery } from "../../../logic/knowledge-base/query";
import { follows } from "../../../logic/semantics/consequence";
import type { GroundingRefusal } from "../../../logic/semantics/ground-program";
import { keyOf, nthAssignment } from "../../../logic/semantics/instances";
import { meaningFor, meaningOf } from "../../../logic/semantics/meaning";
import { atomsIn } from "../../../logic/semantics/non-datalog";
import { windowOf, type RowRange, type RowWindow } from "../../../logic/semantics/row-window";
import { displayOf } from "../../../logic/syntax/write/display";
import type { Atom } from "../../../logic/terms/term";
import { apply } from "../../../logic/unification/substitution";
import { keepingLatest } from "../../recent";
import type { Job, Session } from "../../session";

/** Whether a ground atom is true in all models or only in some. None is false in all. */
export interface Entailment {
  readonly text: string;
  readonly inAll: boolean;
  /** In how many models it is true, if it is a column of the truth table. */
  readonly models: number | undefined;
}

/** The entailment of some atoms, among so many models if they were all listed. */
export interface Entailments {
  readonly kind: "entailments";
  readonly models: number | undefined;
  readonly window: RowWindow<Entailment>;
}

const meaningWith = keepingLatest((knowledgeBase, atom: string) => {
  const { query } = readQuery(atom, knowledgeBase);
  return query ? meaningFor(knowledgeBase, query) : meaningOf(knowledgeBase);
});

/** The entailment of the ground instances of a typed atom, or of all the atoms of the clauses if it is blank. */
export function* entailments(
  { knowledgeBase }: Session,
  params: RowRange & { atom: string },
): Job<Entailments | GroundingRefusal | { kind: "unread"; problem: string }> {
  const { query, diagnostics } = readQuery(params.atom, knowledgeBase);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) return { kind: "unread", problem: error.message };
  const meaning = yield* meaningWith(knowledgeBase, params.atom);
  if (meaning.kind !== "meaning") return meaning;
  const [typed, another] = atomsIn(query?.body ?? []);
  if (another) return { kind: "unread", problem: "Type one atom here, and ask a conjunction as the query." };

  const { table, program } = meaning;
  const display = displayOf(knowledgeBase);
  const entailmentOf = (atom: Atom) => ({
    text: display.query(atom),
    inAll: follows(meaning, atom),
    models: table?.modelsWith[program.numbers.get(keyOf(atom)) ?? -1],
  });
  const window =
    query && typed
      ? windowOf(program.constants.length ** query.variables.length, params, (nth) =>
          entailmentOf(apply(typed, nthAssignment(query.variables, program.constants, nth))),
        )
      : windowOf(program.atoms.length, params, (nth) => entailmentOf(program.atoms[nth]!));
  return { kind: "entailments", models: table?.models.length, window };
}
