import type { Diagnostic } from "../diagnostic";
import { Cursor } from "../syntax/lex/cursor";
import { refuseLength } from "../syntax/decode";
import { replacement } from "../syntax/edits";
import { unclosedComment } from "../syntax/errors/token-errors";
import { explainParseFailure } from "../syntax/errors/parse-errors";
import { joinFiles } from "../syntax/join-files";
import { STANDARD_OPERATORS } from "../syntax/operators";
import { Parser, type Grammar } from "../syntax/parse/parser";
import { conjunctNodes, isRule, SyntaxNode, spanOf } from "../syntax/parse/syntax-node";
import { error, type Problem } from "../syntax/errors/problem";
import { namesTakenIn, VariableScope } from "../syntax/parse/scope";
import { capitalised } from "../syntax/errors/common-mistakes";
import { KEYWORDS } from "../syntax/lex/tokenizer";
import { Variable, type Term } from "../terms/term";
import type { KnowledgeBase, Query } from "./knowledge-base";
import { ProblemList } from "./checks/problem-list";
import { GoalChecker } from "./checks/goal-checker";
import { KnownPredicates } from "./checks/known-predicates";

type Language = Pick<KnowledgeBase, "operators" | "notation"> & Pick<Grammar, "doubleQuotes">;

const BOOK: Language = { operators: STANDARD_OPERATORS, notation: "book" };

/**
 * Reads a query, with or without its `?` and full stop. There is none if the text is blank or has an error.
 * The fix of a `rule-as-query` edits the knowledge base; any other edits the query.
 */
export function readQuery(
  text: string,
  knowledgeBase: KnowledgeBase,
): { query: Query | undefined; diagnostics: Diagnostic[] } {
  const report = new ProblemList("query");
  const query = checkedQuery(text, knowledgeBase, report);
  return { query, diagnostics: report.diagnostics() };
}

/** Reads typed terms that share their variables by name. A blank or unreadable text gives no term. */
export function readTerms(
  texts: readonly string[],
  language: Language = BOOK,
): { terms: (Term | undefined)[]; variables: Variable[]; diagnostics: Diagnostic[][] } {
  const scope = new VariableScope(namesTakenIn(texts.join(" ")), Variable);
  const reports = texts.map(() => new ProblemList("query"));
  const terms = texts.map((text, i) => readNode(cursorOn(text), language, scope, reports[i]!)?.term);
  return { terms, variables: scope.variables, diagnostics: reports.map((report) => report.diagnostics()) };
}

function checkedQuery(text: string, knowledgeBase: KnowledgeBase, report: ProblemList): Query | undefined {
  const cursor = cursorOn(text);
  const keyword = skipPrompt(cursor);
  const scope = new VariableScope(namesTakenIn(text), Variable);
  const node = readNode(cursor, knowledgeBase, scope, report);
  if (!node) return undefined;
  const isLookup = node.bracketed && knowledgeBase.predicates.has("<-/2");
  if ((isRule(node.term) && !isLookup) || keyword)
    return refuse(report, ruleAsQuery(node, keyword, text, knowledgeBase));
  if (node.term instanceof Variable) {
    const { fix } = capitalised(node.symbol, node.term.name, false);
    return refuse(
      report,
      error("syntax", node, "A query starts with a predicate, in lower case. This is a variable.", fix),
    );
  }
  const body = conjunctNodes(node);
  const uses = new GoalChecker(text, knowledgeBase.predicates, report);
  if (!uses.add(body, node)) return undefined;
  const dynamic = new Set([...knowledgeBase.dynamic, ...uses.declared, ...uses.changed.keys()]);
  uses.check(new KnownPredicates({ ...knowledgeBase, dynamic }));
  const { variables } = scope;
  return {
    term: node.term,
    body: body.map(({ term }) => term),
    bodySpans: body.map(spanOf),
    variables,
    span: spanOf(node),
  };
}

function refuse(report: ProblemList, problem: Problem): undefined {
  report.add(problem);
  return undefined;
}

function cursorOn(text: string): Cursor {
  const cursor = new Cursor(text, { inComment: false, inClause: true });
  cursor.advance();
  return cursor;
}

/** Passes `?`, `?-` and `ask`. It also passes a keyword that belongs in a knowledge base, and returns that. */
function skipPrompt(cursor: Cursor): string | undefined {
  while (cursor.kind === "symbol" && /^(\?-?|:-)$/.test(cursor.value)) cursor.advance();
  const { kind, value, from } = cursor;
  if (kind !== "name" || !KEYWORDS.has(value) || cursor.opensArguments) return undefined;
  cursor.advance();
  const isOperand = cursor.kind === "symbol" ? /^(~|\\\+)$/.test(cursor.value) : cursor.atTerm;
  if (!isOperand) cursor.moveTo(from);
  return isOperand && value !== "ask" ? value : undefined;
}

function readNode(
  cursor: Cursor,
  { operators, notation, doubleQuotes }: Language,
  scope: VariableScope,
  report: ProblemList,
): SyntaxNode | undefined {
  const refusal = refuseLength(cursor.text);
  if (refusal) return refuse(report, error("limit", { from: 0, to: 0 }, refusal.message));
  const { from } = cursor;
  const parser = new Parser(cursor, {
    operators,
    doubleQuotes,
    inequality: notation === "prolog" ? "dif" : "\\=",
  });
  const parsed = cursor.kind === "eof" ? undefined : parser.parse(scope);
  let problem: Problem | undefined;
  if (parsed instanceof SyntaxNode && (cursor.atEnd || (cursor.kind === "symbol" && cursor.value === "?"))) {
    const stop = cursor.span;
    while (cursor.advance() === "stop");
    if (cursor.kind !== "eof")
      problem = error(
        "syntax",
        stop,
        "Nothing may follow the full stop. To ask two things at once, join them with &.",
        replacement(stop, " &", "Change to &"),
      );
  } else if (parsed) {
    const failure =
      parsed instanceof SyntaxNode ? ({ reason: "unexpected", frames: [], last: parsed } as const) : parsed;
    problem = explainParseFailure(failure, { cursor, operators, from, isQuery: true });
  }
  problem = unclosedComment(cursor) ?? problem;
  if (problem) report.add(problem);
  return parsed instanceof SyntaxNode && !problem ? parsed : undefined;
}

function ruleAsQuery(
  node: SyntaxNode,
  keyword: string | undefined,
  text: string,
  knowledgeBase: KnowledgeBase,
): Problem {
  const clause = `${keyword && keyword !== "tell" ? `${keyword} ` : ""}${text.slice(node.from, node.to)}.\n`;
  const known = knowledgeBase.text;
  const joined = joinFiles([known, clause]).text;
  let same = 0;
  while (same < known.length && known[same] === joined[same]) same++;
  const fix = replacement(
    { from: same, to: known.length },
    joined.slice(same),
    "Add it to the knowledge base",
  );
  return error(
    "rule-as-query",
    node,
    "This is a clause, which belongs in the knowledge base. A query has only the atoms to prove.",
    fix,
  );
}
