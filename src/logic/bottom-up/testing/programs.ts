import fc from "fast-check";

/** An atom of a random program: its predicate symbol, then its arguments. */
export type RandomAtom = readonly string[];

/** A clause of a random program. Its body is a conjunction of disjunctions, then negations and inequalities. */
export interface RandomClause {
  readonly head: RandomAtom;
  readonly body: readonly (readonly RandomAtom[])[];
  readonly negated: readonly RandomAtom[];
  readonly different: readonly RandomAtom[];
}

export const CONSTANTS = ["a", "b", "c"];
const VARIABLES = ["X", "Y", "Z"];
/** Each predicate's arity. Those of the upper layer may negate those of the lower. */
export const LOWER = { p: 1, q: 2, r: 2, s: 0 };
const UPPER = { u: 1, v: 2 };

const argument = fc.constantFrom(...CONSTANTS, ...VARIABLES, ...VARIABLES);

function pattern(arities: Record<string, number>, part = argument): fc.Arbitrary<RandomAtom> {
  const ofEach = Object.entries(arities).map(([name, arity]) =>
    fc.array(part, { minLength: arity, maxLength: arity }).map((args) => [name, ...args]),
  );
  return fc.oneof(...ofEach);
}

function clause(
  heads: Record<string, number>,
  negations: number,
  inequalities: number,
): fc.Arbitrary<RandomClause> {
  const goal = pattern({ ...LOWER, ...heads });
  const choice = fc.oneof(
    { weight: 5, arbitrary: fc.tuple(goal) },
    { weight: 1, arbitrary: fc.tuple(goal, goal) },
  );
  return fc.record({
    head: pattern(heads),
    body: fc.array(choice, { maxLength: 3 }),
    negated: fc.array(pattern(LOWER), { maxLength: negations }),
    different: fc.array(fc.tuple(argument, argument), { maxLength: inequalities }),
  });
}

const fact = pattern(LOWER, fc.constantFrom(...CONSTANTS)).map((head) => ({
  head,
  body: [],
  negated: [],
  different: [],
}));
const several = (each: fc.Arbitrary<RandomClause>, minLength: number) =>
  fc.array(each, { minLength, maxLength: minLength + 5 });

/** Datalog with disjunction, recursion and facts with variables. */
export const definitePrograms = fc
  .tuple(several(fact, 4), several(clause(LOWER, 0, 0), 3))
  .map((parts) => parts.flat());

/** The same, with inequality and a second layer that negates the first. */
export const stratifiedPrograms = fc
  .tuple(several(fact, 3), several(clause(LOWER, 0, 1), 2), several(clause(UPPER, 2, 1), 2))
  .map((parts) => parts.flat());

/** An atom as `writeTerm` writes it. */
function spell([name, ...args]: RandomAtom): string {
  return args.length === 0 ? name! : `${name}(${args.join()})`;
}

/** A program's text. Its first fact makes sure that every constant appears. */
export function textOf(clauses: readonly RandomClause[]): string {
  const lines = clauses.map(({ head, body, negated, different }) => {
    const goals = [
      ...negated.map((atom) => `~${spell(atom)}`),
      ...different.map((pair) => pair.join(" \\= ")),
      ...body.map((choice) => `(${choice.map(spell).join(" ; ")})`),
    ];
    return `${spell(head)} <- ${goals.join(" & ") || "true"}.`;
  });
  return [`all(${CONSTANTS.join()}).`, ...lines].join("\n");
}
