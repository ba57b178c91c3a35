import { CONS, itemsOf, NIL } from "../terms/list";
import {
  argumentsOf,
  atomOf,
  Compound,
  dereference,
  isAtom,
  isCompound,
  nameOf,
  predicateOf,
  Text,
  Variable,
  type Atom,
  type Term,
} from "../terms/term";
import { goalArgumentsOf } from "./descriptions";
import { unqualified } from "./goals";

/** The goals that an atom runs. New variables stand for added arguments: `maplist(p(a), L)` runs `p(a, _)`. */
export function innerGoalsOf(atom: Atom): Term[] {
  const [name, args] = [nameOf(atom), argumentsOf(atom)];
  return goalArgumentsOf(predicateOf(atom)).flatMap(({ position, added }) => {
    const goal = dereference(args[position]!);
    if (name === "phrase") return goalsInGrammar(goal);
    if (name === "call") return extended(goal, args.slice(1));
    // How many arguments these add depends on the length of a list.
    const { items, tail } =
      name === "apply" || name === ">>" ? itemsOf(listOfArguments(atom as Compound)) : NO_LIST;
    if (tail !== NIL) return new Variable("_", 0);
    return extended(
      goal,
      unknowns(name === "apply" ? items.length : name === ">>" ? args.length - 2 - items.length : added),
    );
  });
}

const NO_LIST = { items: [], tail: NIL };

function listOfArguments({ name, args }: Compound): Term {
  const list = dereference(args[name === "apply" ? 1 : 0]!);
  return isCompound(list, "/", 2) ? list.args[1]! : list;
}

function unknowns(count: number): Term[] {
  return Array.from({ length: count }, (_, i) => new Variable("_", i));
}

function extended(closure: Term, added: readonly Term[]): Term {
  const goal = unqualified(closure);
  return added.length > 0 && isAtom(goal) ? atomOf(nameOf(goal), [...argumentsOf(goal), ...added]) : goal;
}

/** The goals that a grammar body runs. */
function goalsInGrammar(body: Term): Term[] {
  const goals: Term[] = [];
  const pending = [body];
  for (const next of pending) {
    const item = dereference(next);
    const name = isAtom(item) ? nameOf(item) : "";
    if (name === "\\+")
      goals.push(new Compound(name, [new Compound("phrase", [argumentsOf(item as Atom)[0] ?? NIL, NIL])]));
    else if (item instanceof Compound && /^(,|&|;|->)$/.test(name)) {
      if (name === "->") goals.push("!");
      pending.push(...item.args);
    } else if (name === "{}" || name === "!")
      goals.push(argumentsOf(item as Atom)[0] ?? (name === "!" ? name : "true"));
    else if (name !== CONS && name !== NIL && !(item instanceof Text))
      goals.push(extended(item, unknowns(2)));
  }
  return goals;
}
