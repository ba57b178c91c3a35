import { descriptionIn } from "../../logic/builtins/descriptions";
import type { Clause, KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { Lines } from "../../logic/syntax/lines";
import { statementsOf } from "../../logic/syntax/parse/statements";
import { isRule, type SyntaxNode } from "../../logic/syntax/parse/syntax-node";
import type { Task } from "../../logic/task";
import { argumentsOf, isAtom, predicateOf, type Term } from "../../logic/terms/term";
import { baseKnowledgeBase, hasBaseClauses } from "./base-clauses";
import { BASE_AND, goalIn, liftGoal } from "./goal-text";
import { calledBy, interpreterOf } from "./interpreter";
import { lower, type Translation } from "./lower";
import { Rewriting, styleOf, type Style } from "./rewriting";
import { askingOf, textIn, type WrittenInterpreter } from "./written-interpreter";

/** The bound with which a depth-bounded interpreter is first asked. */
const FIRST_BOUND = 10;
const MOST_NAMED = 5;

const ORDERED: Readonly<Record<string, string>> = { "!/0": "a cut (!)", "->/2": "an if-then-else (->)" };

/** Some goals, and the line on which they stand. A query has none. */
type Body = Pick<Clause, "body"> & { readonly line?: number };

const placeOf = ({ line }: Body) => (line === undefined ? "the query" : `line ${line}`);

/** Why these bodies cannot be given to an interpreter, if they cannot. */
export function whyNotInterpreted(bodies: readonly Body[]): string | undefined {
  for (const written of bodies) {
    const construct = calledBy(written.body)
      .map((called) => ORDERED[called])
      .find(Boolean);
    if (construct)
      return `There is ${construct} in ${placeOf(written)}. It steers the search instead of saying what is true, and these interpreters would not obey it, so the answers would change. Write that part without it.`;
  }
  return undefined;
}

/**
 * Turns a knowledge base and a query into their meta-level representation, under an interpreter. What is already
 * lifted under one of the known interpreters, or under none, moves to this one.
 */
export function* lift(
  given: KnowledgeBase,
  givenQuery: string,
  interpreter: WrittenInterpreter,
  known: readonly WrittenInterpreter[],
): Task<Translation> {
  const refuse = (reason: string) => ({ kind: "refused", reason }) as const;
  const error = given.diagnostics.find(({ severity }) => severity === "error");
  if (error)
    return refuse(
      `There is an error in line ${new Lines(given.text).lineAt(error.span.from)}. Mend it first.`,
    );
  const lowered = hasBaseClauses(given) ? yield* lower(given, givenQuery, known) : undefined;
  const [knowledgeBase, query] =
    lowered?.kind === "moved" ? [yield* readKnowledgeBase(lowered.text), lowered.query] : [given, givenQuery];
  const keepsOwn = lowered?.kind === "moved" && lowered.notes.length > 0;
  if (keepsOwn || (yield* interpreterOf(knowledgeBase)).predicates.size > 0)
    return refuse(
      "This knowledge base has an interpreter of its own. Delete that to put another in its place, or use Compare to run both.",
    );
  if (knowledgeBase.clauses.length === 0) return refuse("There are no clauses for an interpreter to read.");

  const { text, operators, clauses } = knowledgeBase;
  const goal = goalIn(query, knowledgeBase);
  const asked: Body[] = goal ? [{ body: [goal.node.term] }] : [];
  // A refusal names a line of the text as it was given.
  const written = lowered ? [...(yield* baseKnowledgeBase(given)).clauses, ...given.clauses] : clauses;
  const reason = whyNotInterpreted([...written, ...asked]);
  if (reason) return refuse(reason);

  const style = styleOf(given);
  const { form } = interpreter;
  const rewriting = new Rewriting(text, operators);
  const starts = new Set(clauses.map(({ span }) => span.from));
  let count = 0;
  for (const statement of statementsOf(text)) {
    if (++count % 100 === 0) yield;
    if (statement.kind === "problem") continue;
    const { kind, node, span } = statement;
    if (kind === "query")
      liftGoal(rewriting, node, form, askingOf(interpreter, text.slice(span.from, span.to), FIRST_BOUND));
    else if (kind === "clause" && starts.has(span.from)) liftClause(rewriting, node, form, style);
  }
  const asking = new Rewriting(goal?.text ?? query, operators);
  if (goal) liftGoal(asking, goal.node, form, askingOf(interpreter, goal.text, FIRST_BOUND));
  return {
    kind: "moved",
    // The interpreter comes first, out of reach of any operators that the text declares.
    text: `${textIn(style, interpreter)}\n${rewriting.result}`,
    query: asking.result,
    clauses: clauses.length,
    notes: yield* shortcomings(knowledgeBase, [...clauses, ...asked], interpreter),
  };
}

function liftClause(rewriting: Rewriting, clause: SyntaxNode, form: "arrow" | "clause", style: Style): void {
  const arrow = style === "typeset" ? "⇐" : "<=";
  if (!isRule(clause.term))
    return form === "arrow"
      ? rewriting.wrap(clause, "", ` ${arrow} true`)
      : rewriting.wrap(clause, "clause(", ", true)");
  const spelling = form === "arrow" ? { infix: arrow, name: "<=" } : { functor: "clause" };
  rewriting.respell(clause, spelling, (part) => rewriting.priorityOf(part, BASE_AND[form]));
  rewriting.respellConjunctions(clause.parts[1]!, BASE_AND[form]);
}

/** What the knowledge base uses that the interpreter has no clause for. */
function* shortcomings(
  knowledgeBase: KnowledgeBase,
  bodies: readonly Body[],
  { title, text }: WrittenInterpreter,
): Task<string[]> {
  const { askables, assumables } = knowledgeBase;
  const patterns: Term[] = (yield* readKnowledgeBase(text)).clauses.flatMap(({ head }) =>
    argumentsOf(head).slice(0, 1),
  );
  const handled = new Set(["true/0", "fail/0", "&/2", ",/2", ...patterns.filter(isAtom).map(predicateOf)]);
  const lacking = new Set(
    bodies
      .flatMap(({ body }) => calledBy(body))
      .filter((called) => descriptionIn(knowledgeBase, called) && !handled.has(called)),
  );
  const names = [...lacking]
    .map((predicate) => predicate.replace(/\/\d+$/, ""))
    .map((name) => NAMES[name] ?? `“${name}”`);
  const listed = names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? " and more" : "");
  return [
    ...(names.length > 0
      ? [
          `The interpreter “${title}” has no clause for ${listed}. Such goals fail under it until you add one.`,
        ]
      : []),
    ...(askables.length + assumables.length > 0
      ? ["Askables and assumables stay at the meta level, where this interpreter does not look for them."]
      : []),
  ];
}

const NAMES: Readonly<Record<string, string>> = { ";": "disjunction", "~": "negation", "\\+": "negation" };
