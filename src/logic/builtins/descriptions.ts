// The one description of each built-in. The reader needs these without the code that runs them.
import { isAtom, predicateOf, type Term } from "../terms/term";
import type { Clause, KnowledgeBase } from "../knowledge-base/knowledge-base";
import type { Description, Effect, Modes, Need } from "./description";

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
  ["catch/3", { definition: "catch", goals: { 0: 0, 2: 0 }, effect: "exception" }],
  [":/2", { definition: "call", goals: { 1: 0 } }],
  ["^/2", { definition: "call", goals: { 1: 0 } }],
  ...[0, 1, 2, 3, 4, 5, 6, 7].map((n) => [`call/${n + 1}`, { definition: "call", goals: { 0: n } }] as const),
];

const NATIVE: Rows = [
  ["true/0 fail/0", { buildsNothing: true }],
  ["\\+/1 not/1", { goals: { 0: 0 }, collects: true, buildsNothing: true }],
  ["forall/2", { goals: { 0: 0, 1: 0 }, collects: true, buildsNothing: true }],
  ["findall/3 findall/4 bagof/3 setof/3 aggregate_all/3 aggregate/3", { goals: { 1: 0 }, collects: true }],
  ["aggregate_all/4 aggregate/4", { goals: { 2: 0 }, collects: true }],
  ["phrase/2 phrase/3", { goals: { 0: 2 }, modes: when("bound") }],
  ...[0, 1, 2, 3, 4, 5, 6].map((n) => [`>>/${n + 2}`, { goals: { 1: 0 } }] as const),
  ["apply/2", { goals: { 0: 0 }, modes: when("bound list") }],
  ["time/1", { goals: { 0: 0 }, modes: when("bound") }],
  ["repeat/0", { effect: "commit" }],
  ["throw/1 halt/0 halt/1 abort/0", { effect: "exception" }],
  ["must_be/2 instantiation_error/1 type_error/2 domain_error/2 existence_error/2 permission_error/3"],
  [
    "otherwise/0 trace/0 notrace/0 debug/0 nodebug/0 spy/1 nospy/1 debug/3 sleep/1 garbage_collect/0",
    { buildsNothing: true },
  ],
  [
    "discontiguous/1 set_prolog_flag/2 style_check/1 prompt/2 prompt1/1 set_random/1 tty_clear/0 ttyflush/0 flush_output/0 flush_output/1",
  ],

  ["is/2", { modes: when("_ ground") }],
  ["</2 >/2 =</2 >=/2 =:=/2 =\\=/2", { modes: when("ground ground"), buildsNothing: true }],
  ["between/3 numlist/3", { modes: when("ground ground") }],
  ["succ/2", { modes: when("bound", "_ bound") }],
  ["plus/3", { modes: when("bound bound", "bound _ bound", "_ bound bound") }],
  ["divmod/4", { modes: when("bound bound") }],
  ["abs/2 truncate/2", { modes: when("ground") }],

  ["=/2 unify_with_occurs_check/2 copy_term/2 term_variables/2 numbervars/1 numbervars/3"],
  ["clause/2 current_predicate/1 predicate_property/2 current_op/3 current_input/1 current_output/1"],
  [
    "\\=/2 ==/2 \\==/2 @</2 @>/2 @=</2 @>=/2 =@=/2 \\=@=/2",
    { modes: when("ground ground"), buildsNothing: true },
  ],
  ["compare/3", { modes: when("_ ground ground") }],
  ["var/1 nonvar/1 string/1 ground/1 subsumes_term/2 ?=/2", { buildsNothing: true }],
  [
    "atom/1 number/1 integer/1 float/1 atomic/1 compound/1 callable/1",
    { modes: when("bound"), buildsNothing: true },
  ],
  ["is_list/1", { modes: when("list"), buildsNothing: true }],
  ["functor/3 compound_name_arity/3", { modes: when("bound", "_ bound bound") }],
  ["compound_name_arguments/3", { modes: when("bound", "_ bound list") }],
  ["arg/3", { modes: when("_ bound") }],
  ["=../2", { modes: when("bound", "_ list") }],

  [
    "atom_length/2 string_length/2 atomic_list_concat/2 concat_atom/2 text_to_string/2 tokenize_atom/2",
    { modes: when("ground") },
  ],
  [
    "upcase_atom/2 downcase_atom/2 string_upper/2 string_lower/2 sub_atom/5 sub_string/5",
    { modes: when("ground") },
  ],
  ["atom_to_term/3 read_term_from_atom/3 char_type/2 code_type/2", { modes: when("ground") }],
  [
    `atom_chars/2 atom_codes/2 char_code/2 atom_string/2 atom_number/2 number_chars/2 number_codes/2 number_string/2 name/2
    string_chars/2 string_codes/2 string_to_atom/2 string_to_list/2 term_to_atom/2 term_string/2`,
    { modes: when("ground", "_ ground") },
  ],
  ["atom_concat/3 string_concat/3 text_concat/3", { modes: when("bound bound", "_ _ bound") }],
  ["atomic_list_concat/3 concat_atom/3", { modes: when("ground bound", "_ bound bound") }],
  ["split_string/4", { modes: when("ground ground ground") }],
  ["string_code/3", { modes: when("ground ground") }],

  ["length/2", { modes: when("list", "_ bound") }],
  ["memberchk/2 nth0/3 nth1/3", { modes: when("_ list") }],
  ["sum_list/2 sumlist/2 max_list/2 min_list/2", { modes: when("ground") }],
  ["msort/2 sort/2 keysort/2 list_to_set/2 flatten/2", { modes: when("ground") }],
  ["sort/4", { modes: when("bound bound ground") }],
  ["subtract/3 intersection/3 union/3 subset/2 delete/3", { modes: when("ground ground") }],

  [
    `write/1 write/2 writeln/1 writeln/2 writeq/1 writeq/2 print/1 print/2 write_term/2 write_term/3 write_canonical/1
    write_canonical/2 display/1 portray_clause/1 portray_clause/2 nl/0 nl/1 tab/1 tab/2 put/1 put_char/1 put_char/2 put_code/1
    format/1 format/2 format/3 ansi_format/3 writef/1 writef/2 print_message/2 normalize_space/2 listing/0 listing/1`,
    { effect: "output" },
  ],
  ["with_output_to/2", { goals: { 1: 0 }, effect: "output" }],

  [
    `assert/1 asserta/1 assertz/1 retract/1 retractall/1 abolish/1 abolish/2 dynamic/1 op/3
    nb_setval/2 nb_getval/2 nb_current/2 b_setval/2 b_getval/2 get_flag/2 set_flag/2 get_time/1 statistics/2 random/1 random/3 random_between/3
    read/1 read/2 read_term/2 read_term/3 readln/1 read_line_to_string/2 read_line_to_codes/2 get_single_char/1
    get_char/1 get_char/2 get_code/1 get_code/2 get0/1 get0/2 peek_char/1 peek_char/2 peek_code/1 peek_code/2`,
    { effect: "state" },
  ],
];

const LIBRARY: Rows = [
  ["append/3", { modes: when("list", "_ _ list") }],
  ["append/2 is_set/1 proper_length/2 reverse/2 permutation/2 last/2", { modes: when("list") }],
  ["member/2 prefix/2", { modes: when("_ list") }],
  ["select/3", { modes: when("_ list", "_ _ list") }],
  ["select/4 nth0/4 nth1/4", { modes: when("_ list", "_ _ _ list") }],
  ["subseq/3", { modes: when("list", "_ list list") }],
  ["concat/3", { modes: when("bound bound", "_ _ bound") }],
  ["nextto/3", { modes: when("_ _ list") }],
  ["same_length/2 pairs_keys/2 pairs_values/2", { modes: when("list", "_ list") }],
  ["pairs_keys_values/3", { modes: when("list", "_ list", "_ _ list") }],
  ["max_member/2 min_member/2", { modes: when("_ ground") }],
  [
    "selectchk/3 selectchk/4 clumped/2 group_pairs_by_key/2 ord_memberchk/2 current_predicate/2",
    { effect: "commit" },
  ],

  ["maplist/2", { goals: { 0: 1 }, modes: when("bound list") }],
  ["maplist/3 map_list_to_pairs/3", { goals: { 0: 2 }, modes: when("bound list", "bound _ list") }],
  ["maplist/4", { goals: { 0: 3 }, modes: when("bound list", "bound _ list", "bound _ _ list") }],
  ["maplist/5 foldl/5", { goals: { 0: 4 }, modes: when("bound list", "bound _ list") }],
  ["foldl/4 scanl/4", { goals: { 0: 3 }, modes: when("bound list") }],
  ["foldl/6", { goals: { 0: 5 }, modes: when("bound list") }],
  ["include/3 exclude/3 partition/4", { goals: { 0: 1 }, effect: "commit" }],
  ["partition/5 convlist/3 max_member/3 min_member/3", { goals: { 0: 2 }, effect: "commit" }],
  ["predsort/3", { goals: { 0: 3 }, effect: "commit" }],
  ["call_with_time_limit/2", { goals: { 1: 0 }, effect: "commit" }],
  ["ignore/1 assertion/1", { goals: { 0: 0 }, effect: "commit" }],

  ["foreach/2", { goals: { 0: 0, 1: 0 }, collects: true }],
  ["ord_empty/1 empty_assoc/1"],
  ["write_ln/1", { effect: "output" }],
  [
    `transpose_pairs/2 list_to_ord_set/2 is_ordset/1 ord_union/2 ord_intersection/2 is_assoc/1 list_to_assoc/2 ord_list_to_assoc/2
    assoc_to_list/2 assoc_to_keys/2 assoc_to_values/2 min_assoc/3 max_assoc/3 del_min_assoc/4 del_max_assoc/4`,
    { modes: when("ground") },
  ],
  [
    `ord_union/3 ord_union/4 ord_intersection/3 ord_intersection/4 ord_intersect/2 ord_intersect/3 ord_disjoint/2 ord_subtract/3
    ord_subset/2 ord_seteq/2 ord_symdiff/3 ord_add_element/3 ord_del_element/3 ord_selectchk/3 get_assoc/3 get_assoc/5 put_assoc/4 del_assoc/4`,
    { modes: when("ground ground") },
  ],
  ["gen_assoc/3", { modes: when("_ ground") }],
  ["map_assoc/2", { goals: { 0: 1 }, modes: when("bound ground") }],
  ["map_assoc/3", { goals: { 0: 2 }, modes: when("bound ground") }],

  [
    "flag/3 gensym/2 get/1 skip/1 maybe/0 maybe/1 random_member/2 random_select/3 random_permutation/2 randseq/3 randset/3",
    { effect: "state" },
  ],
  [
    "recorda/2 recorda/3 recordz/2 recordz/3 recorded/2 recorded/3 erase/1 read_string/5",
    { effect: "state" },
  ],
  ["call_nth/2 distinct/1", { goals: { 0: 0 }, effect: "state" }],
  ["limit/2 distinct/2", { goals: { 1: 0 }, effect: "state" }],
  [
    `eos/2 eol/2 remainder/3 string/3 string_without/4 blank/2 blanks/2 blanks_to_nl/2 white/2 whites/2 nonblank/3 nonblanks/3
    alpha_to_lower/3 digit/3 digits/3 xdigit/3 xdigits/3 xinteger/3 integer/3 float/3 number/3 atom/3`,
    { effect: "commit", from: "library(dcg/basics)" },
  ],
];

const EVERYDAY = new Set(
  `abort/0 abs/2 aggregate/3 aggregate/4 append/2 apply/2 assertion/1 concat/3 debug/0 debug/3 display/1 distinct/1 distinct/2 dynamic/1 erase/1 limit/2 recorded/3 flag/3 get/1 listing/0
  listing/1 maybe/0 maybe/1 name/2 nextto/3 op/3 otherwise/0 partition/4 partition/5 plus/3 prefix/2 print/2 prompt/2 put/1 random/1
  repeat/0 same_length/2 select/4 skip/1 sleep/1 spy/1 subseq/3 tab/2 time/1 trace/0 truncate/2 write/2`.split(
    /\s+/,
  ),
);

const definedIn = (definition: "native" | "library", rows: Rows) =>
  rows.map(([predicates, details]) => [predicates, { definition, ...details }] as const);

/** Every predicate that exists without being defined, by `name/arity`. */
export const DESCRIPTIONS: ReadonlyMap<string, Description> = new Map(
  [...definedIn("native", NATIVE), ...definedIn("library", LIBRARY), ...CONTROL].flatMap(
    ([predicates, description]) =>
      predicates
        .split(/\s+/)
        .map((predicate) => [
          predicate,
          EVERYDAY.has(predicate) ? { ...description, everyday: true } : description,
        ]),
  ),
);

/** What decides whether a name means a built-in. */
export type Vocabulary = Pick<
  KnowledgeBase,
  "predicates" | "askables" | "assumables" | "dynamic" | "imports" | "hasBookRules"
>;

/** The description of a predicate, if it means a built-in in this knowledge base. */
export function descriptionIn(vocabulary: Vocabulary, predicate: string): Description | undefined {
  const description = DESCRIPTIONS.get(predicate);
  if (!description || isReserved(predicate)) return description;
  const { predicates, askables, assumables, dynamic, imports, hasBookRules } = vocabulary;
  const isDeclared = ({ head }: Clause) => predicateOf(head) === predicate;
  const isOwn =
    predicates.has(predicate) ||
    dynamic.has(predicate) ||
    askables.some(isDeclared) ||
    assumables.some(isDeclared);
  const isAbsent = description.from ? !imports.has(description.from) : description.everyday && hasBookRules;
  return isOwn || isAbsent ? undefined : description;
}

/** The effect of a goal that is known to be a built-in. */
export function effectOf(goal: Term): Effect | undefined {
  return isAtom(goal) ? DESCRIPTIONS.get(predicateOf(goal))?.effect : undefined;
}

/** Whether clauses for a predicate are ignored. Any other built-in gives way to a knowledge base's own. */
export function isReserved(predicate: string): boolean {
  if (predicate === "is/2" || predicate === "true/0") return true;
  return DESCRIPTIONS.has(predicate) && !/^([a-z]|(:|>>|\?=)\/)/.test(predicate);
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
