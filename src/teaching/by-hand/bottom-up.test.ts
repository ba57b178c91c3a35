import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "../../logic/task";
import { applicableInstances, chosenInstanceOf, replay, type ChosenInstance } from "./bottom-up";
import { startModel, type Model } from "../../logic/bottom-up/model";
import { AMPLE, atomsOf, groundTableOf, modelOf, NINE, read } from "../../logic/bottom-up/testing/models";
import { stratifiedPrograms, textOf } from "../../logic/bottom-up/testing/programs";

function after(text: string, choices: readonly ChosenInstance[]): Model {
  const model = finish(startModel(read(text)));
  finish(replay(model, choices));
  return model;
}

function offered(model: Model): ChosenInstance[] {
  return finish(applicableInstances(model, model.table.size, 1000)).instances.map((each) =>
    chosenInstanceOf(model, each),
  );
}

test("an instance is applicable when its body is in C and its head is not", () => {
  expect(offered(after(NINE, []))).toEqual([["e", ""]]);
  expect(
    offered(
      after(NINE, [
        ["e", ""],
        ["c", "e"],
        ["j", "c"],
      ]),
    ),
  ).toEqual([
    ["f", "j & e"],
    ["f", "c"],
  ]);
});

test("a negation is offered only once what it negates is complete", () => {
  const text = "a. b <- a. p <- ~b. q <- ~c.";
  expect(offered(after(text, []))).toEqual([
    ["a", ""],
    ["q", "~c"],
  ]);
  expect(after(text, [["p", "~b"]]).table.size).toBe(0);
});

test.each<ChosenInstance>([
  ["a", "e & f"],
  ["e", ""],
  ["((", ""],
  ["X", ""],
  ["7", ""],
])("replay stops at %s", (...choice) => {
  expect(atomsOf(after(NINE, [["e", ""], choice, ["c", "e"]]).table)).toEqual(["e"]);
});

test("any order of choices, finished by hand or by the machine, gives the same model, and replays", () => {
  const property = fc.property(
    stratifiedPrograms,
    fc.array(fc.nat(), { maxLength: 60, size: "max" }),
    (clauses, picks) => {
      const text = textOf(clauses);
      const expected = atomsOf(groundTableOf(modelOf(text)));
      const model = after(text, []);
      for (const pick of picks) {
        const { instances } = finish(applicableInstances(model, model.table.size, 1000));
        if (instances.length === 0) break;
        model.choose(instances[pick % instances.length]!);
      }
      const isDone = offered(model).length === 0;
      const replayed = after(
        text,
        model.chosen.map((instance) => chosenInstanceOf(model, instance)),
      );
      expect(atomsOf(replayed.table)).toEqual(atomsOf(model.table));
      if (!isDone) finish(replayed.run(AMPLE));
      expect(atomsOf(groundTableOf(replayed))).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 1998, numRuns: 60 });
});
