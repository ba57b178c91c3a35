import fc from "fast-check";
import { expect, test } from "vitest";
import { KNOWN } from "../../lessons/interpreters";
import { listOf } from "../../logic/terms/list";
import { programs } from "../../logic/top-down/testing/programs";
import { ask } from "../../logic/top-down/testing/run";
import { levels, lifted, lowered, shipped } from "./testing/levels";

const GOAL = "p3(A, B)";
const SEEDED = { seed: 3, numRuns: 60 };

function valuesOf(text: string, query: string): string[] {
  const { search, variant } = ask(text, query, { maxAnswers: 12 });
  return search.answers.map(({ values }) => variant(listOf(values.slice(0, 2))));
}

/** A drawn tree with its variables numbered, since each level counts its own renamings. */
function numbered(tree: string): string {
  const names: string[] = [];
  return tree.replace(
    /[A-Z]\w*[₀-₉]*/g,
    (name) => `V${names.includes(name) ? names.indexOf(name) : names.push(name) - 1}`,
  );
}

test("prove(G) over a lifted knowledge base gives the answers and the proof trees of G", () => {
  let trees = 0;
  const interpreters = fc.constantFrom(...KNOWN);
  fc.assert(
    fc.property(programs("definite"), interpreters, (text, interpreter) => {
      const up = lifted(text, GOAL, interpreter);
      const answers = valuesOf(text, GOAL);
      expect(valuesOf(up.text, up.query)).toEqual(answers);
      for (const answer of answers.slice(0, 4).keys()) {
        expect(numbered(levels(up.text, up.query, { answer }).baseTree())).toBe(
          numbered(levels(text, GOAL, { answer }).ownTree()),
        );
        trees++;
      }
    }),
    SEEDED,
  );
  expect(trees).toBeGreaterThan(50);
});

test("lowering undoes lifting, to the letter", () => {
  const forms = fc.constantFrom(shipped("vanilla"), shipped("bounded", "clause"), shipped("delaying"));
  fc.assert(
    fc.property(programs("pure"), forms, (program, interpreter) => {
      const text = program.replaceAll(" <- true", "");
      expect(lowered(lifted(text, GOAL, interpreter))).toMatchObject({ text, query: GOAL });
    }),
    SEEDED,
  );
});
