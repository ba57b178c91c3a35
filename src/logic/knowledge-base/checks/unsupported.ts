const REASONS: readonly (readonly [predicates: string, reason: string])[] = [
  [
    "assert/1 asserta/1 assertz/1 retract/1 retractall/1 abolish/1 abolish/2 nb_setval/2 nb_getval/2 b_setval/2 b_getval/2 recorda/2 recordz/2 recorded/2",
    "a knowledge base does not change while it runs. Pass the information in an argument, or collect it with findall",
  ],
  [
    "phrase/2 phrase/3",
    "there are no grammar rules. Write clauses with two more arguments, for the words before and after",
  ],
  [
    ":/2 use_module/1 use_module/2 consult/1 ensure_loaded/1",
    "there are no modules. Open several files together to join them",
  ],
  [
    "read/1 read/2 read_term/2 read_term/3 get0/1 get_char/1 get_code/1 get_single_char/1 readln/1 read_line_to_string/2 read_line_to_codes/2",
    "a program reads no input. To ask the user, declare an atom askable",
  ],
  ["open/3 open/4 shell/1 shell/2 halt/0 halt/1", "a program can reach no file and no other program"],
  ["catch/3 throw/1", "there are no exceptions"],
  [
    "labeling/2 all_different/1 all_distinct/1 #=/2 freeze/2",
    "there are no constraint libraries. Only dif, ≠ and ~ wait",
  ],
  [
    "random/3 random_between/3 random_member/2 random_permutation/2 get_time/1",
    "a derivation must give the same result each time it is replayed",
  ],
  [
    "atom_string/2 atom_number/2 atom_to_term/3 term_to_atom/2 number_codes/2 number_chars/2 number_string/2 sub_atom/5 upcase_atom/2 downcase_atom/2 char_type/2 string_concat/3 string_length/2 string_chars/2 string_codes/2 string_lower/2 string_upper/2 string_to_atom/2 split_string/4 sub_string/5",
    "there are few built-ins for spelling. Use atom_chars, atom_codes, atom_length or atomic_list_concat",
  ],
  [
    "aggregate_all/3 findall/4",
    "collect the answers with findall/3, then use length, sum_list, max_list or append",
  ],
  ["predsort/3 sort/4", "sort with sort/2, msort or keysort"],
  [
    "format/3 write_canonical/1 write_term/2 print_message/2 portray_clause/1 put_char/1 with_output_to/2",
    "there is one output, written by write, writeq, nl and format/2",
  ],
  [
    "current_op/3 current_predicate/1 current_predicate/2 predicate_property/2",
    "a program can look only at its clauses, with clause/2. A meta-interpreter can list the built-ins in facts of its own",
  ],
  [">>/2 >>/3 >>/4 >>/5", "there are no lambda expressions. Give the goal a name, with a clause of its own"],
  ["*->/2", "there is no soft cut. Use -> instead"],
];

const UNSUPPORTED: ReadonlyMap<string, string> = new Map(
  REASONS.flatMap(([predicates, reason]) =>
    predicates.split(" ").map((predicate) => [predicate, reason] as const),
  ),
);

/** Why a predicate of other Prologs, given as `name/arity`, is not offered; undefined for any other predicate. */
export function whyUnsupported(predicate: string): string | undefined {
  const reason = UNSUPPORTED.get(predicate);
  return reason && `Hornbook does not offer ${predicate}: ${reason}.`;
}

/** Predicates of Prolog's libraries whose names a knowledge base may well mean as its own. Without clauses they cannot be proved. */
export const KNOWN_ELSEWHERE: ReadonlySet<string> = new Set(
  `name/2 numbervars/3 listing/0 listing/1 trace/0 notrace/0 time/1 assertion/1 apply/2 repeat/0 random/1 plus/3
  abs/2 partition/4 max_member/2 min_member/2 is_set/1 nextto/3 selectchk/3 same_length/2
  pairs_keys/2 pairs_values/2 pairs_keys_values/3`.split(/\s+/),
);
