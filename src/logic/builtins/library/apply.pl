maplist(_, []).
maplist(P, [X|Xs]) :- call(P, X), maplist(P, Xs).

maplist(_, [], []).
maplist(P, [X|Xs], [Y|Ys]) :- call(P, X, Y), maplist(P, Xs, Ys).

maplist(_, [], [], []).
maplist(P, [X|Xs], [Y|Ys], [Z|Zs]) :- call(P, X, Y, Z), maplist(P, Xs, Ys, Zs).

maplist(_, [], [], [], []).
maplist(P, [W|Ws], [X|Xs], [Y|Ys], [Z|Zs]) :- call(P, W, X, Y, Z), maplist(P, Ws, Xs, Ys, Zs).

foldl(_, [], Result, Result).
foldl(P, [X|Xs], Before, Result) :- call(P, X, Before, After), foldl(P, Xs, After, Result).

foldl(_, [], [], Result, Result).
foldl(P, [X|Xs], [Y|Ys], Before, Result) :- call(P, X, Y, Before, After), foldl(P, Xs, Ys, After, Result).

foldl(_, [], [], [], Result, Result).
foldl(P, [X|Xs], [Y|Ys], [Z|Zs], Before, Result) :-
  call(P, X, Y, Z, Before, After), foldl(P, Xs, Ys, Zs, After, Result).

scanl(_, [], Last, [Last]).
scanl(P, [X|Xs], Before, [Before|Later]) :- call(P, X, Before, After), scanl(P, Xs, After, Later).

include(_, [], []).
include(P, [X|Xs], Kept) :- (call(P, X) -> Kept = [X|Rest] ; Kept = Rest), include(P, Xs, Rest).

exclude(_, [], []).
exclude(P, [X|Xs], Kept) :- (call(P, X) -> Kept = Rest ; Kept = [X|Rest]), exclude(P, Xs, Rest).

convlist(_, [], []).
convlist(P, [X|Xs], Kept) :- (call(P, X, Y) -> Kept = [Y|Rest] ; Kept = Rest), convlist(P, Xs, Rest).

partition(_, [], [], []).
partition(P, [X|Xs], In, Out) :-
  (call(P, X) -> In = [X|Ins], Out = Outs ; In = Ins, Out = [X|Outs]), partition(P, Xs, Ins, Outs).

partition(_, [], [], [], []).
partition(P, [X|Xs], Less, Same, More) :-
  call(P, X, Order),
  ( Order = (<) -> Less = [X|Ls], Same = Ss, More = Ms
  ; Order = (=) -> Less = Ls, Same = [X|Ss], More = Ms
  ; Order = (>), Less = Ls, Same = Ss, More = [X|Ms]
  ),
  partition(P, Xs, Ls, Ss, Ms).

ignore(Goal) :- (call(Goal) -> true ; true).

assertion(Goal) :- (\+ Goal -> throw(error(assertion_failed(user:Goal), _)) ; true).

% Each copy of the goal shares the variables that the generator does not have.
foreach(Generator, Goal) :-
  term_variables(Generator, Own), term_variables(Own-Goal, All), append(Own, Shared, All),
  findall(Shared-Goal, Generator, Copies), call_each(Copies, Shared).

call_each([], _).
call_each([Shared-Goal|Copies], Shared) :- call(Goal), call_each(Copies, Shared).

call_with_time_limit(_, Goal) :- once(Goal).
