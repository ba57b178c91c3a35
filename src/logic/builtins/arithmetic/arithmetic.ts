import { Compound, dereference, Variable, type Term } from "../../terms/term";
import { integerIn, misuse, naturalIn, optionalIntegerIn } from "../arguments";
import { evaluate } from "./evaluation";
import { add, subtract } from "./integers";
import { choices, test, type Builtins } from "../kinds";
import { compareNumbers, isNumeric } from "./numbers";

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

const plus = test((args, context) => {
  const [left, right, sum] = args as [Term, Term, Term];
  const sought = args.findIndex((argument) => dereference(argument) instanceof Variable);
  const numberIn = (argument: Term) => {
    if (isNumeric(dereference(argument))) return argument;
    throw misuse(argument, "an integer", context);
  };
  const [target, name, operands] =
    sought === 0
      ? [left, "-", [sum, right]]
      : sought === 1
        ? [right, "-", [sum, left]]
        : [sum, "+", [left, right]];
  return context.bindings.unify(target, evaluate(new Compound(name, operands.map(numberIn)), context));
});

const divmod = test(([dividend, divisor, quotient, remainder], context) => {
  const operands = [integerIn(dividend!, context), integerIn(divisor!, context)];
  const valueOf = (name: string) => evaluate(new Compound(name, operands), context);
  return (
    context.bindings.unify(quotient!, valueOf("div")) && context.bindings.unify(remainder!, valueOf("mod"))
  );
});

const applying = (name: string) =>
  test(([operand, result], context) =>
    context.bindings.unify(result!, evaluate(new Compound(name, [operand!]), context)),
  );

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
  "plus/3": plus,
  "divmod/4": divmod,
  "abs/2": applying("abs"),
  "truncate/2": applying("truncate"),
};
