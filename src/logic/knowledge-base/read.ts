import { indicatorOf } from "../builtins/errors";
import { theLibrary } from "../builtins/library-provider";
import { insertion } from "../syntax/edits";
import { writeTerm } from "../syntax/write/writer";
import { refuseLength } from "../syntax/decode";
import { error, warning, type Problem } from "../syntax/errors/problem";
import { Lines } from "../syntax/lines";
import type { Grammar } from "../syntax/parse/parser";
import { StatementReader, type Statement } from "../syntax/parse/statements";
import type { Task } from "../task";
import { argumentsOf, isAtom, nameOf } from "../terms/term";
import { Builder } from "./builder";
import { clingoCommands, namingEncoding } from "./checks/foreign-text";
import { checkStrayClause } from "./checks/stray-clauses";
import { KnownPredicates } from "./checks/known-predicates";
import type { KnowledgeBase } from "./knowledge-base";
import { queriesInComments } from "./written-queries";

/** How many characters are read between two pauses. */
const SLICE = 10_000;

/** Reads and checks a text. Whatever the text is, the result is a knowledge base, perhaps with diagnostics. */
export function* readKnowledgeBase(text: string): Task<KnowledgeBase> {
  const refusal = refuseLength(text);
  const source = refusal ? "" : text;
  const lines = new Lines(source);
  let { reader, builder } = yield* readStatements(source, lines, "\\=", new Set(), new Set());

  // What `≠`, `askable(a)` and `<-` mean depends on the whole text. Where that matters, it is read again.
  const notation = builder.arrows.has(":-") && !builder.arrows.has("<-") ? "prolog" : "book";
  const inequality = notation === "prolog" ? "dif" : "\\=";
  const { declaring, uses } = builder;
  const ordinary = new Set([...uses.calledKeywords].filter((predicate) => declaring.has(predicate)));
  if (ordinary.size > 0 || (inequality === "dif" && reader.parser.sawInequality))
    ({ reader, builder } = yield* readStatements(source, lines, inequality, ordinary, builder.inProlog));

  const { clauses, predicates, askables, assumables, dynamic, imports, hasBookRules, skipped, report } =
    builder;
  const { operators, cursor } = reader;
  const { doubleQuotes } = reader.grammar;
  for (const problem of addDynamicPredicates(builder)) report.add(problem);
  const vocabulary = new KnownPredicates(builder);
  builder.uses.check(vocabulary, excusedNames(builder, source));
  for (const problem of builder.singletons.capitalisedConstants(predicates)) report.add(problem);
  if (refusal) report.add(error("limit", { from: 0, to: 0 }, refusal.message));
  const commented = yield* queriesInComments(cursor, reader.grammar, vocabulary, lines);
  const queries = builder.queries.concat(commented).sort((one, other) => one.span.from - other.span.from);
  for (const problem of clingoCommands(source, cursor.comments)) report.add(problem);
  const diagnostics = namingEncoding(report.diagnostics(), source, cursor.comments, lines);
  const knowledgeBase: KnowledgeBase = {
    text,
    notation,
    hasBookRules,
    doubleQuotes,
    tabled: builder.tabled,
    globals: new Map(),
    imports,
    operators,
    clauses,
    predicates,
    askables,
    assumables,
    dynamic,
    queries,
    skipped,
    diagnostics,
  };
  const { directives } = builder;
  return directives.length > 0 ? yield* theLibrary().runDirectives(knowledgeBase, directives) : knowledgeBase;
}

/** A predicate that is asserted and has no clauses is dynamic. One that has clauses must be declared so. */
function* addDynamicPredicates({ uses, predicates, dynamic }: Builder): Generator<Problem> {
  for (const predicate of uses.declared) dynamic.add(predicate);
  for (const [predicate, goal] of uses.changed) {
    const first = predicates.get(predicate)?.[0];
    if (!first) dynamic.add(predicate);
    if (
      !first ||
      dynamic.has(predicate) ||
      ["assert", "assertz", "retract"].some((name) => predicates.has(`${name}/1`))
    )
      continue;
    const declaration = `:- dynamic ${writeTerm(indicatorOf(predicate))}.`;
    const fix = insertion(first.span.from, `${declaration}\n`, "Declare it dynamic");
    yield warning(
      "permission",
      goal,
      `${predicate} has clauses in the text, so it can be changed only after the line ${declaration}`,
      fix,
    );
  }
}

function* readStatements(
  text: string,
  lines: Lines,
  inequality: Grammar["inequality"],
  ordinary: ReadonlySet<string>,
  metaLevel: ReadonlySet<string>,
): Task<{ reader: StatementReader; builder: Builder }> {
  const reader = new StatementReader(text, inequality);
  const builder = new Builder(text, lines, ordinary, metaLevel);
  let pause = SLICE;
  let previous: Statement | undefined;
  for (const statement of reader.statements()) {
    const problem = statement.kind === "problem" ? undefined : checkStrayClause(statement, previous, text);
    const isSkipped = problem?.severity === "error";
    if (problem) builder.add({ kind: "problem", problem, span: isSkipped ? statement.span : undefined });
    if (!isSkipped) builder.add(statement);
    previous = statement.kind === "problem" ? undefined : statement;
    if (reader.cursor.from < pause) continue;
    pause = reader.cursor.from + SLICE;
    yield;
  }
  return { reader, builder };
}

/** The names whose lack of clauses is no slip: their clause has an error of its own, or an interpreter asks for them. */
function excusedNames({ skipped, predicates }: Builder, text: string): Set<string> {
  const broken = skipped.flatMap(({ from, to }) => /^\p{Ll}[\p{L}\p{N}_]*/u.exec(text.slice(from, to)) ?? []);
  const asked = (predicates.get("askable/1") ?? []).flatMap(({ head }) => argumentsOf(head).filter(isAtom));
  return new Set([...broken, ...asked.map(nameOf)]);
}
