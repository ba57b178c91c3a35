import { applicableInstances, choiceOf, type Choice } from "../../teaching/by-hand/bottom-up";
import type { Instance } from "../../logic/bottom-up/rule";
import { textTest } from "../../teaching/model/filter";
import { atomToProve, proofOf, type ProofRow } from "../../teaching/model/proof";
import { bodyText, homeOf, type AtomKey, type Home } from "../../teaching/model/rows";
import { momentOf } from "../../teaching/model/shown-model";
import { shownModel } from "../models";
import type { Job, Session } from "../session";
import type { Sight } from "./model";

/** The clause instances that the reader can choose from, when C holds the first `before` atoms. */
export interface Offer {
  readonly before: number;
  readonly instances: readonly { readonly text: string; readonly home: Home; readonly choice: Choice }[];
  readonly none: boolean;
  readonly more: boolean;
  readonly waiting: boolean;
  readonly error: string | undefined;
}

const MOST_OFFERED = 100;
const MOST_UNFOLDINGS = 200;

/** The proof tree of the open atom, or else of one that the step adds. */
export function* proof(
  session: Session,
  {
    source,
    stride,
    step,
    atom,
    unfolded,
  }: Pick<Sight, "source" | "stride" | "step"> & { atom: AtomKey | null; unfolded: number[] },
): Job<{ number: number | undefined; rows: ProofRow[] }> {
  const shown = yield* shownModel(session, source);
  const root = atomToProve(
    shown,
    atom,
    momentOf(shown.table, stride, step),
    step === null && !source.choices,
  );
  if (root === undefined) return { number: undefined, rows: [] };
  return {
    number: shown.table.find(root),
    rows: yield* proofOf(shown, root, unfolded.slice(0, MOST_UNFOLDINGS)),
  };
}

/** The instances that are applicable at a step, and contain the filter's text. */
export function* offer(
  session: Session,
  { source, step, filter }: Pick<Sight, "source" | "step" | "filter">,
): Job<Offer> {
  const shown = yield* shownModel(session, source);
  const { model, display } = shown;
  const before = momentOf(model.table, "atom", step).to;
  const textOf = (instance: Instance) =>
    `${display.term(instance.head)} ${bodyText(shown, instance)}`.trimEnd();
  const contains = textTest(filter);
  const { instances, none, more, waiting, error } = yield* applicableInstances(
    model,
    before,
    MOST_OFFERED,
    (instance) => contains(textOf(instance)),
  );
  const offered = instances.map((instance) => ({
    text: textOf(instance),
    home: homeOf(instance.rule),
    choice: choiceOf(model, instance),
  }));
  return { before, instances: offered, none, more, waiting, error: error?.message };
}
