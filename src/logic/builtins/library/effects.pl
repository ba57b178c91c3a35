flag(Name, Old, New) :- get_flag(Name, Old), Value is New, set_flag(Name, Value).

gensym(Base, Atom) :- atom_concat('$gs_', Base, Name), flag(Name, N, N + 1), Next is N + 1, atom_concat(Base, Next, Atom).

random_member(X, Xs) :- length(Xs, N), N > 0, I is random(N), nth0(I, Xs, X).

random_select(X, Xs, Rest) :-
  ( is_list(Xs) -> length(Xs, N), N > 0 ; length(Rest, Others), N is Others + 1 ),
  I is random(N), nth0(I, Xs, X, Rest).

random_permutation(Xs, Ys) :- (is_list(Xs) -> shuffled(Xs, Ys) ; shuffled(Ys, Xs)).

shuffled(Xs, Ys) :- length(Xs, _), with_random_keys(Xs, Pairs), keysort(Pairs, Sorted), pairs_values(Sorted, Ys).

with_random_keys([], []).
with_random_keys([X|Xs], [Key-X|Pairs]) :- random(Key), with_random_keys(Xs, Pairs).

randseq(Count, Highest, Xs) :- numlist(1, Highest, All), shuffled(All, Ys), length(Xs, Count), append(Xs, _, Ys).
randset(Count, Highest, Set) :- randseq(Count, Highest, Xs), sort(Xs, Set).

maybe :- maybe(0.5).
maybe(Chance) :- random(X), X < Chance.

get(Code) :- get_code(Next), (between(0, 32, Next) -> get(Code) ; Code = Next).

skip(Wanted) :- (atom(Wanted) -> char_code(Wanted, Code) ; Code = Wanted), repeat, get_code(Next), memberchk(Next, [Code, -1]), !.

current_predicate(Name, Head) :- (nonvar(Head) -> functor(Head, Name, Arity) ; true), current_predicate(Name/Arity), functor(Head, Name, Arity).

% These count answers in a global variable, with a new name for each call.
call_nth(Goal, Nth) :-
  (var(Nth) -> true ; must_be(positive_integer, Nth)),
  gensym('$count', Counter), Goal, flag(Counter, Before, Before + 1), Count is Before + 1,
  (var(Nth) -> Nth = Count ; Count >= Nth, !, Count =:= Nth).

limit(Most, Goal) :- Most > 0, call_nth(Goal, Count), (Count >= Most -> ! ; true).

distinct(Goal) :- distinct(Goal, Goal).
distinct(Witness, Goal) :-
  gensym('$seen', Name), Goal, copy_term(Witness, Copy), numbervars(Copy), term_to_atom(Name-Copy, Key),
  flag(Key, Times, 1), Times =:= 0.

% The records under all keys are one list in a global variable.
recorda(Key, Term) :- recorda(Key, Term, _).
recordz(Key, Term) :- recordz(Key, Term, _).
recorded(Key, Term) :- recorded(Key, Term, _).

recorda(Key, Term, Id) :- gensym('$record', Id), records(Old), nb_setval('$records', [record(Key, Term, Id)|Old]).
recordz(Key, Term, Id) :- gensym('$record', Id), records(Old), append(Old, [record(Key, Term, Id)], New), nb_setval('$records', New).

recorded(Key, Term, Id) :-
  records(All), member(record(Stored, Term, Id), All),
  (var(Key) -> Key = Stored ; functor(Key, Name, Arity), functor(Stored, Name, Arity)).

erase(Id) :- records(Old), delete(Old, record(_, _, Id), New), nb_setval('$records', New).

records(All) :- (nb_current('$records', Stored) -> All = Stored ; All = []).

read_string(Stream, Separators, Padding, End, String) :-
  string_codes(Separators, Ends), codes_before([-1|Ends], Stream, Codes, Last),
  string_codes(Whole, Codes), split_string(Whole, "", Padding, [Part]), End = Last, String = Part.

codes_before(Ends, Stream, Codes, Last) :-
  get_code(Stream, Code),
  (memberchk(Code, Ends) -> Codes = [], Last = Code ; Codes = [Code|Rest], codes_before(Ends, Stream, Rest, Last)).

% Older names, which textbooks still use.
write_ln(Term) :- writeln(Term).
concat(Front, Back, Whole) :- atom_concat(Front, Back, Whole).
