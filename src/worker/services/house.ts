import type { Model, ModelEnding } from "../../logic/bottom-up/model";
import type { Task } from "../../logic/task";
import { flipOf, type Flip } from "../../teaching/house/flip";
import type { Switchable } from "../../teaching/house/parts";
import { houseValuesOf, type HouseValues } from "../../teaching/house/truth-values";
import { wiringOf, type Wiring } from "../../teaching/house/wiring";
import { liveModel, shownModel } from "../models";
import { keepingLatest } from "../recent";
import type { Job, Session } from "../session";

/** The house as the minimal model has it. */
export interface HouseState {
  readonly values: HouseValues;
  readonly ending: ModelEnding | undefined;
  /** What stopped the model, if an error did. */
  readonly error: string | undefined;
  /** How many statements could not be read. */
  readonly skipped: number;
  /** `false` follows. */
  readonly inconsistent: boolean;
  readonly isBaseLevel: boolean;
  readonly hasAssumables: boolean;
}

const wiringFor = keepingLatest(wiringOf);

/** What the model says of the house, or null if the knowledge base is not about it. */
export function* houseState(session: Session, { assume }: { assume: boolean }): Job<HouseState | null> {
  const wiring = yield* wiringFor(session.knowledgeBase);
  if (!wiring) return null;
  const model = yield* modelFor(session, wiring, assume);
  return {
    values: houseValuesOf(model, wiring),
    ending: model.ending,
    error: model.diagnostics.find(({ severity }) => severity === "error")?.message,
    skipped: session.knowledgeBase.skipped.length,
    inconsistent: model.follows("false") === "yes",
    isBaseLevel: wiring.isBaseLevel,
    hasAssumables: wiring.knowledgeBase.assumables.length > 0,
  };
}

/** The change that flips a switch or breaker, or null if the knowledge base is not about the house. */
export function* flip(session: Session, params: { control: Switchable; assume: boolean }): Job<Flip | null> {
  const wiring = yield* wiringFor(session.knowledgeBase);
  if (!wiring) return null;
  return yield* flipOf(
    session.knowledgeBase,
    wiring,
    yield* modelFor(session, wiring, params.assume),
    params,
  );
}

function* modelFor(session: Session, { isBaseLevel }: Wiring, assume: boolean): Task<Model> {
  if (!isBaseLevel) return yield* liveModel(session, { assume });
  const whole = { ground: false, extensions: 0, choices: null, finish: false, stopped: false };
  return (yield* shownModel(session, { ...whole, level: "base", assume })).model;
}
