import { TRAIL_ALL } from "../../terms/bindings";
import { add } from "../arithmetic/integers";
import { listOf, NIL } from "../../terms/list";
import { Compound, dereference, Float, isAtom, Text, Variable, type Term } from "../../terms/term";
import { isGround, renameApart, variablesOf } from "../../terms/variables";
import { integerIn, itemsIn, misuse, naturalIn } from "../arguments";
import type { Context } from "../builtin";
import { choices, test, type Builtins } from "../kinds";
import { freshVariables, skipItems, unifyWithList } from "../lists/lists";
import { isInteger, isNumeric } from "../arithmetic/numbers";

function typeTest(holds: (term: Term, context: Context) => boolean) {
  return test((args, context) => holds(dereference(args[0]!), context));
}

function isAtomic(term: Term): boolean {
  return !(term instanceof Variable || term instanceof Compound);
}

/** The term with this name and these arguments. Without arguments, a number is its own name. */
function build(argument: Term, args: readonly Term[], context: Context): Term {
  const name = dereference(argument);
  if (args.length === 0 && isAtomic(name)) return name;
  if (typeof name !== "string") throw misuse(name, "a name", context);
  return new Compound(name, args);
}

const functor = test(([argument, name, arity], context) => {
  const { bindings } = context;
  const term = dereference(argument!);
  if (term instanceof Variable) {
    if (!isAtomic(dereference(name!))) throw misuse(name!, "a name", context);
    return bindings.unify(term, build(name!, freshVariables(naturalIn(arity!, context), context), context));
  }
  if (!(term instanceof Compound)) return bindings.unify(name!, term) && bindings.unify(arity!, 0);
  return bindings.unify(name!, term.name) && bindings.unify(arity!, term.args.length);
});

const arg = choices(
  (args, context) => {
    const term = dereference(args[1]!);
    if (!(term instanceof Compound)) throw misuse(term, "a compound term", context);
    if (dereference(args[0]!) instanceof Variable) return term.args.length;
    const position = naturalIn(args[0]!, context);
    return position >= 1 && position <= term.args.length ? 1 : 0;
  },
  (args, alternative, { bindings }) => {
    const given = dereference(args[0]!);
    const position = typeof given === "number" ? given : alternative + 1;
    const term = dereference(args[1]!) as Compound;
    return bindings.unify(given, position) && bindings.unify(args[2]!, term.args[position - 1]!);
  },
);

const univ = test(([argument, parts], context) => {
  const term = dereference(argument!);
  if (term instanceof Variable) {
    const items = itemsIn(parts!, context);
    if (items.length === 0) throw misuse(NIL, "a list that starts with a name", context);
    return context.bindings.unify(term, build(items[0]!, items.slice(1), context));
  }
  const items = term instanceof Compound ? [term.name, ...term.args] : [term];
  context.bindings.effort += 4 * items.length;
  return context.bindings.unify(parts!, listOf(items));
});

const copyTerm = test(([original, copy], { bindings }) =>
  bindings.unify(
    copy!,
    renameApart(original!, ({ name }) => bindings.fresh(name), bindings),
  ),
);

const numberVariables = test(([term, start = 0, end], context) => {
  const { bindings } = context;
  let next = integerIn(start, context);
  for (const variable of variablesOf(term!, bindings)) {
    bindings.bind(variable, new Compound("$VAR", [next]));
    next = add(next, 1);
  }
  return end === undefined || bindings.unify(end, next);
});

/** Whether the second term is an instance of the first. */
const subsumes = test(([general, specific], { bindings }) => {
  const [variables, { trailedBelow }, { length }] = [
    variablesOf(specific!, bindings),
    bindings,
    bindings.trail,
  ];
  bindings.trailedBelow = TRAIL_ALL;
  const unified = bindings.unify(general!, specific!);
  const distinct = new Set(variables.map(dereference).filter((value) => value instanceof Variable));
  bindings.undo(length);
  bindings.trailedBelow = trailedBelow;
  return unified && distinct.size === variables.length;
});

/** The version of `functor` or `=..` that is for compound terms only. */
function forCompounds(run: (args: readonly Term[], context: Context) => boolean) {
  return test((args, context) => {
    if (isAtomic(dereference(args[0]!))) throw misuse(args[0]!, "a compound term", context);
    return run(args, context);
  });
}

/** Telling kinds of term apart, taking terms to pieces, and building terms. */
export const STRUCTURE: Builtins = {
  "var/1": typeTest((term) => term instanceof Variable),
  "nonvar/1": typeTest((term) => !(term instanceof Variable)),
  "atom/1": typeTest((term) => typeof term === "string" && term !== NIL),
  "number/1": typeTest(isNumeric),
  "integer/1": typeTest(isInteger),
  "float/1": typeTest((term) => term instanceof Float),
  "string/1": typeTest((term) => term instanceof Text),
  "atomic/1": typeTest(isAtomic),
  "compound/1": typeTest((term) => term instanceof Compound),
  "callable/1": typeTest((term) => isAtom(term) && term !== NIL),
  "ground/1": typeTest((term, { bindings }) => isGround(term, bindings)),
  "is_list/1": typeTest((term, context) => skipItems(term, Infinity, context).rest === NIL),
  "functor/3": functor,
  "arg/3": arg,
  "=../2": univ,
  "copy_term/2": copyTerm,
  "term_variables/2": test(([term, list], context) =>
    unifyWithList(list!, variablesOf(term!, context.bindings), context),
  ),
  "compound_name_arity/3": forCompounds((args, context) => functor.run(args, context)),
  "compound_name_arguments/3": forCompounds(([term, name, args], context) =>
    univ.run([term!, listOf([name!], args)], context),
  ),
  "numbervars/1": numberVariables,
  "numbervars/3": numberVariables,
  "subsumes_term/2": subsumes,
  "?=/2": test(([left, right], { bindings }) => bindings.relate(left!, right!) !== "unifiable"),
};
