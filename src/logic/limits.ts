/** The limits that the page and the command share. docs/language.md explains each. */
export const LIMITS = {
  /** Bytes in a knowledge base, from any source. */
  sourceBytes: 5_000_000,
  /** Nesting in source text. Lists and bodies may have any length. */
  nesting: 2_000,
  /** Steps and answers before a live search pauses. */
  liveSteps: 1_000_000,
  liveAnswers: 100,
  /** Atoms before a live model pauses, and rounds where it may be infinite. */
  liveAtoms: 1_000_000,
  liveRounds: 100,
  /** Cells (compound terms, variables, goals and choice points) that one search may hold. */
  searchCells: 10_000_000,
  /** Answer clauses that a breadth-first search or a picture of a search may hold. */
  treeNodes: 1_200_000,
  /** Decimal digits in one integer. */
  integerDigits: 100_000,
  /** Characters that one search may write. */
  outputLength: 1_000_000,
  /** Clauses asserted or retracted, and global variables set, in one search. */
  databaseChanges: 500_000,
  /** Characters of input for one search. */
  inputLength: 100_000,
  /** Steps for all the directives of a knowledge base together. */
  directiveSteps: 1_000_000,
  /** Characters of a term that a view shows until it is expanded. */
  shownLength: 400,
  /** Characters of a term that are ever written. */
  writtenLength: 10_000_000,
} as const;
