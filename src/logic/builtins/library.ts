/**
 * The built-ins that are written in the language itself. Predicates here without a description are private.
 * Those whose description has no effect are pure, so they mean the same under every strategy and selection rule.
 */
export const LIBRARY_TEXT = `append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).

member(X, [X|_]).
member(X, [_|Xs]) :- member(X, Xs).

select(X, [X|Xs], Xs).
select(X, [Y|Xs], [Y|Ys]) :- select(X, Xs, Ys).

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

maplist(_, []).
maplist(P, [X|Xs]) :- call(P, X), maplist(P, Xs).

maplist(_, [], []).
maplist(P, [X|Xs], [Y|Ys]) :- call(P, X, Y), maplist(P, Xs, Ys).

maplist(_, [], [], []).
maplist(P, [X|Xs], [Y|Ys], [Z|Zs]) :- call(P, X, Y, Z), maplist(P, Xs, Ys, Zs).

foldl(_, [], Result, Result).
foldl(P, [X|Xs], Before, Result) :- call(P, X, Before, After), foldl(P, Xs, After, Result).

include(_, [], []).
include(P, [X|Xs], Kept) :- (call(P, X) -> Kept = [X|Rest] ; Kept = Rest), include(P, Xs, Rest).

exclude(_, [], []).
exclude(P, [X|Xs], Kept) :- (call(P, X) -> Kept = Rest ; Kept = [X|Rest]), exclude(P, Xs, Rest).

ignore(Goal) :- (call(Goal) -> true ; true).
`;
