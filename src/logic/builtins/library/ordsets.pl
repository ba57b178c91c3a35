% An ordered set is a list in the standard order, with no item twice.
list_to_ord_set(Xs, Set) :- sort(Xs, Set).

is_ordset(Xs) :- is_list(Xs), sort(Xs, Set), Xs == Set.

ord_empty([]).

ord_seteq(Xs, Ys) :- Xs == Ys.

ord_memberchk(X, [Y|Ys]) :- (X == Y -> true ; X @> Y, ord_memberchk(X, Ys)).

% ord_split(Xs, Ys, OnlyInXs, InBoth, OnlyInYs)
ord_split([], Ys, [], [], Ys).
ord_split([X|Xs], [], [X|Xs], [], []).
ord_split([X|Xs], [Y|Ys], Left, Both, Right) :-
  compare(Order, X, Y), ord_split(Order, X, Xs, Y, Ys, Left, Both, Right).

ord_split(<, X, Xs, Y, Ys, [X|Left], Both, Right) :- ord_split(Xs, [Y|Ys], Left, Both, Right).
ord_split(=, X, Xs, _, Ys, Left, [X|Both], Right) :- ord_split(Xs, Ys, Left, Both, Right).
ord_split(>, X, Xs, Y, Ys, Left, Both, [Y|Right]) :- ord_split([X|Xs], Ys, Left, Both, Right).

ord_union(Sets, Union) :- append(Sets, All), sort(All, Union).
ord_union(Xs, Ys, Union) :- append(Xs, Ys, All), sort(All, Union).
ord_union(Xs, Ys, Union, New) :- ord_union(Xs, Ys, Union), ord_subtract(Ys, Xs, New).

ord_intersection([], []).
ord_intersection([Xs], Xs).
ord_intersection([Xs, Ys|Sets], Both) :- ord_intersection(Xs, Ys, Zs), ord_intersection([Zs|Sets], Both).

ord_intersection(Xs, Ys, Both) :- ord_split(Xs, Ys, _, Both, _).
ord_intersection(Xs, Ys, Both, Right) :- ord_split(Xs, Ys, _, Both, Right).
ord_intersect(Xs, Ys, Both) :- ord_split(Xs, Ys, _, Both, _).
ord_intersect(Xs, Ys) :- ord_split(Xs, Ys, _, [_|_], _).
ord_disjoint(Xs, Ys) :- ord_split(Xs, Ys, _, [], _).
ord_subtract(Xs, Ys, Left) :- ord_split(Xs, Ys, Left, _, _).
ord_subset(Xs, Ys) :- ord_split(Xs, Ys, [], _, _).
ord_symdiff(Xs, Ys, Either) :- ord_split(Xs, Ys, Left, _, Right), ord_union(Left, Right, Either).

ord_add_element(Xs, X, Set) :- sort([X|Xs], Set).
ord_del_element(Xs, X, Set) :- ord_split(Xs, [X], Set, _, _).
ord_selectchk(X, Xs, Set) :- ord_split(Xs, [X], Set, [_], _).
