import fc from "fast-check";
import { readTerms } from "../../knowledge-base/query";
import type { Swipl } from "../../testing/swipl";
import { canonical, outcomeOf } from "./outcome";

/** Multiplies the number of random cases, for a longer hunt. */
const ROUNDS = Number(import.meta.env.HORNBOOK_ROUNDS ?? 1);

/** A case that Hornbook does not finish, such as `append(T, [a], T)`, must take SWI-Prolog long too. */
const [MAX_STEPS, MANY_INFERENCES] = [5000, 2000];

/** Hornbook's code for each of SWI-Prolog's errors. None stands for `unsupported`. */
const CODES: readonly (readonly [RegExp, string])[] = [
  [/^instantiation_error/, "instantiation"],
  [/^evaluation_error\(zero_divisor/, "zero-divisor"],
  [/^evaluation_error\(float_overflow/, "limit"],
  [/^(type_error|domain_error|representation_error|evaluation_error|format|syntax_error)/, "type"],
  [/^permission_error/, "permission"],
  [/^ball/, "uncaught"],
];

/** Checks a property on seeded random cases. */
export function checkRandom<Case>(
  cases: fc.Arbitrary<Case>,
  count: number,
  check: (sample: Case) => void,
): void {
  fc.assert(fc.property(cases, check), { seed: ROUNDS, numRuns: count * ROUNDS });
}

/** What both systems can be compared on. */
export interface Behaviour {
  readonly answers: readonly string[];
  readonly output: string;
  readonly error: string | undefined;
}

/** What Hornbook and SWI-Prolog, which must have consulted the same source, each make of a query. */
export function behavioursOf(
  swipl: Swipl,
  source: string,
  query: string,
  maxAnswers = 12,
): [Behaviour, Behaviour] {
  const ours = outcomeOf(query, source, maxAnswers, MAX_STEPS);
  if (!ours.finished) {
    const { error } = swipl.ask(query, maxAnswers, MANY_INFERENCES);
    return [
      { answers: [], output: "", error: "unfinished" },
      { answers: [], output: "", error },
    ];
  }
  const theirs = swipl.ask(query, maxAnswers);
  const reread = (answer: string) =>
    canonical(readTerms([answer], ours.knowledgeBase).terms[0] ?? `unread: ${answer}`);
  const code = CODES.find(([pattern]) => pattern.test(theirs.error ?? ""))?.[1] ?? theirs.error;
  return [
    {
      answers: ours.answers.map(({ instance }) => canonical(instance)),
      output: ours.output,
      error: ours.error?.code,
    },
    { answers: theirs.answers.map(reread), output: theirs.output, error: code },
  ];
}
