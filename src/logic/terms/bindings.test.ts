import fc from "fast-check";
import { expect, test } from "vitest";
import { writeTerm } from "../syntax/write/writer";
import { Bindings } from "./bindings";
import { listOf } from "./list";
import { Compound, Float, Variable, type Term } from "./term";
import { snapshot, substitute, variablesOf } from "./variables";

const VARIABLES = ["W", "X", "Y", "Z"].map((name, index) => new Variable(name, index));
const RUNS = { seed: 11, numRuns: 1000 };

const termsOver = (leaves: readonly Term[]) =>
  fc.letrec<{ term: Term }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves),
      fc.array(tie("term"), { minLength: 1, maxLength: 2 }).map((args) => new Compound("f", args)),
    ),
  })).term;
const open = termsOver([...VARIABLES, "a", "b"]);
const ground = termsOver(["a", "b"]);

test("a unifier makes its two terms the same, and undoing it leaves them as they were", () => {
  fc.assert(
    fc.property(open, open, (left, right) => {
      const bindings = new Bindings();
      const before = [writeTerm(left), writeTerm(right)];
      const same = bindings.unify(left, right) === (writeTerm(left) === writeTerm(right));
      bindings.undo(0);
      expect([same, writeTerm(left), writeTerm(right)]).toEqual([true, ...before]);
    }),
    RUNS,
  );
});

test("the unifier is most general: any other is itself after it", () => {
  const small = fc.oneof(fc.constant<Term>("a"), ground);
  fc.assert(
    fc.property(open, open, fc.array(small, { minLength: 4, maxLength: 4 }), (left, right, values) => {
      const other = (term: Term) => writeTerm(substitute(term, ({ index }) => values[index]!));
      fc.pre(other(left) === other(right));
      const bindings = new Bindings();
      const unified = bindings.unify(left, right);
      const after = VARIABLES.map(other);
      bindings.undo(0);
      expect([unified, after]).toEqual([true, VARIABLES.map(other)]);
    }),
    { ...RUNS, numRuns: 200 },
  );
});

test("an integer and a float do not unify, and a variable does not with a term that holds it", () => {
  const bindings = new Bindings();
  const variable = bindings.fresh("X");
  expect(bindings.relate(3, new Float(3))).toBe("different");
  expect(bindings.relate(variable, new Compound("s", [variable]))).toBe("different");
  expect(bindings.relate(variable, "a")).toBe("unifiable");
  expect(variable.value).toBeUndefined();
});

test("walks are linear in shared terms, and need no host stack in deep ones", () => {
  const bindings = new Bindings();
  const [x, y] = [bindings.fresh("X"), bindings.fresh("Y")];
  const doubled = (term: Term) =>
    Array.from({ length: 50_000 }).reduce<Term>((half) => new Compound("f", [half, half]), term);
  expect(variablesOf(snapshot(doubled(x)))).toHaveLength(1);
  expect(bindings.relate(doubled(x), doubled(y))).toBe("unifiable");
  expect(bindings.relate(y, doubled(x))).toBe("unifiable");
  expect(bindings.effort).toBeLessThan(500_000);
});

test("a long list that occurs twice is copied once", () => {
  const list = listOf(Array.from({ length: 2000 }, () => VARIABLES[0]!));
  const { args } = snapshot(new Compound("pair", [list, list])) as Compound;
  expect(args[0] === args[1] && args[0] !== list).toBe(true);
});
