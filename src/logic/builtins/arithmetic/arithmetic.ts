import { dereference, Variable } from "../../terms/term";
import { integerIn, naturalIn, optionalIntegerIn } from "../arguments";
import { evaluate } from "./evaluation";
import { add, subtract } from "./integers";
import { choices, test, type Builtins } from "../kinds";
import { compareNumbers } from "./numbers";

function comparison(holds: (order: number) => boolean) {
  return test((args, context) => {
    const left = evaluate(args[0]!, context);
    const right = evaluate(args[1]!, context);
    return holds(
      typeof left === "number" && typeof right === "number" ? left - right : compareNumbers(left, right),
    );
  });
}

const between = choices(
  (args, context) => {
    const low = integerIn(args[0]!, context);
    const bound = dereference(args[1]!);
    const high = bound === "inf" || bound === "infinite" ? Infinity : integerIn(bound, context);
    const value = optionalIntegerIn(args[2]!, context);
    if (value !== undefined) return low <= value && value <= high ? 1 : 0;
    if (high === Infinity) return Infinity;
    return high < low ? 0 : Number(subtract(high, low)) + 1;
  },
  (args, alternative, context) => {
    const value = dereference(args[2]!);
    if (value instanceof Variable)
      context.bindings.bind(value, add(integerIn(args[0]!, context), alternative));
    return true;
  },
);

const succ = test(([before, after], context) => {
  if (!(dereference(before!) instanceof Variable))
    return context.bindings.unify(after!, add(naturalIn(before!, context), 1));
  const next = naturalIn(after!, context);
  return next > 0 && context.bindings.unify(before!, subtract(next, 1));
});

/** Evaluation, comparison and counting. */
export const ARITHMETIC: Builtins = {
  "is/2": test((args, context) => context.bindings.unify(args[0]!, evaluate(args[1]!, context))),
  "</2": comparison((order) => order < 0),
  ">/2": comparison((order) => order > 0),
  "=</2": comparison((order) => order <= 0),
  ">=/2": comparison((order) => order >= 0),
  "=:=/2": comparison((order) => order === 0),
  "=\\=/2": comparison((order) => order !== 0),
  "between/3": between,
  "succ/2": succ,
};
