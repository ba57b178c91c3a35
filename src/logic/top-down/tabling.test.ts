import { expect, test } from "vitest";
import { resultsOf } from "../builtins/testing/results";

const ROADS = `
:- table trip/2, cost(_, min).
trip(X, Y) :- road(X, Y).
trip(X, Y) :- road(X, Z), trip(Z, Y).
road(a, b). road(a, c). road(b, d). road(c, d).
cost(a, 2). cost(a, 1).`;

test.each([
  ["trip(d, _)", "no"],
  ["findall(_Y, trip(b, _Y), L)", "[d]"],
  ["setof(_Y, trip(a, _Y), L)", "[b,c,d]"],
  ["bagof(_X, _Y^road(_X, _Y), L)", "[a,a,b,c]"],
  ["aggregate_all(count, trip(a, _), 3)", "unsupported error"],
  ["bagof(_Y, trip(a, _Y), [_, _, _])", "unsupported error"],
  ["\\+ cost(a, 2)", "unsupported error"],
  ["forall(trip(a, _), flag(n, _N, _N + 1)), flag(n, 3, 3)", "unsupported error"],
])("without its tables, %s gives %s", (query, result) => expect(resultsOf(query, ROADS)).toBe(result));
