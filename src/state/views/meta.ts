import { array, integer, maxValue, minValue, number, pipe, string } from "valibot";
import type * as MetaService from "../../worker/services/meta";
import { service } from "../engine";
import { linkedValue } from "../link-state";

/** The service that lifts, lowers and compares. */
export const metaService = service<typeof MetaService>("meta");

/** The ids of the interpreters that are compared. `own` is the one in the editor. */
export const compared = linkedValue("options", "compare.with", array(string()), [
  "vanilla",
  "built-in",
  "bounded",
  "own",
]);

/** The highest bound that the slider offers. */
export const HIGHEST_BOUND = 20;

/** The bound with which the depth-bounded interpreter is compared. */
export const comparedBound = linkedValue(
  "options",
  "compare.bound",
  pipe(number(), integer(), minValue(0), maxValue(HIGHEST_BOUND)),
  2,
);
