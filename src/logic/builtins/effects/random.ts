import { dereference, Float } from "../../terms/term";
import { integerIn, journalOf } from "../arguments";
import { evaluate, randomBelow } from "../arithmetic/evaluation";
import { add, subtract } from "../arithmetic/integers";
import { approximate, isInteger } from "../arithmetic/numbers";
import { test, type Builtins } from "../kinds";

/** Random numbers, which the seed decides. */
export const RANDOM: Builtins = {
  "random/1": test(([result], context) =>
    context.bindings.unify(result!, new Float(journalOf(context).random())),
  ),
  "random_between/3": test(([from, to, result], context) => {
    const [low, high] = [integerIn(from!, context), integerIn(to!, context)];
    return (
      low <= high &&
      context.bindings.unify(result!, add(low, randomBelow(add(subtract(high, low), 1), context)))
    );
  }),
  "random/3": test(([from, to, result], context) => {
    const [low, high] = [evaluate(dereference(from!), context), evaluate(dereference(to!), context)];
    if (isInteger(low) && isInteger(high))
      return (
        low < high && context.bindings.unify(result!, add(low, randomBelow(subtract(high, low), context)))
      );
    const width = approximate(high) - approximate(low);
    return context.bindings.unify(result!, new Float(approximate(low) + width * journalOf(context).random()));
  }),
};
