% What library(dcg/basics) offers, for grammars over character codes.
eos([], []).
remainder(Rest, Rest, []).

string([]) --> [].
string([C|Cs]) --> [C], string(Cs).

string_without(Ends, Cs) --> { string_codes(Ends, Codes) }, none_of(Codes, Cs).

none_of(Ends, Taken) --> [C], { memberchk(C, Ends) -> fail ; true }, !, { Taken = [C|Cs] }, none_of(Ends, Cs).
none_of(_, []) --> [].

one_of_type(Type, C) --> [C], { nonvar(C), code_type(C, Type) }.

all_of_type(Type, [C|Cs]) --> [C], { code_type(C, Type) }, !, all_of_type(Type, Cs).
all_of_type(_, []) --> [].

blank --> one_of_type(space, _).
blanks --> blank, !, blanks.
blanks --> [].

white --> one_of_type(white, _).
whites --> white, !, whites.
whites --> [].

nonblank(C) --> [C], { code_type(C, graph) }.
nonblanks(Cs) --> all_of_type(graph, Cs).

blanks_to_nl --> "\n", !.
blanks_to_nl --> blank, !, blanks_to_nl.
blanks_to_nl --> eos.

eol --> ("\n" ; "\r\n" ; eos), !.

alpha_to_lower(Lower) --> one_of_type(alpha, C), { code_type(C, upper(L)) -> Lower = L ; Lower = C }.

digit(C) --> [C], { code_type(C, digit) }.
digits(Cs) --> all_of_type(digit, Cs).

xdigit(Weight) --> [C], { code_type(C, xdigit(Weight)) }.
xdigits([W|Ws]) --> xdigit(W), !, xdigits(Ws).
xdigits([]) --> [].

xinteger(N) --> { integer(N) }, !, { format(codes(Cs), "~16r", [N]) }, string(Cs).
xinteger(N) --> ("-" -> { Sign = -1 } ; ("+" -> [] ; []), { Sign = 1 }), xdigit(W), xdigits(Ws), { hexadecimal(Ws, W, Size), N is Sign * Size }.

hexadecimal([], N, N).
hexadecimal([W|Ws], Before, N) :- After is 16 * Before + W, hexadecimal(Ws, After, N).

atom(Atom) --> { nonvar(Atom), format(codes(Cs), "~w", [Atom]) }, string(Cs).

integer(N) --> { nonvar(N) }, !, atom(N).
integer(N) --> signed_digits(Cs), { number_codes(N, Cs) }.

float(X) --> { nonvar(X) }, !, atom(X).
float(X) --> number(X), { float(X) }.

number(N) --> { nonvar(N) }, !, atom(N).
number(N) --> signed_digits(Whole), fraction(Part), exponent(Power), { append([Whole, Part, Power], Cs), number_codes(N, Cs) }.

signed_digits(Cs) --> ("-" -> { Cs = [0'-, D|Ds] } ; ("+" -> [] ; []), { Cs = [D|Ds] }), digit(D), digits(Ds).

fraction([0'., D|Ds]) --> ".", digit(D), !, digits(Ds).
fraction([]) --> [].

exponent([0'e|Cs]) --> ("e" ; "E"), signed_digits(Cs), !.
exponent([]) --> [].
