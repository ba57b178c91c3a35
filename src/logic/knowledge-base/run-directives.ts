// Directives run once, on loading, each with the clauses that stand before it. What they leave in the database becomes
// part of the knowledge base, so every query starts from it, and bottom up sees it too.
import { grouped } from "../builtins/size-checks";
import type { Diagnostic } from "../diagnostic";
import { LIMITS } from "../limits";
import type { Change } from "../journal/journal";
import type { Task } from "../task";
import { descriptionIn } from "../builtins/descriptions";
import { insertion } from "../syntax/edits";
import { isAtom, nameOf, predicateOf, type Term } from "../terms/term";
import { orderDependence } from "../top-down/order-dependence";
import { Program } from "../top-down/program";
import type { Ending } from "../top-down/search/endings";
import { Search } from "../top-down/search/search";
import { DEFAULT_SETTINGS } from "../top-down/settings";
import type { Directive } from "./directives";
import type { Clause, KnowledgeBase, WrittenQuery } from "./knowledge-base";

/** What starting a directive costs of the budget, in steps. */
const STARTING = 20;
const MOST_QUOTED = 300;
const MOST_REMARKS = 100;

type Remark = Pick<Diagnostic, "severity" | "message" | "fix">;

/** The knowledge base as it is once its directives have run. */
export function* runDirectives(
  written: KnowledgeBase,
  directives: readonly Directive[],
): Task<KnowledgeBase> {
  const predicates = new Map<string, Clause[]>();
  const dynamic = new Set(written.dynamic);
  const queries: WrittenQuery[] = [];
  const diagnostics: Diagnostic[] = [];
  let { globals, operators } = written;
  let [read, steps, changed] = [0, 0, false];
  const readUpTo = (offset: number) => {
    for (; read < written.clauses.length && written.clauses[read]!.span.from < offset; read++)
      apply({ time: 0, kind: "added", clause: written.clauses[read]!, inFront: false }, predicates);
  };

  for (const directive of directives.toSorted(
    (one, other) => Number(one.runsLast) - Number(other.runsLast),
  )) {
    const { query, offer, runsLast } = directive;
    readUpTo(runsLast ? Infinity : offer.span.from);
    const program = new Program({ ...written, predicates, dynamic, globals, operators });
    const search = new Search(program, query, DEFAULT_SETTINGS);
    const ending = yield* search.run({ maxSteps: LIMITS.directiveSteps - steps, maxAnswers: 1 });
    steps += search.steps + STARTING;

    const { journal } = search;
    if (journal && ranToItsEnd(ending)) {
      for (const change of journal.changesBetween(0, journal.clock)) {
        if (change.kind === "set") continue;
        apply(change, predicates, offer);
        dynamic.add(predicateOf(change.clause.head));
        changed = true;
      }
      [globals, operators] = [journal.globalValues(), journal.operators];
    }
    const remark = looksLikeConstraint(directive, written)
      ? asConstraint(offer)
      : remarkOn(ending, search.output, runsLast, read < written.clauses.length);
    if (remark || runsLast) queries.push(offer);
    if (remark)
      diagnostics.push({ ...remark, code: "directive", source: "knowledge-base", span: query.span });
    if (ending.kind === "step-limit" || diagnostics.length >= MOST_REMARKS) break;
  }
  readUpTo(Infinity);

  const byPosition = (one: { span: { from: number } }, other: typeof one) => one.span.from - other.span.from;
  return {
    ...written,
    ...(changed && renumbered(predicates)),
    dynamic,
    globals,
    operators,
    queries: [...written.queries, ...queries].sort(byPosition),
    diagnostics: [...written.diagnostics, ...diagnostics].sort(byPosition),
  };
}

/** A directive that was stopped halfway leaves no trace, since it is offered to be run again. */
function ranToItsEnd(ending: Ending): boolean {
  if (ending.kind === "error") return ending.diagnostic.code !== "limit";
  return ending.kind === "answer-limit" || ending.kind === "exhausted";
}

/** Makes a change. A clause that a directive asserts is given that directive's place in the text. */
function apply(
  change: Extract<Change, { clause: Clause }>,
  predicates: Map<string, Clause[]>,
  place?: WrittenQuery,
): void {
  const { clause } = change;
  const predicate = predicateOf(clause.head);
  const clauses = predicates.get(predicate) ?? predicates.set(predicate, []).get(predicate)!;
  if (change.kind === "removed") return void clauses.splice(clauses.indexOf(clause), 1);
  if (place) Object.assign(clause, { span: place.span, line: place.line });
  if (change.inFront) clauses.unshift(clause);
  else clauses.push(clause);
}

function renumbered(byPredicate: Map<string, Clause[]>): Pick<KnowledgeBase, "clauses" | "predicates"> {
  const clauses = [...byPredicate.values()].flat().sort((one, other) => one.span.from - other.span.from);
  clauses.forEach((clause, id) => Object.assign(clause, { id }));
  return { clauses, predicates: new Map([...byPredicate].filter(([, own]) => own.length > 0)) };
}

/** In answer-set programs, `:- a, b.` says that a and b are not both true. */
function looksLikeConstraint({ query, runsLast }: Directive, knowledgeBase: KnowledgeBase): boolean {
  const isCondition = (goal: Term) =>
    isAtom(goal) &&
    (!descriptionIn(knowledgeBase, predicateOf(goal)) || /^(not|\\\+|~|\\=|<|>)$/.test(nameOf(goal)));
  return (
    !runsLast &&
    query.body.length > 1 &&
    query.body.every(isCondition) &&
    !orderDependence(knowledgeBase, query)
  );
}

function asConstraint({ span }: WrittenQuery): Remark {
  return {
    severity: "warning",
    message:
      "A line that starts with :- only runs its goals once, on loading. To say that they are never all true, put false before it.",
    fix: insertion(span.from, "false ", "Make it an integrity constraint"),
  };
}

function remarkOn(
  ending: Ending,
  output: string,
  runsLast: boolean,
  hasClausesBelow: boolean,
): Remark | undefined {
  const warning = (message: string) => ({ severity: "warning", message }) as const;
  switch (ending.kind) {
    case "exhausted":
      return warning(
        `This directive failed on loading.${hasClausesBelow ? " It can use only the clauses above it." : ""} Run it as a query to see why.`,
      );
    case "error":
      return warning(
        `This directive stopped on loading. ${ending.diagnostic.message.replace(/in the query\.$/, "in the directive.")}`,
      );
    case "question":
      return {
        severity: runsLast ? "hint" : "warning",
        message: "This directive needs input, so it did not run on loading. Run it as a query.",
      };
    case "step-limit":
      return warning(
        `Directives may take ${grouped(LIMITS.directiveSteps)} steps in all, so this one and those after it did not run on loading. Run it as a query.`,
      );
    default:
      if (output.trim() === "") return undefined;
      return {
        severity: "hint",
        message:
          output.length > MOST_QUOTED
            ? "This directive writes output. Run it as a query to see that."
            : `On loading, this directive wrote: ${output.trim().replace(/\s+/g, " ")}`,
      };
  }
}
