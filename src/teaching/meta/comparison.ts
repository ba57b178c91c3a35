// One base-level query under several interpreters. Each is a knowledge base that the engine runs.
import { wholeGoalPositions } from "../../logic/builtins/descriptions";
import { baseLevelHint } from "../../logic/knowledge-base/checks/base-level-hint";
import type { Clause, KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import type { Display } from "../../logic/syntax/write/display";
import { writeBounded } from "../../logic/syntax/write/writer";
import type { Task } from "../../logic/task";
import { Bindings } from "../../logic/terms/bindings";
import { conjunctionOf } from "../../logic/terms/body";
import { listOf } from "../../logic/terms/list";
import { Compound, predicateOf, Text, Variable, type Term } from "../../logic/terms/term";
import { renameApart, substitute } from "../../logic/terms/variables";
import type { Search } from "../../logic/top-down/search/search";
import { answerText } from "../derivation/answer-groups";
import { baseClauseOf, baseKnowledgeBase, hasBaseClauses } from "./base-clauses";
import { goalIn, liftGoal, lowerGoal } from "./goal-text";
import { calledBy, interpreterOf } from "./interpreter";
import { whyNotInterpreted } from "./lift";
import { CONNECTIVES } from "./lower";
import { Rewriting } from "./rewriting";
import { askingOf, type WrittenInterpreter } from "./written-interpreter";

/** A knowledge base's base level: its base-level clauses if it has any, and otherwise its own clauses. */
export function* baseLevelOf(knowledgeBase: KnowledgeBase): Task<KnowledgeBase> {
  if (hasBaseClauses(knowledgeBase)) return yield* baseKnowledgeBase(knowledgeBase);
  const { predicates } = yield* interpreterOf(knowledgeBase);
  return {
    ...knowledgeBase,
    clauses: knowledgeBase.clauses.filter(({ head }) => !predicates.has(predicateOf(head))),
    predicates: new Map([...knowledgeBase.predicates].filter(([predicate]) => !predicates.has(predicate))),
  };
}

/** An interpreter over `⇐` and `&`, with the clauses of a base level as its facts. */
export function* underInterpreter(base: KnowledgeBase, { text }: WrittenInterpreter): Task<KnowledgeBase> {
  const own = yield* readKnowledgeBase(text);
  const facts: Clause[] = [];
  for (const clause of base.clauses) {
    if (facts.length % 500 === 0) yield;
    const head = new Compound("<=", [clause.head, withAmpersands(conjunctionOf(clause.body))]);
    facts.push({ ...clause, id: own.clauses.length + facts.length, head, body: [], bodySpans: [] });
  }
  const predicates = new Map([...own.predicates, ["<=/2", facts]]);
  return {
    ...own,
    operators: base.operators,
    notation: base.notation,
    clauses: own.clauses.concat(facts),
    predicates,
  };
}

/** A body with `&` for each comma that stands between goals. */
function withAmpersands(body: Term): Term {
  const top: Term[] = [body];
  const pending: [Term[], number][] = [[top, 0]];
  for (const [terms, position] of pending) {
    const term = terms[position]!;
    if (!(term instanceof Compound)) continue;
    const positions = wholeGoalPositions(predicateOf(term));
    if (positions.length === 0) continue;
    const args = [...term.args];
    terms[position] = new Compound(term.name === "," ? "&" : term.name, args, term.closed);
    for (const inner of positions) pending.push([args, inner]);
  }
  return top[0]!;
}

/** What a query asks of the base level, and how each interpreter is asked for that. */
export interface BaseQuestion {
  readonly goal: string;
  /** The names of the goal's variables. */
  readonly variables: readonly string[];
  /** The query for the knowledge base's own interpreter, if it has one. */
  readonly own: string | undefined;
  readonly askedOf: (interpreter: WrittenInterpreter, bound: number) => string;
  /** Why no interpreter can be asked. */
  readonly obstacle: string | undefined;
}

/** The base-level question in a query of either level. Undefined if the query does not read. */
export function* questionIn(
  query: string,
  knowledgeBase: KnowledgeBase,
  base: KnowledgeBase,
): Task<BaseQuestion | undefined> {
  const { operators, predicates } = knowledgeBase;
  const interpreter = yield* interpreterOf(knowledgeBase);
  const asked = goalIn(query, knowledgeBase);
  if (!asked) return undefined;
  const lowering = new Rewriting(asked.text, operators);
  const isLifted = lowerGoal(lowering, asked.node, CONNECTIVES.ascii.and, knowledgeBase, interpreter);
  const goal = goalIn(lowering.result, knowledgeBase);
  if (!goal) return undefined;
  const lifted = (form: "arrow" | "clause", around: readonly [string, string]) => {
    const rewriting = new Rewriting(goal.text, operators);
    liftGoal(rewriting, goal.node, form, around);
    return rewriting.result;
  };
  const [before, after] = baseLevelHint(goal.node, goal.node, goal.text, predicates).fix?.edits ?? [];
  const form = predicates.get("clause/2")?.some(baseClauseOf) ? "clause" : "arrow";
  // The built-in clause/2 gives bodies as they are written.
  const ownWith = (around: [string, string]) =>
    hasBaseClauses(knowledgeBase) ? lifted(form, around) : around.join(goal.text);
  const isMeta = calledBy([goal.node.term]).some(
    (called) => interpreter.predicates.has(called) && !base.predicates.has(called),
  );
  return {
    goal: goal.text,
    variables: goal.variables,
    own: isLifted ? asked.text : before && after && ownWith([before.insert, after.insert]),
    askedOf: (written, bound) => lifted("arrow", askingOf(written, goal.text, bound)),
    obstacle: isMeta
      ? "The query is for the interpreter, and names no base-level goal. Ask for an atom of the base level."
      : whyNotInterpreted([...base.clauses, { body: [goal.node.term] }]),
  };
}

/** An answer to the base-level goal, and what each interpreter that finds it says besides. */
export interface ComparedAnswer {
  /** The bindings, as `L = l2`, and any inequalities left over. Empty for a plain "yes". */
  readonly label: string;
  /** For each search: the values of the interpreter's own variables, or undefined if it has not found this answer. */
  readonly found: readonly (string | undefined)[];
}

/** Answers longer than this are not compared. */
const COMPARED_LENGTH = 20_000;

/** The distinct answers that some searches have for some variables, each with the searches that have it. */
export function* comparedAnswers(
  searches: readonly (Search | undefined)[],
  variables: readonly string[],
  display: Display,
): Task<ComparedAnswer[]> {
  const rows = new Map<string, { label: string; frozen: Term; found: (string | undefined)[] }>();
  const general: { column: number; values: Term; rest: string }[] = [];
  for (const [column, search] of searches.entries())
    for (const answer of search?.answers ?? []) {
      yield;
      const names = search!.variables;
      const others = names.filter((name) => !variables.includes(name));
      const valuesOf = (wanted: readonly string[]) =>
        wanted.map((name) => answer.values[names.indexOf(name)] ?? new Variable(name, 0));
      const textOf = (wanted: readonly string[]) =>
        answerText({ ...answer, values: valuesOf(wanted) }, wanted, display);
      const { bindings, pending, assumed } = textOf(variables);
      const rest = [...textOf(others).bindings, ...assumed.map((atom) => `assuming ${atom}`)].join(", ");
      const values = listOf(valuesOf(variables));
      let count = 0;
      const canonical = renameApart(listOf([values, ...answer.pending]), () => new Variable("V", 0, ++count));
      const written = writeBounded(canonical, { maxLength: COMPARED_LENGTH });
      const key = written.elided ? String(rows.size) : written.text;
      const label = [bindings.join(", "), pending.join(", ")].filter(Boolean).join(" if ");
      const frozen = substitute(
        (canonical as Compound).args[0]!,
        ({ subscript }) => new Text(`\0${subscript}`),
      );
      const row = rows.get(key) ?? { label, frozen, found: searches.map(() => undefined) };
      rows.set(key, row);
      // Of several derivations, the one with least to add is shown: it has delayed least, or has the shortest proof.
      if (rest.length < (row.found[column]?.length ?? Infinity)) row.found[column] = rest;
      if (count > 0 && pending.length === 0) general.push({ column, values, rest });
    }
  // Whoever proves ok(X) has proved ok(s1) too.
  const bindings = new Bindings();
  for (const { column, values, rest } of general) {
    yield;
    for (const { frozen, found } of rows.values())
      if (found[column] === undefined && bindings.relate(values, frozen) !== "different")
        found[column] = rest;
  }
  return [...rows.values()].map(({ label, found }) => ({ label, found }));
}
