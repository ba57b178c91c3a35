import type { RuleInstance } from "../../logic/bottom-up/rule";
import { applicableInstances, chosenInstanceOf, type ChosenInstance } from "../../teaching/by-hand/bottom-up";
import { textTest } from "../../teaching/model/filter";
import { numberOfAtom, proofOf, type ProofRow } from "../../teaching/model/proof";
import { bodyText, rulePlaceOf, type AtomKey, type RulePlace } from "../../teaching/model/rows";
import { stepRangeOf } from "../../teaching/model/shown-model";
import { shownModel } from "../models";
import type { Job, Session } from "../session";
import type { ModelSelection } from "./model";

/** The clause instances that the reader can choose from, when C holds the first `before` atoms. */
export interface InstanceOptions {
  readonly before: number;
  readonly instances: readonly {
    readonly text: string;
    readonly place: RulePlace;
    readonly choice: ChosenInstance;
  }[];
  readonly none: boolean;
  readonly more: boolean;
  readonly waiting: boolean;
  readonly error: string | undefined;
}

const MOST_OFFERED = 100;
const MOST_UNFOLDINGS = 200;

/** The proof tree of an atom, if the model holds it at some step. */
export function* proof(
  session: Session,
  {
    source,
    stepUnit,
    step,
    atom,
    unfolded,
  }: Pick<ModelSelection, "source" | "stepUnit" | "step"> & { atom: AtomKey | null; unfolded: number[] },
): Job<ProofRow[]> {
  const shown = yield* shownModel(session, source);
  const number = numberOfAtom(shown, atom, stepRangeOf(shown.table, stepUnit, step));
  if (number === undefined) return [];
  return yield* proofOf(shown, shown.table.atom(number), unfolded.slice(0, MOST_UNFOLDINGS));
}

/** The instances that are applicable at a step, and contain the filter's text. */
export function* instanceOptions(
  session: Session,
  { source, step, filter }: Pick<ModelSelection, "source" | "step" | "filter">,
): Job<InstanceOptions> {
  const shown = yield* shownModel(session, source);
  const { model, display } = shown;
  const before = stepRangeOf(model.table, "atom", step).to;
  const textOf = (instance: RuleInstance) =>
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
    place: rulePlaceOf(instance.rule),
    choice: chosenInstanceOf(model, instance),
  }));
  return { before, instances: offered, none, more, waiting, error: error?.message };
}
