// The parts of the course's house, by the names that the slides give them.

export const SWITCHES = ["s1", "s2", "s3"] as const;
const BREAKERS = ["cb1", "cb2"] as const;
export const LIGHTS = ["l1", "l2"] as const;
export const OUTLETS = ["p1", "p2"] as const;
export const WIRES = ["outside", "w0", "w1", "w2", "w3", "w4", "w5", "w6"] as const;

type SwitchName = (typeof SWITCHES)[number];
type Breaker = (typeof BREAKERS)[number];
export type Wire = (typeof WIRES)[number];

/** A part that can be flipped. */
export type Switchable = SwitchName | Breaker;
export type HousePart = Switchable | Wire | (typeof LIGHTS)[number] | (typeof OUTLETS)[number];

/** What can be said of a part. */
export type Property = "live" | "lit" | "up" | "down" | "ok";

/** One atom about the house, however it is spelt. */
export type HouseAtom = readonly [Property, HousePart];

/** Every atom that the drawing shows. */
export const HOUSE_ATOMS: readonly HouseAtom[] = [
  ...[...WIRES, ...OUTLETS, ...LIGHTS].map((part): HouseAtom => ["live", part]),
  ...LIGHTS.map((part): HouseAtom => ["lit", part]),
  ...SWITCHES.flatMap((part): HouseAtom[] => [
    ["up", part],
    ["down", part],
  ]),
  ...BREAKERS.map((part): HouseAtom => ["ok", part]),
];
