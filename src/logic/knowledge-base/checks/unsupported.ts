import { theLibrary } from "../../builtins/library-provider";
import type { KnowledgeBase } from "../knowledge-base";

const REASONS: readonly (readonly [predicates: string, reason: string])[] = [
  [
    "use_module/1 use_module/2 consult/1 reconsult/1 ensure_loaded/1 [|]/2",
    "it loads no files by itself. Open the files together, and they are joined",
  ],
  ["open/3 open/4 shell/1 shell/2", "a program can reach no file and no other program"],
  [
    "#=/2 #\\=/2 #</2 #>/2 #=</2 #>=/2 ins/2 {}/1 labeling/2 all_different/1 all_distinct/1 freeze/2",
    "it does not solve constraints. Only dif, ≠ and ~ wait. For arithmetic, use is and the comparisons",
  ],
  [
    "=>/2",
    "it does not run single-sided rules. Write such a rule with :- and a cut. For “at least”, write >=",
  ],

  ["*->/2", "there is no soft cut. Use -> instead"],
];

const UNSUPPORTED: ReadonlyMap<string, string> = new Map(
  REASONS.flatMap(([predicates, reason]) =>
    predicates.split(" ").map((predicate) => [predicate, reason] as const),
  ),
);

/** The libraries whose predicates Hornbook has, or SWI-Prolog loads on demand so that they are known by name. */
const KNOWN_LIBRARY =
  /^library\((lists|apply|pairs|aggregate|assoc|ordsets|yall|dif|random|readutil|strings?|error|debug|gensym|between|system|plunit|tabling|statistics|solution_sequences|dcg\/basics)\)$/;

/**
 * Why a predicate that neither Hornbook nor a text defines must not count as false. Undefined if it is simply an atom
 * without clauses, as nearly all are in a text with a `<-` rule.
 */
export function whyUnsupported(
  predicate: string,
  { hasBookRules, imports, predicates }: Pick<KnowledgeBase, "hasBookRules" | "imports" | "predicates">,
): string | undefined {
  const reason = UNSUPPORTED.get(predicate);
  if (reason)
    return `Hornbook does not offer ${predicate === "[|]/2" ? "a list as a goal" : predicate}: ${reason}.`;
  if (hasBookRules || predicate === "false/0") return undefined;
  if (theLibrary().isInSwiProlog(predicate))
    return `SWI-Prolog has ${predicate}, but Hornbook does not offer it. If you mean a predicate of your own, give it clauses or declare it dynamic.`;
  if (predicate.startsWith("fd_"))
    return `Hornbook does not offer ${predicate}: it does not solve constraints.`;
  if (predicates.has("term_expansion/2"))
    return `There is no clause for ${predicate}. It may come from term_expansion, which Hornbook does not run on loading.`;
  const sources = [...imports].filter((source) => !KNOWN_LIBRARY.test(source));
  const source = sources.find((name) => name.includes("clp")) ?? sources[0];
  if (source === undefined) return undefined;
  const missing = source.includes("clp")
    ? "Hornbook does not solve constraints"
    : source.startsWith("library(")
      ? "Hornbook does not have that library"
      : "If so, open that file together with this one";
  return `There is no clause for ${predicate}. It may come from “${source}”. ${missing}.`;
}

/** What unsupported predicates have in common if they have the same cause, and so need one warning. */
export function causeOf(predicate: string, why: string): string {
  if (why.includes("not solve constraints")) return "constraints";
  if (/^(open|close|see|seen|seeing|tell|told|telling)\//.test(predicate)) return "files";
  return why.startsWith("SWI-Prolog") ? predicate : why.replace(predicate, "");
}
