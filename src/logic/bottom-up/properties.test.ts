import fc from "fast-check";
import { expect, test } from "vitest";
import { readQuery } from "../knowledge-base/query";
import { writeTerm } from "../syntax/write/writer";
import { finish } from "../task";
import type { Atom } from "../terms/term";
import { Program } from "../top-down/program";
import { Search } from "../top-down/search/search";
import { DEFAULT_SETTINGS } from "../top-down/settings";
import { answersIn } from "./answers";
import { startModel } from "./model";
import { reasonFor } from "./reason";
import { fixedPoint } from "./reference";
import { AMPLE, atomsOf, groundTableOf, modelOf, read, roundsOf } from "./testing/models";
import {
  CONSTANTS,
  definitePrograms,
  LOWER,
  stratifiedPrograms,
  textOf,
  type RandomClause,
} from "./testing/programs";

const SEEDED = { seed: 1998, numRuns: 150 };

/** The rounds of the reference procedure. Adds to `known`. */
function naiveRounds(clauses: readonly RandomClause[], known = new Set<string>()): string[][] {
  return fixedPoint(read(textOf(clauses)).clauses, CONSTANTS, known);
}

test("each round holds what the naive procedure adds in it", () => {
  const property = fc.property(definitePrograms, (clauses) => {
    const expected = naiveRounds(clauses).map((round) => round.sort().join(" "));
    expect(roundsOf(groundTableOf(modelOf(textOf(clauses))))).toEqual(expected);
  });
  fc.assert(property, SEEDED);
});

test("with negation and inequality, the model is that of the naive procedure, layer by layer", () => {
  const property = fc.property(stratifiedPrograms, (clauses) => {
    const known = new Set<string>();
    naiveRounds(
      clauses.filter(({ head }) => head[0]! in LOWER),
      known,
    );
    naiveRounds(clauses, known);
    expect(atomsOf(groundTableOf(modelOf(textOf(clauses))))).toEqual([...known].sort());
  });
  fc.assert(property, SEEDED);
});

test("the order of the clauses changes no round", () => {
  const property = fc.property(stratifiedPrograms, (clauses) => {
    expect(roundsOf(modelOf(textOf(clauses.toReversed())).table)).toEqual(
      roundsOf(modelOf(textOf(clauses)).table),
    );
  });
  fc.assert(property, SEEDED);
});

test("pausing after every atom changes nothing", () => {
  const property = fc.property(stratifiedPrograms, (clauses) => {
    const model = finish(startModel(read(textOf(clauses))));
    for (let atoms = 0; finish(model.run({ ...AMPLE, atoms })) === "atom-limit"; atoms++)
      expect(model.table.size).toBe(atoms);
    expect(roundsOf(model.table)).toEqual(roundsOf(modelOf(textOf(clauses)).table));
  });
  fc.assert(property, SEEDED);
});

test("every atom and every ground instance has a reason from earlier rounds", () => {
  const property = fc.property(stratifiedPrograms, (clauses) => {
    const model = modelOf(textOf(clauses));
    const roundOf = (atom: Atom) => model.table.roundOf(model.table.find(atom)!);
    for (const table of new Set([model.table, groundTableOf(model)])) {
      for (let number = 0; number < table.size; number++) {
        const atom = table.atom(number);
        const { head, premises } = finish(reasonFor(model, atom))!;
        expect(writeTerm(head)).toBe(writeTerm(atom));
        const atoms = premises.filter(({ kind }) => kind === "atom").map(({ term }) => term as Atom);
        expect(
          atoms.every((premise) => model.follows(premise) === "yes" && roundOf(premise) < roundOf(atom)),
        ).toBe(true);
      }
    }
  });
  fc.assert(property, SEEDED);
});

test("an atom's round is the least height of its proofs top down, and what is not derived has no proof", () => {
  const constant = fc.constantFrom(...CONSTANTS);
  const property = fc.property(definitePrograms, constant, constant, (clauses, first, second) => {
    const model = modelOf(textOf(clauses));
    const { knowledgeBase } = model.program;
    for (const text of ["s", `p(${first})`, `q(${first}, ${second})`, `r(${first}, ${second})`]) {
      const query = readQuery(text, knowledgeBase).query!;
      const number = model.table.find(query.term as Atom);
      const round = number === undefined ? Infinity : model.table.roundOf(number);
      expect(finish(answersIn(model, query.term)).instances.length > 0).toBe(round < Infinity);
      for (const depth of [1, 2, 3]) {
        const search = new Search(new Program(knowledgeBase), query, { ...DEFAULT_SETTINGS, depth });
        finish(search.run({ maxSteps: Infinity, maxAnswers: 1 }));
        expect(search.answers.length > 0).toBe(round <= depth);
      }
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 60 });
});
