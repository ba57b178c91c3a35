// Most built-ins, and all that only Prolog programs need, are fetched when a text first needs them.
import type { Library } from "./library/library";

let library: Library | undefined;

/** Thrown where the library is needed and has not been imported. The worker then imports it, and starts again. */
export class LibraryNeeded extends Error {}

/** Called once, by importing `library/install.ts`. */
export function provideLibrary(provided: Library): void {
  library = provided;
}

/** The library, which must have been imported. */
export function theLibrary(): Library {
  if (library) return library;
  throw new LibraryNeeded("The library has not been loaded.");
}
