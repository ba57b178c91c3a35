// The one description of each built-in. The reader needs these without the code that runs them.
import {
  argumentsOf,
  atomOf,
  dereference,
  isAtom,
  nameOf,
  predicateOf,
  Variable,
  type Atom,
  type Term,
} from "../terms/term";
import type { Description, Modes, Need } from "./description";

/** Each text is one mode, with a need for each of the first arguments. */
const when = (...modes: string[]): Modes => modes.map((mode) => mode.split(" ") as Need[]);

type Rows = readonly (readonly [predicates: string, details?: Omit<Description, "definition">])[];

const CONTROL: readonly (readonly [predicates: string, description: Description])[] = [
  [",/2 &/2", { definition: "and", goals: { 0: 0, 1: 0 } }],
  [";/2", { definition: "or", goals: { 0: 0, 1: 0 } }],
  ["->/2", { definition: "if", goals: { 0: 0, 1: 0 }, effect: "commit" }],
  ["once/1", { definition: "if", goals: { 0: 0 }, effect: "commit" }],
  ["!/0", { definition: "cut", effect: "commit" }],
  ["~/1", { definition: "negation", goals: { 0: 0 }, collects: true, buildsNothing: true }],
  ["dif/2", { definition: "inequality", buildsNothing: true }],
  ["^/2", { definition: "call", goals: { 1: 0 } }],
  ...[0, 1, 2, 3, 4, 5, 6, 7].map((n) => [`call/${n + 1}`, { definition: "call", goals: { 0: n } }] as const),
];

const NATIVE: Rows = [
  ["true/0 fail/0", { buildsNothing: true }],
  ["\\+/1 not/1", { goals: { 0: 0 }, collects: true, buildsNothing: true }],
  ["forall/2", { goals: { 0: 0, 1: 0 }, collects: true, buildsNothing: true }],
  ["findall/3 bagof/3 setof/3", { goals: { 1: 0 }, collects: true }],

  ["is/2", { modes: when("_ ground") }],
  ["</2 >/2 =</2 >=/2 =:=/2 =\\=/2", { modes: when("ground ground"), buildsNothing: true }],
  ["between/3 numlist/3", { modes: when("ground ground") }],
  ["succ/2", { modes: when("bound", "_ bound") }],

  ["=/2 unify_with_occurs_check/2 copy_term/2 term_variables/2 clause/2"],
  [
    "\\=/2 ==/2 \\==/2 @</2 @>/2 @=</2 @>=/2 =@=/2 \\=@=/2",
    { modes: when("ground ground"), buildsNothing: true },
  ],
  ["compare/3", { modes: when("_ ground ground") }],
  ["var/1 nonvar/1 string/1 ground/1", { buildsNothing: true }],
  [
    "atom/1 number/1 integer/1 float/1 atomic/1 compound/1 callable/1",
    { modes: when("bound"), buildsNothing: true },
  ],
  ["is_list/1", { modes: when("list"), buildsNothing: true }],
  ["functor/3", { modes: when("bound", "_ bound bound") }],
  ["arg/3", { modes: when("_ bound") }],
  ["=../2", { modes: when("bound", "_ list") }],

  ["atom_length/2 atomic_list_concat/2", { modes: when("ground") }],
  ["atom_chars/2 atom_codes/2 char_code/2", { modes: when("bound", "_ ground") }],
  ["atom_concat/3", { modes: when("bound bound", "_ _ bound") }],
  ["atomic_list_concat/3", { modes: when("ground bound", "_ bound bound") }],

  ["length/2", { modes: when("list", "_ bound") }],
  ["memberchk/2 nth0/3 nth1/3", { modes: when("_ list") }],
  ["sum_list/2 sumlist/2 max_list/2 min_list/2", { modes: when("ground") }],
  ["msort/2 sort/2 keysort/2 list_to_set/2 flatten/2", { modes: when("ground") }],
  ["subtract/3 intersection/3 union/3 subset/2 delete/3", { modes: when("ground ground") }],

  ["write/1 writeln/1 writeq/1 print/1 nl/0 tab/1 format/1 format/2", { effect: "output" }],
  ["flush_output/0 flush_output/1"],
];

const LIBRARY: Rows = [
  ["append/3", { modes: when("list", "_ _ list") }],
  ["member/2", { modes: when("_ list") }],
  ["select/3", { modes: when("_ list", "_ _ list") }],
  ["reverse/2 permutation/2 last/2", { modes: when("list") }],
  ["maplist/2", { goals: { 0: 1 }, modes: when("bound list") }],
  ["maplist/3", { goals: { 0: 2 }, modes: when("bound list", "bound _ list") }],
  ["maplist/4", { goals: { 0: 3 }, modes: when("bound list", "bound _ list", "bound _ _ list") }],
  ["foldl/4", { goals: { 0: 3 }, modes: when("bound list") }],
  ["include/3 exclude/3", { goals: { 0: 1 }, effect: "commit" }],
  ["ignore/1", { goals: { 0: 0 }, effect: "commit" }],
];

const definedIn = (definition: "native" | "library", rows: Rows) =>
  rows.map(([predicates, details]) => [predicates, { definition, ...details }] as const);

/** Every predicate that exists without being defined, by `name/arity`. */
export const DESCRIPTIONS: ReadonlyMap<string, Description> = new Map(
  [...definedIn("native", NATIVE), ...definedIn("library", LIBRARY), ...CONTROL].flatMap(
    ([predicates, description]) => predicates.split(" ").map((predicate) => [predicate, description]),
  ),
);

/** Whether a predicate exists without being defined. */
export function isBuiltIn(predicate: string): boolean {
  return DESCRIPTIONS.has(predicate);
}

/** Whether clauses for a predicate are ignored. Any other built-in gives way to a knowledge base's own. */
export function isReserved(predicate: string): boolean {
  return (
    isBuiltIn(predicate) && (!/^[a-z]/.test(predicate) || predicate === "is/2" || predicate === "true/0")
  );
}

/** The arguments that a predicate runs as goals, from the left, with the number of arguments that it adds. */
export function goalArgumentsOf(predicate: string): { position: number; added: number }[] {
  const goals = DESCRIPTIONS.get(predicate)?.goals;
  return goals
    ? Object.entries(goals).map(([position, added]) => ({ position: Number(position), added }))
    : [];
}

/** The positions of the arguments that a predicate runs as goals just as they are written. */
export function wholeGoalPositions(predicate: string): number[] {
  return goalArgumentsOf(predicate).flatMap(({ position, added }) => (added === 0 ? [position] : []));
}

/** The goals that an atom runs. New variables stand for added arguments: `maplist(p(a), L)` runs `p(a, _)`. */
export function innerGoalsOf(atom: Atom): Term[] {
  return goalArgumentsOf(predicateOf(atom)).map(({ position, added }) => {
    const goal = dereference(argumentsOf(atom)[position]!);
    if (added === 0 || !isAtom(goal)) return goal;
    const more =
      nameOf(atom) === "call"
        ? argumentsOf(atom).slice(1)
        : Array.from({ length: added }, (_, i) => new Variable("_", i));
    return atomOf(nameOf(goal), [...argumentsOf(goal), ...more]);
  });
}
