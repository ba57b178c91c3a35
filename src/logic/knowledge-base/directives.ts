import { isOpDirective } from "../syntax/parse/op-directive";
import { conjunctNodes, type SyntaxNode } from "../syntax/parse/syntax-node";
import { excerpt, warning, type Problem } from "../syntax/errors/problem";
import { conjunctsOf } from "../terms/body";
import { CONS, itemsOf, NIL } from "../terms/list";
import { argumentsOf, isAtom, isCompound, nameOf, type Term } from "../terms/term";

/** The libraries whose common predicates are built in. */
const LIBRARIES: ReadonlySet<Term> = new Set(["lists", "apply", "dif"]);

const LOADING: ReadonlySet<unknown> = new Set([
  "use_module",
  "module",
  "consult",
  "ensure_loaded",
  "include",
  CONS,
]);
const SETTINGS: ReadonlySet<unknown> = new Set([
  "set_prolog_flag",
  "style_check",
  "expects_dialect",
  "encoding",
  "multifile",
  "table",
]);

/** Carries out a directive, adding to the dynamic predicates, and returns what it had to skip. */
export function runDirective(directive: SyntaxNode, text: string, dynamic: Set<string>): Problem[] {
  return conjunctNodes(directive).flatMap((goal) => {
    const { term } = goal;
    if (isOpDirective(goal) || importsLists(term)) return [];
    const name = isAtom(term) ? nameOf(term) : undefined;
    if (isAtom(term) && (name === "dynamic" || name === "discontiguous")) {
      const predicates = argumentsOf(term).flatMap(conjunctsOf).flatMap(listed).map(indicated);
      if (name === "dynamic") for (const predicate of predicates) if (predicate) dynamic.add(predicate);
      if (!predicates.includes(undefined)) return [];
      return warning(
        "syntax",
        goal,
        `Give each predicate as a name and its number of arguments: :- ${name} wet/1.`,
      );
    }
    return warning("unsupported", goal, `The directive ${excerpt(text, goal)} is skipped. ${adviceOn(name)}`);
  });
}

function adviceOn(name: string | undefined): string {
  if (LOADING.has(name))
    return "There are no modules or libraries to load; open several files together to join them.";
  return SETTINGS.has(name) ? "Hornbook has no such setting." : "To run a goal, ask it as a query.";
}

function importsLists(term: Term): boolean {
  if (!isAtom(term) || (nameOf(term) !== "use_module" && nameOf(term) !== "ensure_loaded")) return false;
  const [library = NIL] = argumentsOf(term);
  return isCompound(library, "library", 1) && LIBRARIES.has(library.args[0]);
}

function listed(term: Term): Term[] {
  const { items, tail } = itemsOf(term);
  return tail === NIL ? items : [term];
}

function indicated(term: Term): string | undefined {
  if (!isCompound(term, "/", 2)) return undefined;
  const [name, arity] = term.args;
  return typeof name === "string" && typeof arity === "number" ? `${name}/${arity}` : undefined;
}
