import { readTerms } from "../../logic/knowledge-base/query";
import type { Task } from "../../logic/task";
import { isAtom, type Atom, type Term } from "../../logic/terms/term";
import { rulePlaceOf, shownReason, type AtomKey, type RulePlace } from "./rows";
import type { ShownModel, StepRange } from "./shown-model";

/** A node of a proof tree, in a flat table. Its id is its position there. */
export interface ProofRow {
  readonly parent: number | undefined;
  readonly label: string;
  /** `folded` is an atom whose reason has not been looked up. */
  kind: "folded" | "derived" | "fact" | "negation" | "built-in";
  place?: RulePlace;
}

/** How many nodes unfold at a time. A proof can be exponentially larger than the model. */
const NODES_AT_A_TIME = 60;

/** The number of the atom that a link's key names, if C holds it. */
export function numberOfAtom(
  { model, table }: ShownModel,
  key: AtomKey | null,
  { to }: StepRange,
): number | undefined {
  const [named] = typeof key === "string" ? readTerms([key], model.program.knowledgeBase).terms : [];
  const number = named !== undefined && isAtom(named) ? table.find(named) : key;
  return typeof number === "number" && Number.isInteger(number) && number >= 0 && number < to
    ? number
    : undefined;
}

/** The proof tree of an atom, unfolded breadth first from its root and then from each of some nodes in turn. */
export function* proofOf(shown: ShownModel, root: Atom, unfolded: readonly number[]): Task<ProofRow[]> {
  const terms: Term[] = [root];
  const rows: ProofRow[] = [{ parent: undefined, label: shown.display.term(root), kind: "folded" }];
  for (const start of [0, ...unfolded]) {
    const most = rows.length + NODES_AT_A_TIME;
    const queue = [start];
    for (const id of queue) {
      const row = rows[id];
      if (row?.kind !== "folded" || rows.length >= most) continue;
      const reason = yield* shownReason(shown, terms[id] as Atom);
      row.kind = reason?.premises.length === 0 ? "fact" : "derived";
      if (reason) row.place = rulePlaceOf(reason.rule);
      for (const { term, kind } of reason?.premises ?? []) {
        queue.push(rows.length);
        terms.push(term);
        rows.push({ parent: id, label: shown.display.query(term), kind: kind === "atom" ? "folded" : kind });
      }
      yield;
    }
  }
  return rows;
}
