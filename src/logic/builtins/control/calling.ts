import { RunError } from "../../diagnostic";
import { phraseGoal } from "../../grammar/phrase";
import { listOf, NIL } from "../../terms/list";
import { Compound, dereference, isCompound, type Term } from "../../terms/term";
import { renameApart, variablesOf } from "../../terms/variables";
import { itemsIn, misuse, shown } from "../arguments";
import type { Context } from "../builtin";
import { withArguments } from "../goals";
import { choices, eachOf, rewriting, test, type Builtins } from "../kinds";
import { Halt } from "../signals";

/** A copy of `Free/Parameters>>Body` with new variables, except for those in `Free`. */
function copyOfLambda(head: Term, body: Term, { bindings }: Context): readonly Term[] {
  const [free, parameters] = isCompound(head, "/", 2) ? head.args : [NIL, head];
  const shared = new Set(variablesOf(free, bindings));
  const copy = renameApart(
    new Compound(">>", [parameters!, body]),
    (variable) => (shared.has(variable) ? variable : bindings.fresh(variable.name)),
    bindings,
  );
  return (copy as Compound).args;
}

const lambda = rewriting(([head, written, ...args], context) => {
  const [list, body] = copyOfLambda(dereference(head!), written!, context);
  const parameters = itemsIn(list!, context);
  if (parameters.length > args.length)
    throw misuse(list!, "a list with one parameter for each argument", context);
  const fits = context.bindings.unify(list!, listOf(args.slice(0, parameters.length)));
  return fits ? withArguments(body!, args.slice(parameters.length)) : "fail";
});

/** Goals that make a goal and call it, and goals that only steer the search. */
export const CALLING: Builtins = {
  ...eachOf(">>/2 >>/3 >>/4 >>/5 >>/6 >>/7 >>/8", lambda),
  "apply/2": rewriting(([closure, list], context) => withArguments(closure!, itemsIn(list!, context))),
  "time/1": rewriting(([goal]) => withArguments(goal!, [])),
  "phrase/2": rewriting(([body, words], context) => phraseGoal(body!, words!, NIL, context)),
  "phrase/3": rewriting(([body, words, rest], context) => phraseGoal(body!, words!, rest!, context)),
  "repeat/0": choices(
    () => Infinity,
    () => true,
  ),
  ...eachOf(
    "halt/0 halt/1 abort/0",
    test(() => {
      throw new Halt();
    }),
  ),
  "set_prolog_flag/2": test(([flag], context) => {
    if (dereference(flag!) !== "double_quotes") return true;
    throw new RunError(
      "unsupported",
      `${shown(flag!, context)} can be set only by a directive, a line that starts with :-.`,
    );
  }),
  // These set up a Prolog's console, its compiler or its debugger. Here they have nothing to do.
  ...eachOf(
    `otherwise/0 trace/0 notrace/0 debug/0 nodebug/0 spy/1 nospy/1 debug/3 discontiguous/1 style_check/1 garbage_collect/0
    sleep/1 prompt/2 prompt1/1 tty_clear/0 ttyflush/0 flush_output/0 flush_output/1 set_random/1`,
    test(() => true),
  ),
};
