import { expect, test } from "vitest";
import { resultsOf } from "../testing/results";

const SOURCE = `
age(cy, 9). age(bo, 7). age(ann, 9). age(bo, 7).
likes(1, f(X, X)). likes(2, f(_, _)). likes(3, f(Y, Y)).
old(P) :- age(P, A), A > 8.`;

test.each([
  ["findall(_P, age(_P, _), L)", "[cy,bo,ann,bo]"],
  ["findall(_P, age(_P, 1), L)", "[]"],
  ["bagof(_P, age(_P, 1), L)", "no"],
  ["bagof(_P, age(_P, A), L)", "7,[bo,bo] | 9,[cy,ann]"],
  ["setof(_P, age(_P, A), L)", "7,[bo] | 9,[ann,cy]"],
  ["setof(_P, _A^age(_P, _A), L)", "[ann,bo,cy]"],
  ["setof(_A-_Ps, setof(_P, age(_P, _A), _Ps), L)", "[7-[bo],9-[ann,cy]]"],
  ["bagof(_N, likes(_N, W), L)", "f(V1,V1),[1,3] | f(V1,V2),[2]"],
  ["forall(old(_P), age(_P, 9))", "yes"],
  ["forall(age(_P, _), old(_P))", "no"],
  ["not(old(bo)), \\+ \\+ old(X)", "V1"],
  ["findall(_, _, _)", "instantiation error"],
])("%s gives %s", (query, results) => {
  expect(resultsOf(query, SOURCE)).toBe(results);
});
