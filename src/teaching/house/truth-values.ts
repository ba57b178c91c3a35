import type { Model } from "../../logic/bottom-up/model";
import { homeOf, type Home } from "../model/rows";
import type { Atom } from "../../logic/terms/term";
import { CLAIMS, type Part, type Property } from "./parts";
import { atomFor, type Wiring } from "./wiring";

/** What a model says of one atom. An unfinished model never says no. */
export interface Reading {
  readonly truth: "yes" | "no" | "unknown";
  /** The clause that added it. */
  readonly home: Home | undefined;
}

/** A reading for each atom that the drawing shows, as `readings.live.w5`. */
export type Readings = Readonly<Record<Property, Readonly<Partial<Record<Part, Reading>>>>>;

/** What a model says of an atom. */
export function readingOf(model: Model, atom: Atom): Reading {
  const number = model.table.find(atom);
  const rule = number === undefined ? undefined : model.program.rules[model.table.ruleOf(number)];
  return { truth: model.follows(atom), home: rule && homeOf(rule) };
}

/** What a model says of the whole house. */
export function readingsOf(model: Model, wiring: Wiring): Readings {
  const readings: Record<Property, Partial<Record<Part, Reading>>> = {
    live: {},
    lit: {},
    up: {},
    down: {},
    ok: {},
  };
  for (const claim of CLAIMS) readings[claim[0]][claim[1]] = readingOf(model, atomFor(wiring, claim));
  return readings;
}
