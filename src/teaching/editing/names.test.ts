import { expect, test } from "vitest";
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { finish } from "../../logic/task";
import { namesOf } from "./names";

function listed(text: string): string[] {
  const names = finish(namesOf(finish(readKnowledgeBase(text))));
  return names.map(({ name, arity, kind }) => `${name}/${arity} ${kind}`);
}

function own(text: string): string[] {
  return listed(text).filter((entry) => !entry.endsWith("built-in"));
}

test("lists predicates, then function symbols and constants, once each", () => {
  expect(own("p(f(a), X) <- q(a) & X is 1 + 2 & write('Two words'). askable r.").sort()).toEqual([
    "a/0 constant",
    "f/1 function",
    "p/2 predicate",
    "q/1 undefined",
    "r/0 predicate",
  ]);
});

test("the head of a base-level clause is a predicate", () => {
  expect(own("live(outside) <= true.")).toEqual(["live/1 predicate", "outside/0 constant"]);
});

test("a knowledge base's own definition replaces a built-in", () => {
  const appends = (text: string) => listed(text).filter((entry) => entry.startsWith("append/"));
  expect(appends("")).toEqual(["append/3 built-in", "append/2 built-in"]);
  expect(appends("append(nil, Z, Z).")).toEqual(["append/3 predicate", "append/2 built-in"]);
});
