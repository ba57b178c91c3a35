import fc from "fast-check";
import { expect, test } from "vitest";
import { NONE } from "./column";
import { Relation } from "./relation";
import { TermTable } from "./term-table";

test("a relation of pairs is a set in order of arrival, as terms are added and rounds are forgotten", () => {
  const pair = fc.tuple(fc.nat(11), fc.nat(11));
  const action = fc.tuple(fc.constantFrom("add", "add", "add", "add", "find", "close", "forget"), pair);
  const property = fc.property(fc.array(action, { maxLength: 150, size: "max" }), (actions) => {
    const [terms, meter] = [new TermTable(), { effort: 0 }];
    const relation = new Relation("p", 2, 0, terms);
    const rows: string[] = [];
    const results: [given: unknown, expected: unknown][] = [];
    for (const [kind, args] of actions) {
      const tuple = terms.tupleOf(args, meter);
      const row = rows.indexOf(args.join());
      if (kind === "close") relation.latest = { from: 0, to: relation.size };
      if (kind === "forget") {
        relation.forgetUnfinished();
        rows.length = relation.latest.to;
      }
      if (kind === "find") results.push([relation.find(tuple, meter), row]);
      if (kind === "add") results.push([relation.add(tuple, rows.length), row === NONE]);
      if (kind === "add" && row === NONE) rows.push(args.join());
    }
    expect(results.filter(([given, expected]) => given !== expected)).toEqual([]);
    expect(relation.size).toBe(rows.length);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
