% An association is an AVL tree: t, or t(Key, Value, Balance, Left, Right).
% The balance is < if the left side is the deeper one, > if the right side is, and - if neither is.
empty_assoc(t).

is_assoc(Tree) :- nonvar(Tree), assoc_to_keys(Tree, Keys), is_ordset(Keys).

get_assoc(Key, Tree, Value) :- must_be(nonvar, Tree), look_up(Tree, Key, Value).

look_up(t(K, V, _, L, R), Key, Value) :- compare(Order, Key, K), look_up(Order, V, L, R, Key, Value).

look_up(=, Value, _, _, _, Value).
look_up(<, _, L, _, Key, Value) :- look_up(L, Key, Value).
look_up(>, _, _, R, Key, Value) :- look_up(R, Key, Value).

get_assoc(Key, Tree, Old, Changed, New) :- get_assoc(Key, Tree, Old), put_assoc(Key, Tree, New, Changed).

put_assoc(Key, Tree, Value, Changed) :- must_be(nonvar, Tree), put_in(Tree, Key, Value, Changed, _).

% The last argument says whether the tree has grown deeper.
put_in(t, Key, Value, t(Key, Value, -, t, t), yes).
put_in(t(K, V, B, L, R), Key, Value, Tree, Grew) :-
  compare(Order, Key, K), put_in(Order, t(K, V, B, L, R), Key, Value, Tree, Grew).

put_in(=, t(K, _, B, L, R), _, Value, t(K, Value, B, L, R), no).
put_in(<, t(K, V, B, L, R), Key, Value, Tree, Grew) :-
  put_in(L, Key, Value, Left, Deeper), grown(Deeper, <, t(K, V, B, Left, R), Tree, Grew).
put_in(>, t(K, V, B, L, R), Key, Value, Tree, Grew) :-
  put_in(R, Key, Value, Right, Deeper), grown(Deeper, >, t(K, V, B, L, Right), Tree, Grew).

grown(no, _, Tree, Tree, no).
grown(yes, Side, Old, Tree, Grew) :- lean(Side, Old, Tree), arg(3, Tree, B), level(B, no, yes, Grew).

shrunk(no, _, Tree, Tree, no).
shrunk(yes, Side, Old, Tree, Shrank) :- lean(Side, Old, Tree), arg(3, Tree, B), level(B, yes, no, Shrank).

level(-, IfLevel, _, IfLevel).
level(<, _, Otherwise, Otherwise).
level(>, _, Otherwise, Otherwise).

% Moves a node's balance one step to a side, and rotates the node if it leans that way already.
lean(Side, t(K, V, B, L, R), Tree) :- lean(B, Side, K, V, L, R, Tree).

lean(-, Side, K, V, L, R, t(K, V, Side, L, R)).
lean(>, <, K, V, L, R, t(K, V, -, L, R)).
lean(<, >, K, V, L, R, t(K, V, -, L, R)).
lean(<, <, K, V, t(K1, V1, B, A, C), R, Tree) :- rotate_right(B, K1, V1, A, C, K, V, R, Tree).
lean(>, >, K, V, L, t(K1, V1, B, A, C), Tree) :- rotate_left(B, K1, V1, A, C, K, V, L, Tree).

rotate_right(<, K1, V1, A, C, K, V, R, t(K1, V1, -, A, t(K, V, -, C, R))).
rotate_right(-, K1, V1, A, C, K, V, R, t(K1, V1, >, A, t(K, V, <, C, R))).
rotate_right(>, K1, V1, A, t(K2, V2, B, C, D), K, V, R, t(K2, V2, -, t(K1, V1, BL, A, C), t(K, V, BR, D, R))) :-
  halves(B, BL, BR).

rotate_left(>, K1, V1, A, C, K, V, L, t(K1, V1, -, t(K, V, -, L, A), C)).
rotate_left(-, K1, V1, A, C, K, V, L, t(K1, V1, <, t(K, V, >, L, A), C)).
rotate_left(<, K1, V1, t(K2, V2, B, A, C), D, K, V, L, t(K2, V2, -, t(K, V, BL, L, A), t(K1, V1, BR, C, D))) :-
  halves(B, BL, BR).

halves(-, -, -).
halves(>, <, -).
halves(<, -, >).

del_assoc(Key, Tree, Value, Changed) :- take_out(Tree, Key, Value, Changed, _).

take_out(t(K, V, B, L, R), Key, Value, Tree, Shrank) :-
  compare(Order, Key, K), take_out(Order, t(K, V, B, L, R), Key, Value, Tree, Shrank).

take_out(<, t(K, V, B, L, R), Key, Value, Tree, Shrank) :-
  take_out(L, Key, Value, Left, Lower), shrunk(Lower, >, t(K, V, B, Left, R), Tree, Shrank).
take_out(>, t(K, V, B, L, R), Key, Value, Tree, Shrank) :-
  take_out(R, Key, Value, Right, Lower), shrunk(Lower, <, t(K, V, B, L, Right), Tree, Shrank).
take_out(=, t(_, Value, _, t, R), _, Value, R, yes).
take_out(=, t(_, Value, _, L, t), _, Value, L, yes) :- L \== t.
take_out(=, t(_, Value, >, L, R), _, Value, Tree, Shrank) :-
  L \== t, min_assoc(R, K, V), take_out(R, K, V, Right, Lower), shrunk(Lower, <, t(K, V, >, L, Right), Tree, Shrank).
take_out(=, t(_, Value, B, L, R), _, Value, Tree, Shrank) :-
  B \== (>), R \== t, max_assoc(L, K, V), take_out(L, K, V, Left, Lower),
  shrunk(Lower, >, t(K, V, B, Left, R), Tree, Shrank).

del_min_assoc(Tree, Key, Value, Changed) :- min_assoc(Tree, Key, Value), del_assoc(Key, Tree, Value, Changed).
del_max_assoc(Tree, Key, Value, Changed) :- max_assoc(Tree, Key, Value), del_assoc(Key, Tree, Value, Changed).

min_assoc(t(Key, Value, _, t, _), Key, Value).
min_assoc(t(_, _, _, L, _), Key, Value) :- min_assoc(L, Key, Value).

max_assoc(t(Key, Value, _, _, t), Key, Value).
max_assoc(t(_, _, _, _, R), Key, Value) :- max_assoc(R, Key, Value).

gen_assoc(Key, Tree, Value) :- assoc_to_list(Tree, Pairs), member(Key-Value, Pairs).

assoc_to_list(Tree, Pairs) :- must_be(nonvar, Tree), pairs_in(Tree, Pairs, []).
assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).
assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).

pairs_in(t, Pairs, Pairs).
pairs_in(t(K, V, _, L, R), Pairs, Rest) :- pairs_in(L, Pairs, [K-V|Later]), pairs_in(R, Later, Rest).

list_to_assoc(Pairs, Tree) :- keysort(Pairs, Sorted), sort(1, @<, Pairs, Unique), assoc_of(Pairs, Sorted, Unique, Tree).
ord_list_to_assoc(Pairs, Tree) :- list_to_assoc(Pairs, Tree).

assoc_of(_, Sorted, Unique, Tree) :- Sorted == Unique, length(Sorted, N), tree_of(N, Sorted, [], Tree, _).
assoc_of(Pairs, Sorted, Unique, _) :- Sorted \== Unique, domain_error(unique_key_pairs, Pairs).

% A tree of the first N pairs, and its depth.
tree_of(0, Pairs, Pairs, t, 0).
tree_of(N, Pairs, Rest, t(K, V, B, L, R), Depth) :-
  N > 0, InLeft is N // 2, InRight is N - InLeft - 1,
  tree_of(InLeft, Pairs, [K-V|Later], L, LeftDepth), tree_of(InRight, Later, Rest, R, RightDepth),
  Depth is LeftDepth + 1, compare(Order, LeftDepth, RightDepth), balance(Order, B).

balance(=, -).
balance(>, <).

map_assoc(P, Tree) :- assoc_to_values(Tree, Values), maplist(P, Values).

map_assoc(_, t, t).
map_assoc(P, t(K, V, B, L, R), t(K, W, B, Left, Right)) :- map_assoc(P, L, Left), call(P, V, W), map_assoc(P, R, Right).
