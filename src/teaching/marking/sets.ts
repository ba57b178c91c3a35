// Part marks for an answer that is a set.
import { counted } from "../../logic/counted";
import { RIGHT, type Counterexample, type Finding } from "./marker";

/** A member of a typed set that should not be there. */
export interface WrongMember {
  readonly feedback: string;
  readonly counterexample?: Counterexample | undefined;
}

/** How a typed set compares with the right one. Members are known by texts that do not depend on notation. */
export interface Tally {
  readonly right: ReadonlySet<string>;
  readonly wrong: ReadonlyMap<string, WrongMember>;
  readonly expected: number;
  /** What a member is called: "atom". */
  readonly noun: string;
}

/** (right − wrong) ÷ expected. The feedback names a wrong member, but only counts the missing ones. */
export function findingOf({ right, wrong, expected, noun }: Tally): Finding {
  const missing = expected - right.size;
  const [first] = wrong.values();
  if (!first && missing === 0) return RIGHT;
  const are = (count: number, what: string) => `${counted(count, what)} ${count === 1 ? "is" : "are"}`;
  const sentences = [
    first?.feedback ?? (right.size > 0 ? "All that you list is right." : ""),
    wrong.size > 1 ? `${are(wrong.size - 1, `other ${noun}`)} wrong too.` : "",
    missing > 0 ? `${are(missing, noun)} missing.` : "",
  ];
  return {
    share: expected === 0 ? 0 : Math.max(0, right.size - wrong.size) / expected,
    feedback: sentences.filter(Boolean).join(" "),
    counterexample: first?.counterexample,
    form: [...right, ...wrong.keys()].sort().join("\n"),
  };
}
