import { CONS } from "../../terms/list";
import { Compound, dereference, isCompound, Variable, type Term } from "../../terms/term";
import { renameApart, snapshot } from "../../terms/variables";
import { journalOf, misuse } from "../arguments";
import type { Context } from "../builtin";
import { isoError } from "../errors";
import { eachOf, test, type Builtins } from "../kinds";
import { cellsOf } from "../size-checks";

function nameIn(argument: Term, context: Context): string {
  const name = dereference(argument);
  if (typeof name === "string") return name;
  throw misuse(name, "a name", context);
}

function store(name: string, value: Term, context: Context): true {
  const copy = snapshot(value, context.bindings);
  context.bindings.effort += 40;
  journalOf(context).setGlobal(name, copy, cellsOf(copy, context.bindings));
  return true;
}

/** The latest value that `b_setval` has given a name in this derivation, and the open end of the list of them all. */
function assignments(
  name: string,
  { assigned, bindings }: Context,
): { value: Term | undefined; end: Variable } {
  let [value, rest]: [Term | undefined, Term] = [undefined, dereference(assigned!)];
  for (; isCompound(rest, CONS, 2); rest = dereference(rest.args[1]!), bindings.effort++) {
    const { args } = rest.args[0] as Compound;
    if (args[0] === name) value = args[1] === "$stored" ? undefined : args[1];
  }
  return { value, end: rest as Variable };
}

/** The list grows by binding its end, so backtracking undoes an assignment, and a replay makes it again. */
function assign(name: string, value: Term, context: Context): true {
  const pair = new Compound("=", [name, value]);
  context.bindings.bind(assignments(name, context).end, new Compound(CONS, [pair, new Variable("_", -1)]));
  return true;
}

function valueOf(name: string, context: Context): Term | undefined {
  const { bindings } = context;
  const stored = journalOf(context).globalValue(name);
  return (
    assignments(name, context).value ??
    (stored === undefined ? undefined : renameApart(stored, (old) => bindings.fresh(old.name), bindings))
  );
}

const getValue = test(([key, result], context) => {
  const name = nameIn(key!, context);
  const value = valueOf(name, context);
  if (value !== undefined) return context.bindings.unify(result!, value);
  const message = `The global variable ${name} has no value. Give it one with nb_setval first.`;
  throw isoError("instantiation", message, "existence_error", "variable", name);
});

const flagName = (key: Term, context: Context) => `flag ${nameIn(key, context)}`;

/** Global variables. Backtracking undoes `b_setval`, but not `nb_setval`. */
export const GLOBALS: Builtins = {
  "nb_setval/2": test(([key, value], context) => {
    const name = nameIn(key!, context);
    store(name, value!, context);
    return assignments(name, context).value === undefined || assign(name, "$stored", context);
  }),
  "b_setval/2": test(
    ([key, value], context) => journalOf(context) && assign(nameIn(key!, context), value!, context),
  ),
  ...eachOf("nb_getval/2 b_getval/2", getValue),
  "nb_current/2": test(([key, result], context) => {
    const value = valueOf(nameIn(key!, context), context);
    return value !== undefined && context.bindings.unify(result!, value);
  }),
  "get_flag/2": test(([key, result], context) =>
    context.bindings.unify(result!, journalOf(context).globalValue(flagName(key!, context)) ?? 0),
  ),
  "set_flag/2": test(([key, value], context) => store(flagName(key!, context), value!, context)),
};
