import fc from "fast-check";
import { expect, test } from "vitest";
import { behavioursOf, checkRandom } from "../builtins/testing/agreement";
import { startSwipl } from "./swipl";

const swipl = await startSwipl();

const among = (words: string) => fc.constantFrom(...words.split(" "));

/** Fills each `_` of a pattern with the next part. */
function filled(pattern: string, ...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> {
  return fc
    .tuple(...parts)
    .map((texts) => pattern.split("_").reduce((text, next, i) => text + texts[i - 1] + next));
}

const variable = among("X Y Z");
const term = fc.oneof(variable, variable, among("1 2 3"), among("a f(X) f(Y) [X,Z]"));
const FACTS = "n(1). n(2). n(3). e(1, 2). e(2, 3). e(1, 3). e(3, a). e(X, f(X)).";

/** Bodies that call only the predicates before theirs, so that every search ends. */
function bodies(callees: string, kinds: readonly string[]): fc.Arbitrary<string> {
  const atom = filled("_(_, _)", among(callees), term, term);
  // Unlike SWI-Prolog's, our `\=` does not look at waiting inequalities.
  const relation = among(kinds.includes("dif") ? "= == \\==" : "= = \\= == \\==");
  const { goal } = fc.letrec<{ goal: string }>((tie) => {
    const inner = tie("goal");
    const groups: Record<string, fc.Arbitrary<string>[]> = {
      control: [
        filled("(_, !)", inner),
        filled("(!, _)", inner),
        filled("(_ -> _ ; _)", inner, inner, inner),
        filled("(_ -> _)", inner, inner),
        filled("\\+ (_)", inner),
        filled("call((_))", inner),
        filled("once((_))", inner),
        filled("call(_(_), _)", among(callees), term, term),
        filled("(write(_), _)", among("a b c"), inner),
      ],
      gathering: [
        filled("findall(_, (_), _)", term, inner, variable),
        filled("forall((_), (_))", inner, inner),
        // Which of two unbound witnesses comes first is a matter of their age.
        filled("bagof(_, (_, ground(X-Y-Z)), _)", term, inner, variable),
        filled("_(_, _^(n(X), n(Y), n(Z), _), _)", among("bagof setof"), term, term, inner, variable),
      ],
      arithmetic: [
        filled("(n(X), _ is X _ _)", variable, among("+ - * mod"), among("X 1 2")),
        filled("_ _ _", variable, among("< >= =:="), among("Y 2")),
        filled("between(1, 2, _)", variable),
      ],
      dif: [filled("dif(_, _)", term, term), filled("(dif(_, _), _)", variable, term, inner)],
    };
    return {
      goal: fc.oneof(
        { maxDepth: 3, depthSize: "medium" },
        {
          weight: 8,
          arbitrary: fc.oneof(
            atom,
            atom,
            filled("n(_)", variable),
            filled("_ _ _", term, relation, term),
            among("true fail"),
          ),
        },
        { weight: 4, arbitrary: filled("(_, _)", inner, inner) },
        { weight: 3, arbitrary: filled("(_ ; _)", inner, inner) },
        ...kinds.map((kind) => ({ weight: 4, arbitrary: fc.oneof(...groups[kind]!) })),
      ),
    };
  });
  return goal;
}

function programs(kinds: readonly string[]): fc.Arbitrary<string> {
  const clauses = (name: string, callees: string) =>
    fc
      .array(filled(`${name}(_, _) :- _.`, term, term, bodies(callees, kinds)), {
        minLength: 1,
        maxLength: 3,
      })
      .map((texts) => texts.join("\n"));
  return filled(`${FACTS}\n_\n_\n_\n`, clauses("p", "e"), clauses("q", "e p"), clauses("r", "p q"));
}

test.each([
  ["control"],
  ["control arithmetic"],
  ["control gathering arithmetic"],
  ["control dif"],
  ["gathering dif"],
])("random programs with %s give SWI-Prolog's answers, output and errors, in order", (kinds) => {
  checkRandom(programs(kinds.split(" ")), 30, (source) => {
    swipl.consult(source);
    for (const query of ["p(A, B)", "q(A, B)", "r(A, B)", "r(1, B)", "q(A, A)"]) {
      const [ours, theirs] = behavioursOf(swipl, source, query, 40);
      expect({ query, ...ours }).toEqual({ query, ...theirs });
    }
  });
});
