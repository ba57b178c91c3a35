import { fileURLToPath } from "node:url";
import { LIMITS } from "../../src/logic/limits";

/** A folder that holds a built `page` and `cli`, and the limits that they were built with. */
export interface Build {
  readonly name: string;
  readonly folder: string;
  readonly limits: Readonly<Record<keyof typeof LIMITS, number>>;
}

/** The product as it is shipped. Each limit has a case here, which shows that it comes before memory runs out. */
export const FULL: Build = {
  name: "full size",
  folder: fileURLToPath(new URL("../../dist", import.meta.url)),
  limits: LIMITS,
};

/** A program reaches these limits by the same route as the real ones, a hundred times sooner. */
export const SMALL: Build = {
  name: "small limits",
  folder: fileURLToPath(new URL("../../dist/small-limits", import.meta.url)),
  limits: {
    ...LIMITS,
    liveSteps: LIMITS.liveSteps / 100,
    liveAtoms: LIMITS.liveAtoms / 100,
    searchCells: LIMITS.searchCells / 100,
    treeNodes: LIMITS.treeNodes / 100,
    outputLength: LIMITS.outputLength / 100,
    databaseChanges: LIMITS.databaseChanges / 100,
    writtenLength: LIMITS.writtenLength / 100,
  },
};

/** The sentence that names each limit of a build. */
export function messagesOf({ limits }: Build) {
  const figure = (name: keyof typeof LIMITS) => limits[name].toLocaleString("en");
  return {
    paused: `Nothing found yet. Paused after ${figure("liveSteps")} steps.`,
    atoms: `Paused at the limit of ${figure("liveAtoms")} atoms.`,
    rounds: `Paused at the limit of ${figure("liveRounds")} rounds.`,
    cells: `The search reached its memory limit of ${figure("searchCells")} cells.`,
    tree: `The search reached its memory limit of ${figure("treeNodes")} answer clauses.`,
    changes: `The search reached its limit of ${figure("databaseChanges")} changes to the database.`,
    stored: `The search reached its limit of ${figure("searchCells")} cells for the terms that it stores.`,
    digits: `The result would have more than ${figure("integerDigits")} digits, the limit for one integer.`,
    output: `The output passed its limit of ${figure("outputLength")} characters.`,
    oneOutput: `This would write more than ${figure("outputLength")} characters, the limit on output.`,
    elided: `A term is elided (…). The limit on one term is ${figure("writtenLength")} characters.`,
  };
}
