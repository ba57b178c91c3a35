import fc from "fast-check";
import { expect, test } from "vitest";
import { behavioursOf, checkRandom } from "../builtins/testing/agreement";
import { startSwipl } from "./swipl";

const SOURCE = `
:- use_module(library(dcg/basics)).
p(1, a). p(2, b). p(1, c). p(3, a). p(2, b).
small(X) :- X < 2.
twice(X, Y) :- number(X), Y is 2 * X.
by_size(Order, X, Y) :- A is abs(X), B is abs(Y), compare(Order, A, B).
add(X, Y, Z) :- Z is X + Y.
change([], Tree, Tree).
change([+K|Changes], Old, New) :- put_assoc(K, Old, v, Tree), change(Changes, Tree, New).
change([-K|Changes], Old, New) :- (del_assoc(K, Old, _, Tree) -> true ; Tree = Old), change(Changes, Tree, New).
error_of(Goal, Error) :- catch(Goal, error(Error, _), true).
as --> [].
as --> [a], as.
peek(X), [X] --> [X].
first(X) --> [X], !, rest.
rest --> [] | [_], rest.
item(X, [X|Xs], Xs).
`;
const swipl = await startSwipl();
swipl.consult(SOURCE);

const among = (words: string) =>
  fc.constantFrom(...words.split(" ").map((word) => word.replaceAll("·", " ")));
const listOf = (item: fc.Arbitrary<string>, maxLength = 4) =>
  fc.array(item, { maxLength }).map((items) => `[${items.join(",")}]`);

/** What each `$name` in a goal stands for. A middle dot is a space. */
const ARGUMENTS: Record<string, fc.Arbitrary<string>> = {
  n: among("N 0 1 2 3"),
  m: among("M 0 1 2"),
  k: among("K K 0 1"),
  integer: among("-7 -1 0 2 3 100000000000000000000"),
  item: among("X X a b 1"),
  items: listOf(among("a b c 1 f(a)")),
  numbers: listOf(among("1 2 -2 3 0 2.5")),
  pairs: listOf(among("b-1 a-2 b-0 1-a a-2")),
  set: fc.subarray(["1", "2", "a", "b", "f(a)"]).map((items) => `[${items.join(",")}]`),
  keys: fc
    .shuffledSubarray(["1", "2", "3", "4", "5", "6", "7", "8", "9"])
    .map((keys) => `[${keys.map((key) => `${key}-v`).join(",")}]`),
  changes: listOf(
    fc.tuple(among("+ + -"), fc.nat(12)).map(([sign, key]) => `${sign}(${key})`),
    30,
  ),
  text: among(`a ab 'aB·c' "abab" "" 12 'é𐐨'`),
  part: among(`P P a "ab" '' 1`),
  numeral: among(`'12' '-3' '+4' '·5' '1.5e3' '0x1F' '0''a' '1e2' '1.' 'a' '' '-·1' '1_000' '6·'`),
  character: among(`a 'Z' '7' '·' '_' '.' '(' é '\\n' '\\t' +`),
  type: among(
    "alnum alpha csym csymf digit digit(W) xdigit(W) space white upper lower punct graph print upper(L) lower(U) to_lower(L) to_upper(U) end_of_line",
  ),
  term: among(`a 'B·c' "s" f(X,Y,X) [1,2|T] a+b*c -(1) -a 1-2 (a:-b,c) {x} [a,'X'] f(:-) 1.0 (a,b)`),
  ground: among(`a 'B·c' "s" [1,2] a+b*c -(1) -a 1-(-2) (a:-b,c) {x} f('X',"y")`),
  clause: among(
    `f(X,Y,X) a:-b (p(X):-q(X,Y),\\+r(Y),X·is·Y+1) (a:-(b->c;d->e;f)) (a:-(b,c;d),e) (a:-(b->c)) (a:-·\\+·(b,c)) p("s",'A·b',[1,2|_]) (a:-X=[1,2],X\\==b,!)`,
  ),
  aggregate: among("count sum(X) max(X) min(X) max(X,Y) min(X,Y) bag(Y) set(Y) r(count,sum(X))"),
  goal: among("p(X,Y) (p(X,Y),Y=a) (p(X,Y),X>5)"),
  grammar: among(
    'as (as,[b]) ([a];[b]) (\\+[a],rest) ([X]->as;rest) peek(X) first(X) call(item,X) (as,!) {X=1} "a" [] (rest,{fail};[a])',
  ),
  words: listOf(among("a a b 97"), 3),
  basic: among(
    'blank blanks white whites nonblank(X) nonblanks(X) digit(X) digits(X) integer(X) float(X) number(X) string(X) string_without(`1`,X) string_without("·",X) remainder(X) eos eol blanks_to_nl xinteger(X) xdigits(X) alpha_to_lower(X)',
  ),
  codes: among("`` `12·a` `-3.5e2x` `·\\n·b` `Ab1` `+7.` `1e3` `\\n`"),
};

const GOALS = String.raw`
  append([$items, $items], L)
  prefix(P, $items)
  select($item, $items, z, L)
  selectchk($item, $items, L)
  nextto($item, Y, $items)
  nth0($n, $items, $item, R)
  nth1($n, L, z, $items)
  is_set($items)
  max_member(X, $items), min_member(Y, $numbers)
  max_member(@=<, X, $items), min_member(@=<, Y, $items)
  clumped($items, L)
  sort($k, @>=, $pairs, L) ; sort(1, @<, $pairs, L) ; sort(2, @>, $pairs, L)
  predsort(by_size, $numbers, L)
  transpose_pairs($pairs, L), pairs_keys_values(L, Ks, Vs), group_pairs_by_key(L, G)
  map_list_to_pairs(twice, $numbers, L)
  partition(small, $numbers, A, B), partition(compare(1), [], C, D, E), convlist(twice, $items, F)
  scanl(add, $numbers, 0, L), foldl([X, Y, A, B]>>(B is A + X * Y), L, L, 0, S)
  maplist([X, Y]>>(Y = X-Z), $items, L) ; maplist({Z}/[X, Y]>>(Y = X-Z), $items, L) ; maplist([X]>>p(X), $numbers, L)
  foreach(member(X, $items), memberchk(X, L)), length(L, _), !
  ord_union($set, $set, A), ord_intersection($set, $set, B), ord_subtract($set, $set, C), ord_symdiff($set, $set, D)
  ord_union([$set, $set], A), ord_union($set, $set, B, C), ord_add_element($set, b, D), ord_del_element($set, b, E)
  ord_subset($set, $set) ; ord_disjoint($set, $set), X = 1 ; ord_memberchk(a, $set), X = 2
  list_to_assoc($keys, T)
  list_to_assoc($pairs, T), assoc_to_keys(T, Ks), get_assoc(a, T, V), max_assoc(T, K, W)
  change($changes, t, T)
  aggregate_all($aggregate, $goal, R)
  aggregate($aggregate, $goal, R)
  aggregate_all(count, Y, $goal, R), findall(X, $goal, L, T)
  limit(2, $goal) ; distinct(X, $goal) ; call_nth($goal, $n)
  plus($integer, X, $integer), divmod(X, $integer, Q, R)
  atom_string($text, S), string_chars(S, Cs), string_codes(S, Ds), string_length(S, N), string_to_atom(S, A)
  atom_string(A, $text), string_chars(S, [a, b]), term_string(T, "f(X, Y, X)")
  string_concat($part, Q, $text) ; string_concat($text, $text, S)
  sub_atom($text, $n, $m, $k, $part)
  sub_string($text, $n, $m, $k, S)
  upcase_atom($text, A), downcase_atom(A, B), string_upper(B, C), string_lower(C, D)
  member(N, [0, 2, 4]), string_code(N, "abc", C)
  atom_number($numeral, N)
  atom_codes($numeral, Cs), number_codes(N, Cs)
  atom_string($numeral, S), \+ sub_string(S, _, _, _, " "), number_string(N, S)
  atom_codes($numeral, Cs), name(N, Cs)
  split_string("/a b//c ", "/", "", A), split_string(" a  b ", " ", " ", B), split_string("abab", "b", "a", C), split_string(" x ", "", " ", D)
  normalize_space(atom(A), "  a   b ")
  char_type($character, $type)
  char_code($character, C), code_type(C, $type)
  char_type(X, digit($m)) ; char_type(X, to_lower(a)) ; char_type(X, upper(a)) ; char_type(X, to_upper('A')), X \== a
  term_to_atom($ground, A), atom_to_term(A, T, Bs)
  atom_to_term('p(X, _, Y, X)', T, Bs)
  \+ \+ (T = $term, numbervars(T-Z, 0, N), print(T-Z-N), write(T))
  write_canonical($term)
  write_term($ground, [quoted(true), ignore_ops(true)]), write_term($ground, [])
  portray_clause(($clause))
  with_output_to(string(S), (write($ground), p(X, a))), format(atom(A), "~w~a", [$ground, b]), format(codes(C), "~q", [$ground])
  write(abc), format("~t~w~8|~N~e ~8r ~16R", [$ground, 1.5, 64, 255])
  writef("%w and %w\\n", [$ground, b])
  subsumes_term($term, $term)
  member(G, [must_be(positive_integer, $item), atom_length(_, _), _ is $item + 1, _ is $integer / 0, arg(a, f(1), _)]), error_of(G, E)
  member(G, [nb_getval(none, _), call(1), call(_), assertz(_), number_codes(_, [120]), length(_, -1), _ is sqrt(-1)]), error_of(G, E)
  phrase($grammar, $words)
  phrase($grammar, $words, R)
  phrase($basic, $codes, R)
`;

test.each(GOALS.trim().split(/\n\s*/))("%s agrees with SWI-Prolog", (template) => {
  const names = Array.from(template.matchAll(/\$([a-z]+)/g), ([, name]) => name!);
  checkRandom(
    fc.tuple(...names.map((name) => ARGUMENTS[name]!)),
    1 + 12 * Math.min(names.length, 3),
    (values) => {
      let next = 0;
      const [ours, theirs] = behavioursOf(
        swipl,
        SOURCE,
        template.replace(/\$[a-z]+/g, () => values[next++]!),
      );
      expect(ours).toEqual(theirs);
    },
  );
});
