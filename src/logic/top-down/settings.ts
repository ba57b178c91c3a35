/** The order in which choices are tried. */
export type Strategy = "depth-first" | "breadth-first" | "iterative-deepening";

/** Which atom of an answer clause is selected. */
export type SelectionRule = "leftmost" | "rightmost";

/** What the user says of an askable atom. */
export type Reply = "yes" | "no" | "unknown";

/** Everything besides the knowledge base and the query that decides what a search does. */
export interface SearchSettings {
  readonly strategy: Strategy;
  readonly select: SelectionRule;
  /** The greatest height of a proof tree, or null for no bound. */
  readonly depth: number | null;
  /** Replies to questions, each with its ground atom as text. */
  readonly replies: readonly (readonly [atom: string, reply: Reply])[];
  /** The text that `read` and the like take their input from. */
  readonly input?: string | undefined;
  /** What decides the random numbers. It is 0 unless it is set. */
  readonly seed?: number | undefined;
}

/** In the input, this character says that no more will come, as Ctrl+D does in a terminal. */
export const END_OF_INPUT = "\u0004";

/** Depth first, leftmost atom, no bound. */
export const DEFAULT_SETTINGS: SearchSettings = {
  strategy: "depth-first",
  select: "leftmost",
  depth: null,
  replies: [],
};

/** Whether a search goes depth first and from the left, as cut, `->` and output need. */
export function hasPrologOrder({ strategy, select }: SearchSettings): boolean {
  return strategy === "depth-first" && select === "leftmost";
}
