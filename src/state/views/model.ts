import * as v from "valibot";
import { create } from "zustand";
import type { ChosenInstance } from "../../teaching/by-hand/bottom-up";
import type { AtomKey } from "../../teaching/model/rows";
import type { StepUnit } from "../../teaching/model/shown-model";
import type { Level } from "../../worker/models";
import type { EngineInput } from "../../worker/protocol";
import type * as Model from "../../worker/services/model";
import type * as ModelProof from "../../worker/services/model-proof";
import { withUndo } from "../documents/undo";
import { service } from "../engine";
import { linkedValue } from "../link-state";
import { useDisplay } from "../page/display";
import { useProblem } from "../problem";

/** The worker's side of the view: the tables, and what is looked up beside them. */
export const modelService = service<typeof Model>("model");
export const modelProofService = service<typeof ModelProof>("model-proof");

/** How many clause instances can be chosen by hand. */
export const MOST_CHOICES = 1000;

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const atomKey = v.union([v.string(), count]);
const choiceList = v.pipe(v.array(v.tuple([v.string(), v.string()])), v.maxLength(MOST_CHOICES));

/** The step that the reader has moved to. Until then the last is shown, or in front of a class the first. */
export const modelStep = linkedValue<number | null>("position", "model.step", count, null);
/** A step that is the last, however the model grows. */
export const LAST_STEP = Number.MAX_SAFE_INTEGER;
/** The atom whose proof tree the reader has opened. */
export const openAtom = linkedValue<AtomKey | null>("position", "model.atom", atomKey, null);
/** The atom whose row the reader has chosen, while no proof tree is open. */
const chosenAtom = linkedValue<AtomKey | null>("position", "model.chosen", atomKey, null);
const extensions = linkedValue("position", "model.extensions", count, 0);
const choices = linkedValue<readonly ChosenInstance[] | null>("position", "model.choices", choiceList, null);
/** The choices made by hand, kept while the machine's own model is shown. */
const ownChoices = linkedValue<readonly ChosenInstance[] | null>(
  "position",
  "model.ownChoices",
  choiceList,
  null,
);
const finish = linkedValue("position", "model.finish", v.boolean(), false);

/** The switches of the view. */
export const stepSize = linkedValue<StepUnit>(
  "options",
  "model.pace",
  v.picklist(["round", "atom"]),
  "round",
);
export const ground = linkedValue("options", "model.ground", v.boolean(), false);
export const assume = linkedValue("options", "model.assume", v.boolean(), false);
export const filter = linkedValue("options", "model.filter", v.pipe(v.string(), v.maxLength(200)), "");
export const onlyMarked = linkedValue("options", "model.onlyMarked", v.boolean(), false);
const level = linkedValue<Level | null>("options", "model.level", v.picklist(["base", "meta"]), null);

/** The problem whose model the reader has stopped. Any edit starts it again. */
const useStoppedOn = create<EngineInput | undefined>(() => undefined);

/** Which model, step and atoms the view is to show. */
export function useModelRequest(): Model.ModelSelection {
  const stoppedOn = useStoppedOn();
  const source = {
    level: level.useValue(),
    assume: assume.useValue(),
    ground: ground.useValue(),
    extensions: extensions.useValue(),
    choices: choices.useValue(),
    finish: finish.useValue(),
    stopped: useProblem((problem) => problem === stoppedOn),
  };
  const wanted = stepSize.useValue();
  const presenting = useDisplay((display) => display.presenting);
  const step = modelStep.useValue() ?? (presenting && !source.choices ? 0 : LAST_STEP);
  return {
    source,
    // A choice adds one atom, so by hand there are no rounds to step through.
    stepUnit: source.choices ? "atom" : wanted,
    step: step === LAST_STEP ? null : step,
    filter: filter.useValue(),
    onlyMarked: onlyMarked.useValue(),
  };
}

/** The atom whose row is chosen, if any. */
export function useChosenAtom(): AtomKey | null {
  const [open, chosen] = [openAtom.useValue(), chosenAtom.useValue()];
  return open ?? chosen;
}

/** Chooses an atom's row. An open proof tree turns to it. */
export function chooseAtom(key: AtomKey): void {
  (openAtom.get() === null ? chosenAtom : openAtom).set(key);
}

/** Closes the proof tree, and leaves its atom chosen. */
export function closeProof(): void {
  chosenAtom.set(openAtom.get());
  openAtom.set(null);
}

/** Stops building the model, and shows what there is. */
export function stopModel(): void {
  useStoppedOn.setState(useProblem.getState(), true);
}

/** Goes on after Stop or, with `raiseLimits`, past the limit that was reached. */
export function keepGoing(raiseLimits: boolean): void {
  useStoppedOn.setState(undefined, true);
  if (raiseLimits) extensions.set(extensions.get() + 1);
  modelStep.set(LAST_STEP);
}

/** Shows the other level's model, from its end. */
export function setLevel(chosen: Level): void {
  withUndo(() => {
    level.set(chosen);
    extensions.set(0);
    ownChoices.set(null);
    setChoices(choices.get() && []);
  });
  useStoppedOn.setState(undefined, true);
}

/** Hands the choices to the student, from where they left off. */
export function startChoosingInstances(): void {
  setChoices(ownChoices.get() ?? []);
  ownChoices.set(null);
}

/** The instances that the student has chosen, whether or not they are shown. */
export function instancesChosenByHand(): readonly ChosenInstance[] | null {
  return choices.get() ?? ownChoices.get();
}

/** Leaves the choices to the machine. The student's are kept. */
export function stopChoosingInstances(): void {
  ownChoices.set(choices.get());
  setChoices(null);
}

/** Replaces the choices made by hand: `[]` starts again. */
export function setChoices(made: readonly ChosenInstance[] | null): void {
  choices.set(made);
  finish.set(false);
  modelStep.set(null);
  openAtom.set(null);
  chosenAtom.set(null);
}

/** Keeps the first few choices, and perhaps makes another after them. */
export function keepChoices(kept: number, next?: ChosenInstance): void {
  setChoices([...(choices.get() ?? []).slice(0, kept), ...(next ? [next] : [])]);
}

/** Lets the machine go on from the first few choices. */
export function finishFrom(kept: number): void {
  keepChoices(kept);
  finish.set(true);
}
