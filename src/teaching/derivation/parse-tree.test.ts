import { expect, test } from "vitest";
import { load } from "../../logic/knowledge-base/testing/reading";
import { displayOf } from "../../logic/syntax/write/display";
import { finish } from "../../logic/task";
import { prepare } from "../../logic/top-down/testing/run";
import { DerivationFinder } from "./finder";
import { hasParseTree, parseTreeAfter, parseTreeOf } from "./parse-tree";

const SENTENCES = `s --> np(N), vp(N).
np(N) --> [the], noun(N).
vp(N) --> verb(N), ([] ; [at], np(_)).
noun(one) --> [owl].
noun(many) --> [mice].
verb(one) --> [hoots].`;

function derivationOf(text: string, queryText: string) {
  const { program, query, settings, search, limits } = prepare(text, queryText);
  return finish(new DerivationFinder(program, query, settings, search, false).find({}, limits));
}

/** The tree after a step, with each phrase's parts in square brackets. */
function parse(text: string, query: string, step?: number, most = 100): string {
  const found = derivationOf(text, query);
  const display = displayOf(load(text));
  const parsed = finish(parseTreeOf(found));
  const { atoms } = finish(parseTreeAfter(found, parsed, step ?? found.nodes.length - 1, display, most));
  const below = (id?: number): string =>
    atoms
      .filter(({ parent }) => parent === id)
      .map((atom) => (atom.state === "word" ? atom.label : `${atom.label}[${below(atom.id)}]`))
      .join(" ");
  return below();
}

test.each([
  [
    SENTENCES,
    "phrase(s, [the, owl, hoots, at, the, mice])",
    "s[np(one)[the noun(one)[owl]] vp(one)[verb(one)[hoots] at np(many)[the noun(many)[mice]]]]",
  ],
  [SENTENCES, "s(Words, [])", "s[np(one)[the noun(one)[owl]] vp(one)[verb(one)[hoots]]]"],
  [SENTENCES, "phrase((noun(A), [and], noun(B)), L, Rest)", "noun(one)[owl] noun(one)[owl]"],
  ["a --> b, [x], b. b --> [].", "phrase(a, [x, y], R)", "a[b[] x b[]]"],
  ["a --> peek(X), [X]. peek(X), [X] --> [X].", "phrase(a, [z])", "a[peek(z)[] z]"],
  ["a --> [L], { phrase(b, L) }, [y]. b --> [x].", "phrase(a, [[x], y])", "a[b[x] [x] y]"],
  ["a --> call(any), b. b --> [y]. any([_|T], T).", "phrase(a, [x, y])", "a[x b[y]]"],
  ['hi --> "h i".', "phrase(hi, L)", "hi[0'h 0'\\s 0'i]"],
  ["sum --> [1, +, 50].", "phrase(sum, L)", "sum[1 + 50]"],
])("parse tree %#", (text, query, tree) => {
  expect(parse(text, query)).toBe(tree);
});

test("the tree grows with the derivation", () => {
  const query = "s([the, owl, hoots], [])";
  expect([0, 1, 2].map((step) => parse(SENTENCES, query, step))).toEqual([
    "s[]",
    "s[np(N₁)[] vp(N₁)[]]",
    "s[np(N₁)[the noun(N₁)[]] vp(N₁)[]]",
  ]);
});

test("of a long sentence only the part near the step is given", () => {
  const tree = parse("as --> []. as --> [a], as.", "length(L, 3000), phrase(as, L)", undefined, 10);
  expect(tree.match(/\w+/g)!.length).toBeLessThanOrEqual(12);
});

test("only an answer that uses a grammar rule has a parse tree", () => {
  expect(hasParseTree(derivationOf(SENTENCES, "phrase(s, [the, owl])"))).toBe(false);
  expect(hasParseTree(derivationOf(SENTENCES, "phrase([a], L)"))).toBe(false);
});
