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
