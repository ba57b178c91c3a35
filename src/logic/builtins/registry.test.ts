import { expect, test } from "vitest";
import { orderDependence } from "../top-down/order-dependence";
import { DESCRIPTIONS } from "./descriptions";
import { LIBRARY } from "./library/library";
import { BUILTINS } from "./registry";

const definedIn = (place: string) =>
  new Set(
    [...DESCRIPTIONS].flatMap(([predicate, { definition }]) => (definition === place ? predicate : [])),
  );

test("the tables hold exactly the native names", () => {
  expect(new Set([...BUILTINS.keys(), ...LIBRARY.builtins.keys()])).toEqual(definedIn("native"));
});

test("the library defines exactly its names, and private helpers", () => {
  const { predicates, diagnostics } = LIBRARY.clauses();
  expect(new Set([...predicates.keys()].filter((name) => DESCRIPTIONS.has(name)))).toEqual(
    definedIn("library"),
  );
  expect(diagnostics).toEqual([]);
});

test("a library predicate that reaches an effect says so", () => {
  const library = LIBRARY.clauses();
  const silent = [...definedIn("library")].filter((predicate) => {
    const { head, span, variables } = library.predicates.get(predicate)![0]!;
    const query = { term: head, body: [head], bodySpans: [], span, variables };
    const effect = DESCRIPTIONS.get(predicate)!.effect;
    return (
      (!effect && orderDependence(library, query)) ||
      (effect !== "state" && orderDependence(library, query, "state"))
    );
  });
  expect(silent).toEqual([]);
});
