import claims from "./claims.json";

/** What the text says is to be seen in a scene. The tests ask the engine about each. */
export interface Claims {
  /** The answers in order, as `A = w6`, `yes` or `yes assuming ok(a), ok(b)`: all of them, or the first ones. */
  readonly answers?: readonly string[];
  readonly firstAnswers?: readonly string[];
  readonly ending?: "answer-limit" | "step-limit" | "depth-bound" | "question" | "error";
  readonly question?: string;
  /** The derivation's answer clauses up to the step that is shown, or only the last, and that step's unifier. */
  readonly answerClauses?: readonly string[];
  readonly answerClause?: string;
  readonly unifier?: string;
  readonly steps?: number;
  readonly failsAt?: string;
  /** How the branches of the search tree end. */
  readonly leaves?: { readonly answers: number; readonly failures: number };
  /** The atoms that each round adds, up to the step that is shown: sorted, with spaces between. */
  readonly rounds?: readonly string[];
  readonly fixedPoint?: boolean;
  readonly models?: readonly [models: number, interpretations: number];
  /** The clauses that are false in the chosen interpretation. A model has none. */
  readonly falseClauses?: readonly string[];
  /** The truth of the sentences that are typed beside an interpretation. */
  readonly truths?: readonly boolean[];
  readonly follows?: boolean;
  /** The most general unifier of the two terms, or null if they have none. */
  readonly mostGeneralUnifier?: string | null;
  readonly becomes?: readonly [first: string, second: string];
  readonly verdict?: "malformed" | "not-a-unifier" | "unifier" | "most-general";
  readonly sublogic?: string;
  /** The answers under each of the interpreters that are compared. */
  readonly compared?: Readonly<Record<string, readonly string[]>>;
  /** The minimal diagnoses, each sorted and with spaces between, in sorted order. */
  readonly diagnoses?: readonly string[];
}

/** Claims about one place: a link that the lesson defines, or a fragment. `add` are clauses to add first. */
type PlacedClaims = Claims & { readonly at: string; readonly add?: string };

/** For each lesson, what its text claims. */
export const CLAIMS = claims as unknown as Readonly<Record<string, readonly PlacedClaims[]>>;
