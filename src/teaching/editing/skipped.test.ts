import { expect, test } from "vitest";
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { finish } from "../../logic/task";
import { skippedClausesOf } from "./skipped";

function skippedIn(text: string) {
  const skipped = skippedClausesOf(finish(readKnowledgeBase(text)));
  return skipped && [skipped.count, skipped.errors.map(({ line }) => line), skipped.moreErrors];
}

test.each([
  ["a missing full stop", "p(a).\np(b)\np(c).", [1, [2], false]],
  ["an error on a clause's second line", "p(a).\nq(X) <-\n  p(X) & & r.", [1, [3], false]],
  ["two errors on one line", "p(a). X. 3.", [2, [1], false]],
  ["many errors", "X.\nY.\nZ.\nW.\nV.", [5, [1, 2, 3], true]],
  ["a comment that is never closed", "p(a).\n/* p(b).\np(c).", [0, [2], false]],
  ["a warning", "p <- q.", undefined],
  ["an error in a query", "p(a).\nask p(a) & .", undefined],
])("%s", (_, text, expected) => expect(skippedIn(text)).toEqual(expected));
