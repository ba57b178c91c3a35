import type { Model } from "../../logic/bottom-up/model";
import { rulePlaceOf, type RulePlace } from "../model/rows";
import type { Atom } from "../../logic/terms/term";
import { HOUSE_ATOMS, type HousePart, type Property } from "./parts";
import { atomFor, type Wiring } from "./wiring";

/** What a model says of one atom. An unfinished model never says no. */
export interface TruthValue {
  readonly truth: "yes" | "no" | "unknown";
  /** The clause that added it. */
  readonly place: RulePlace | undefined;
}

/** A truth value for each atom that the drawing shows, as `values.live.w5`. */
export type HouseValues = Readonly<Record<Property, Readonly<Partial<Record<HousePart, TruthValue>>>>>;

/** What a model says of an atom. */
export function truthValueOf(model: Model, atom: Atom): TruthValue {
  const number = model.table.find(atom);
  const rule = number === undefined ? undefined : model.program.rules[model.table.ruleOf(number)];
  return { truth: model.follows(atom), place: rule && rulePlaceOf(rule) };
}

/** What a model says of the whole house. */
export function houseValuesOf(model: Model, wiring: Wiring): HouseValues {
  const values: Record<Property, Partial<Record<HousePart, TruthValue>>> = {
    live: {},
    lit: {},
    up: {},
    down: {},
    ok: {},
  };
  for (const claim of HOUSE_ATOMS) values[claim[0]][claim[1]] = truthValueOf(model, atomFor(wiring, claim));
  return values;
}
