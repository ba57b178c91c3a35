import { expect, test } from "vitest";
import { DOUBLING, resultsOf } from "../testing/results";

test.each([
  ['msort([f(x), b, "s", [], 1, 1.0, 0.5, Z, g(a, b)], L)', 'V1,[V1,0.5,1.0,1,"s",[],b,f(x),g(a,b)]'],
  ["compare(O, 9007199254740993, 9007199254740992.0)", ">"],
  ["'\uffee' @< '😀', ab @< abc", "yes"],
  ["f(_X) \\= f(a)", "no"],
  ["_X \\= f(_X)", "yes"],
  ["functor(T, f, 2), T =.. L", "f(V1,V2),[f,V1,V2]"],
  ["arg(N, f(a, b), X)", "1,a | 2,b"],
  ["copy_term(f(X, Y, X), C)", "V1,V2,f(V3,V4,V3)"],
  ["atom_concat(X, Y, '😀b')", "'',😀b | 😀,b | 😀b,''".replaceAll(/😀b?/gu, "'$&'")],
  ["functor(_, f, 1000000000)", "limit error"],
  ["doubled(100, _X, _A), doubled(100, _X, _B), _A == _B, compare(O, f(_A, 1), f(_B, 2))", "<"],
  ["doubled(100, _, _A), copy_term(_A, _B), _A \\== _B, \\+ ground(_B), sort([_A, _B, _A], [_, _])", "yes"],
  ["length(_A, 50000), copy_term(_A, _B), _A @< _B, is_list(_B)", "yes"],
])("%s gives %s", (query, results) => {
  expect(resultsOf(query, DOUBLING)).toBe(results);
});

test("joining a constant to itself again and again meets a limit", () => {
  expect(resultsOf("grow(a)", "grow(A) :- atom_concat(A, A, B), grow(B).")).toBe("limit error");
});

test.each([
  ["p(a). p(X) :- q(X, Y), r(Y), s.", "clause(p(A), B)", "a,true | V1,(q(V1,V2),r(V2),s)"],
  ["p(X) <- q(X) & r.", "clause(p(a), B & C)", "q(a),r"],
  ["p(X, f(X)).", "clause(p(A, A), B)", "no"],
  ["p(X).", "clause(p(a), true), clause(p(b), true)", "yes"],
  ["p.", "clause(append(_, _, _), _) ; clause(true, _)", "no"],
  ["p.", "clause(_, _)", "instantiation error"],
  ["p.", "clause(3, _)", "type error"],
])("with %s, %s gives %s", (source, query, results) => {
  expect(resultsOf(query, source)).toBe(results);
});
