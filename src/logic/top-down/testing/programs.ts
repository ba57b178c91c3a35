// Random programs that always terminate: a predicate calls only those with lower numbers.
import fc from "fast-check";

const leaf = fc.constantFrom("a", "b", "c", "X", "Y", "Z", "X", "Y");
const term = fc.oneof(
  { weight: 5, arbitrary: leaf },
  leaf.map((inner) => `f(${inner})`),
);
const atom = (level: number) => fc.tuple(term, term).map((args) => `p${level}(${args.join(", ")})`);

/** Which goals a program may have: atoms only, those that any order allows, or Prolog's control too. */
export type GoalKinds = "definite" | "pure" | "control";

function goal(below: number, reach: GoalKinds): fc.Arbitrary<string> {
  const call = fc.nat(below - 1).chain(atom);
  const from = (make: (first: string, second: string) => string, part = call) =>
    fc.tuple(part, part).map(([first, second]) => make(first, second));
  const pure = [
    from((first, second) => `(${first} ; ${second})`),
    from((first, second) => `${first} = ${second}`, term),
    from((first, second) => `dif(${first}, ${second})`, term),
    from((first, second) => `member(X, [${first}, ${second}])`, term),
    from((first) => `call(${first})`),
    fc.constant("~p0(a, b)"),
  ];
  const control = [
    fc.constant("!"),
    from((first, second) => `(${first} -> ${second} ; true)`),
    from((first, second) => `(${first} & ! ; ${second})`),
    from((first) => `\\+ ${first}`),
    from((first) => `once(${first})`),
    from((first) => `findall(X, ${first}, [Y|_])`),
    from((first) => `bagof(X, ${first}, Z)`),
    fc.constant("maplist(p0(X), [Y, Z])"),
  ];
  const others = { definite: [], pure, control: [...pure, ...control] }[reach];
  return others.length === 0 ? call : fc.oneof(call, fc.oneof<fc.Arbitrary<string>[]>(...others));
}

/** A program over p0 … p3, to be asked `p3(A, B)`. */
export function programs(reach: GoalKinds): fc.Arbitrary<string> {
  const clauses = (level: number) => {
    const body =
      level === 0
        ? fc.constant([])
        : fc.array(goal(level, reach), { minLength: level === 3 ? 1 : 0, maxLength: 2 });
    const clause = fc
      .tuple(atom(level), body)
      .map(([head, goals]) => `${head} <- ${goals.join(" & ") || "true"}.`);
    return fc.array(clause, { minLength: 2, maxLength: 3 });
  };
  return fc.tuple(...[0, 1, 2, 3].map(clauses)).map((levels) => levels.flat().join("\n"));
}
