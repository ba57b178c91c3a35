import { misuse } from "../builtins/arguments";
import type { Context } from "../builtins/builtin";
import { checkEffort } from "../builtins/size-checks";
import { CONS, NIL } from "../terms/list";
import { Compound, dereference, isCompound, Variable, type Term } from "../terms/term";
import { Translation } from "./translation";

/** The goal that `phrase(Body, Words, Rest)` stands for. */
export function phraseGoal(body: Term, words: Term, rest: Term, context: Context): Term {
  const { bindings } = context;
  if (dereference(body) instanceof Variable) throw misuse(body, "a value", context);
  for (const list of [words, rest].map(dereference))
    if (!(list instanceof Variable) && list !== NIL && !isCompound(list, CONS, 2))
      throw misuse(list, "a list", context);
  const effortAtStart = bindings.effort;
  const translation = new Translation<Term>({
    termOf(part) {
      checkEffort((bindings.effort += 200) - effortAtStart);
      return dereference(part);
    },
    argumentsOf: (part) => (dereference(part) as Partial<Compound>).args ?? [],
    leaf: (term) => term,
    compound: (name, args) => new Compound(name, args),
    newVariable: () => bindings.fresh("S"),
  });
  return translation.goalOf(body, words, rest);
}
