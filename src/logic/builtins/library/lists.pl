append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).

append([], []).
append([Xs|Lists], All) :- append(Xs, Rest, All), append(Lists, Rest).

prefix(Front, Xs) :- append(Front, _, Xs).

member(X, [X|_]).
member(X, [_|Xs]) :- member(X, Xs).

select(X, [X|Xs], Xs).
select(X, [Y|Xs], [Y|Ys]) :- select(X, Xs, Ys).

select(X, [X|Xs], Y, [Y|Xs]).
select(X, [Z|Xs], Y, [Z|Ys]) :- select(X, Xs, Y, Ys).

selectchk(X, Xs, Rest) :- select(X, Xs, Others), !, Rest = Others.
selectchk(X, Xs, Y, Ys) :- select(X, Xs, Y, Ys), !.

nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|Zs]) :- nextto(X, Y, Zs).

last([X|Xs], Last) :- last_after(Xs, X, Last).

last_after([], Last, Last).
last_after([X|Xs], _, Last) :- last_after(Xs, X, Last).

% Fixing both lengths first makes these two end whichever list is given.
reverse(Xs, Ys) :- same_length(Xs, Ys), reverse_onto(Xs, [], Ys).
permutation(Xs, Ys) :- same_length(Xs, Ys), arrangement(Ys, Xs).

same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

reverse_onto([], Ys, Ys).
reverse_onto([X|Xs], Done, Ys) :- reverse_onto(Xs, [X|Done], Ys).

arrangement([], []).
arrangement([Y|Ys], Xs) :- select(Y, Xs, Rest), arrangement(Ys, Rest).

nth0(N, Xs, X, Rest) :- select_at(N, 0, Xs, X, Rest).
nth1(N, Xs, X, Rest) :- select_at(N, 1, Xs, X, Rest).

select_at(N, First, Xs, X, Rest) :- var(N), select_counting(Xs, X, Rest, First, N).
select_at(N, First, Xs, X, Rest) :-
  nonvar(N), Skipped is N - First, length(Front, Skipped), append(Front, [X|Back], Xs), append(Front, Back, Rest).

select_counting([X|Xs], X, Xs, N, N).
select_counting([Y|Xs], X, [Y|Ys], Here, N) :- Next is Here + 1, select_counting(Xs, X, Ys, Next, N).

proper_length(Xs, N) :- is_list(Xs), length(Xs, N).

is_set(Xs) :- is_list(Xs), sort(Xs, Set), same_length(Xs, Set).

max_member(Max, Xs) :- sort(0, @>=, Xs, [Max|_]).
min_member(Min, Xs) :- msort(Xs, [Min|_]).

max_member(InOrder, Max, [X|Xs]) :- greatest(Xs, InOrder, X, Max).
min_member(InOrder, Min, [X|Xs]) :- least(Xs, InOrder, X, Min).

greatest([], _, Max, Max).
greatest([X|Xs], P, Best, Max) :- (call(P, X, Best) -> greatest(Xs, P, Best, Max) ; greatest(Xs, P, X, Max)).

least([], _, Min, Min).
least([X|Xs], P, Best, Min) :- (call(P, Best, X) -> least(Xs, P, Best, Min) ; least(Xs, P, X, Min)).

clumped([], []).
clumped([X|Xs], [X-N|Runs]) :- run_of(X, Xs, 1, N, Rest), clumped(Rest, Runs).

run_of(X, [Y|Ys], Seen, N, Rest) :- X == Y, !, More is Seen + 1, run_of(X, Ys, More, N, Rest).
run_of(_, Rest, N, N, Rest).

% A merge sort. Of two items that compare as =, the first is kept.
predsort(Compare, Xs, Sorted) :- length(Xs, N), sort_front(N, Compare, Xs, [], Result), !, Sorted = Result.

sort_front(0, _, Xs, Xs, []) :- !.
sort_front(1, _, [X|Xs], Xs, [X]) :- !.
sort_front(N, Compare, Xs, Rest, Sorted) :-
  Half is N // 2, Others is N - Half,
  sort_front(Half, Compare, Xs, Ys, Left), sort_front(Others, Compare, Ys, Rest, Right),
  merge_by(Left, Right, Compare, Sorted).

merge_by([], Ys, _, Ys) :- !.
merge_by(Xs, [], _, Xs) :- !.
merge_by([X|Xs], [Y|Ys], Compare, Merged) :-
  call(Compare, Order, X, Y), !,
  ( Order = (<) -> Merged = [X|Zs], merge_by(Xs, [Y|Ys], Compare, Zs)
  ; Order = (>) -> Merged = [Y|Zs], merge_by([X|Xs], Ys, Compare, Zs)
  ; Order = (=), merge_by([X|Xs], Ys, Compare, Merged)
  ).

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Ks], [V|Vs]) :- pairs_keys_values(Pairs, Ks, Vs).

pairs_keys(Pairs, Ks) :- pairs_keys_values(Pairs, Ks, _).
pairs_values(Pairs, Vs) :- pairs_keys_values(Pairs, _, Vs).

transpose_pairs(Pairs, Sorted) :-
  pairs_keys_values(Pairs, Ks, Vs), pairs_keys_values(Flipped, Vs, Ks), keysort(Flipped, Sorted).

map_list_to_pairs(P, Xs, Pairs) :- maplist(P, Xs, Ks), pairs_keys_values(Pairs, Ks, Xs).

group_pairs_by_key([], []).
group_pairs_by_key([K-V|Pairs], [K-[V|Vs]|Groups]) :- values_of(K, Pairs, Vs, Rest), group_pairs_by_key(Rest, Groups).

values_of(K, [Key-V|Pairs], Values, Rest) :- K == Key, !, Values = [V|Vs], values_of(K, Pairs, Vs, Rest).
values_of(_, Rest, [], Rest).

subseq([], [], []).
subseq([X|Xs], Taken, [X|Left]) :- subseq(Xs, Taken, Left).
subseq([X|Xs], [X|Taken], Left) :- subseq(Xs, Taken, Left).
