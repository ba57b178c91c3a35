import { expect, test } from "vitest";
import { FIRST_PLACE, type Place } from "../../sharing/snapshot";
import { StudentWork } from "./student-work";

const steps = (choices: number[]): Place => ({
  ...FIRST_PLACE,
  position: { "derivation.ownChoices": choices },
});
const withOptions = (options: Place["options"]): Place => ({ ...FIRST_PLACE, options });
const world = (...domain: string[]) => withOptions({ "semantics.interpretation": { domain } });

test.each([
  ["another step", steps([0, 1, 2, 0]), false],
  ["taking the last step back", steps([0, 1]), false],
  ["a new branch further up", steps([0, 2]), true],
  ["starting again", steps([]), true],
  ["another query", FIRST_PLACE, true],
])("whether %s loses steps made by hand", (_, after, isLost) => {
  expect(new StudentWork().lost(steps([0, 1, 2]), after, "steps")).toEqual(
    isLost ? ["the derivation that you made by hand"] : [],
  );
});

test("steps that are put aside are not lost", () => {
  const at = (key: string): Place => ({ ...FIRST_PLACE, position: { [key]: [["p", "p"]] } });
  expect(new StudentWork().lost(at("model.choices"), at("model.ownChoices"), "all")).toEqual([]);
  expect(new StudentWork().lost(at("model.ownChoices"), FIRST_PLACE, "all")).toHaveLength(1);
});

test("a lesson's interpretation is the student's once it is edited", () => {
  const work = new StudentWork();
  work.markGiven(world("phone"));
  expect(work.isLasting(world("phone"))).toBe(false);
  expect(work.lost(world("phone"), FIRST_PLACE, "all")).toEqual([]);
  expect(work.isLasting(world("phone", "cat"))).toBe(true);
  expect(work.lost(world("phone", "cat"), world("phone"), "all")).toEqual(["your interpretation"]);
});

test("an example does not take over the work that it leaves alone", () => {
  const work = new StudentWork();
  const after = withOptions({ ...world("cat").options, "unify.first": "p(X)" });
  work.markGiven(after, world("cat"));
  expect(work.lost(after, FIRST_PLACE, "all")).toEqual(["your interpretation"]);
});
