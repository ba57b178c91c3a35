// The directives that only declare something. Any other is a goal, which `run-directives.ts` runs.
import { unqualified } from "../builtins/goals";
import { excerpt, hint, warning, type Problem } from "../syntax/errors/problem";
import type { SyntaxNode } from "../syntax/parse/syntax-node";
import { writeTerm } from "../syntax/write/writer";
import { conjunctsOf } from "../terms/body";
import { CONS, itemsOf, NIL } from "../terms/list";
import { argumentsOf, dereference, isAtom, isCompound, nameOf, predicateOf, type Term } from "../terms/term";
import type { Query, WrittenQuery } from "./knowledge-base";

/** A directive that is a goal, and how it is offered as a query. */
export interface Directive {
  readonly query: Query;
  readonly offer: WrittenQuery;
  /** It runs once the whole text has been read, as the goal of `initialization` does. */
  readonly runsLast: boolean;
}

/** What the declarations of a text have said so far. */
export interface Declared {
  readonly dynamic: Set<string>;
  readonly tabled: Map<string, "all" | "best">;
  /** What it loads: a library as `library(lists)`, and a file by its name. */
  readonly imports: Set<string>;
  /** It has made `=>` an operator of its own, so a clause `a => b.` is an ordinary fact. */
  hasOwnArrow: boolean;
}

const LOADING = new Set(["use_module", "ensure_loaded", "consult", "reconsult", "include", "autoload", CONS]);

/** These change how a Prolog compiles or reports, or are obeyed by the reader. */
const ACCEPTED = new Set(
  `op module set_prolog_flag style_check expects_dialect encoding meta_predicate module_transparent public license
  begin_tests end_tests set_stream`.split(/\s+/),
);

const CONDITIONAL = new Set(["if", "elif", "else", "endif"]);

/** Takes note of a declaration, and gives its problems. Gives undefined if the goal is no declaration. */
export function declare(goal: SyntaxNode, text: string, declared: Declared): Problem[] | undefined {
  const { term } = goal;
  if (!isAtom(term)) return undefined;
  const [name, args] = [nameOf(term), argumentsOf(term)];
  if (CONDITIONAL.has(name) && args.length <= 1)
    return name === "if"
      ? [
          warning(
            "unsupported",
            goal,
            "Hornbook has no conditional loading, so it reads the clauses of every branch.",
          ),
        ]
      : [];
  if (args.length === 0) return undefined;
  if (name === "op" && listed(args[2] ?? NIL).includes("=>")) declared.hasOwnArrow = true;
  if (ACCEPTED.has(name)) return [];
  if (LOADING.has(name)) return load(listed(name === CONS ? term : args[0]!), goal, declared);
  if (name === "table") {
    for (const item of args.flatMap((argument) => conjunctsOf(argument)).flatMap(listed)) {
      const plain = indicatedPredicates(item)?.[0];
      if (plain) declared.tabled.set(plain, "all");
      else if (isAtom(item)) declared.tabled.set(predicateOf(item), "best");
    }
    return [
      warning(
        "unsupported",
        goal,
        `Hornbook has no tabling, so ${excerpt(text, goal)} is skipped. An answer may be repeated, and a left recursion may not end. The Model view needs no tabling.`,
      ),
    ];
  }
  if (!/^(dynamic|discontiguous|multifile|thread_local)$/.test(name)) return undefined;
  const predicates = args.map(indicatedPredicates);
  if (name !== "discontiguous")
    for (const predicate of predicates.flat()) if (predicate) declared.dynamic.add(predicate);
  if (!predicates.includes(undefined)) return [];
  return [
    warning("syntax", goal, `Give each predicate as a name and its number of arguments: :- ${name} wet/1.`),
  ];
}

function load(sources: readonly Term[], goal: SyntaxNode, { imports }: Declared): Problem[] {
  const names = sources.map((source) => writeTerm(source, { style: "write", maxLength: 200 }));
  for (const name of names) imports.add(name);
  const files = names.filter((name) => !name.startsWith("library("));
  if (files.length === 0) return [];
  const message = `Hornbook loads no files by itself. Open “${files.slice(0, 5).join("”, “")}” together with this file, and they are joined.`;
  return [hint("unsupported", goal, message)];
}

function listed(term: Term): Term[] {
  const { items, tail } = itemsOf(term);
  return tail === NIL ? items : [term];
}

/** The predicates of `p/1`, `q//0` or several such, as `name/arity`. Undefined if the term is anything else. */
export function indicatedPredicates(term: Term): string[] | undefined {
  const predicates = conjunctsOf(term)
    .flatMap(listed)
    .map(unqualified)
    .map((item) => {
      const added = isCompound(item, "//", 2) ? 2 : 0;
      if (!isCompound(item, "/", 2) && !isCompound(item, "//", 2)) return undefined;
      const [name, arity] = [unqualified(item.args[0]), dereference(item.args[1]!)];
      return typeof name === "string" && typeof arity === "number" ? `${name}/${arity + added}` : undefined;
    });
  return predicates.every((predicate) => predicate !== undefined) ? predicates : undefined;
}

/** Whether a clause such as `[helpers].` is what one types into a Prolog to load files. */
export function isListOfFiles(term: Term): boolean {
  const { items, tail } = itemsOf(term);
  return tail === NIL && items.every((item) => typeof item === "string");
}
