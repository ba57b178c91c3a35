// What a built-in throws, besides a RunError, to leave the ordinary course of a search.

/** What a goal wants to read. */
export type InputKind = "term" | "line" | "character";

/** The input has run out, so the search must ask for more. */
export class InputNeeded extends Error {
  constructor(readonly reads: InputKind) {
    super("More input is needed.");
  }
}

/** The program has called `halt`. */
export class Halt extends Error {}
