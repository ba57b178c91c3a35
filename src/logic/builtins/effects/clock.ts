import { RunError } from "../../diagnostic";
import { listOf } from "../../terms/list";
import { dereference, Float } from "../../terms/term";
import { journalOf, misuse } from "../arguments";
import { test, type Builtins } from "../kinds";

const IN_SECONDS = new Set(["cputime", "process_cputime"]);
const IN_MILLISECONDS = new Set(["runtime", "walltime", "real_time", "system_time"]);

/** Reading the time. It is the journal's, because a derivation must give the same result each time it is replayed. */
export const CLOCK: Builtins = {
  "get_time/1": test(([result], context) =>
    context.bindings.unify(result!, new Float(journalOf(context).readClock() / 1000)),
  ),
  "statistics/2": test(([argument, result], context) => {
    const key = dereference(argument!);
    if (typeof key !== "string") throw misuse(key, "a name", context);
    if (!IN_SECONDS.has(key) && !IN_MILLISECONDS.has(key))
      throw new RunError(
        "unsupported",
        "Hornbook offers statistics only for times, such as runtime and cputime.",
      );
    const now = journalOf(context).readClock();
    return context.bindings.unify(result!, IN_SECONDS.has(key) ? new Float(now / 1000) : listOf([now, 1]));
  }),
};
