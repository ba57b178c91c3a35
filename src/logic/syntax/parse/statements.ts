import type { Span } from "../../diagnostic";
import { isCompound, type Variable } from "../../terms/term";
import { Cursor } from "../lex/cursor";
import { unclosedComment } from "../errors/token-errors";
import { declareOperators, isOpDirective } from "./op-directive";
import { CONSTRAINT_OPERATORS, OperatorTable } from "../operators";
import { DOUBLE_QUOTES, Parser, type Grammar } from "./parser";
import { compoundNode, conjunctNodes, isRule, SyntaxNode } from "./syntax-node";
import { error, warning, type Problem } from "../errors/problem";
import { missingFullStop, recover, skipSentence } from "../errors/recovery";
import { namesTakenIn, VariableScope } from "./scope";
import { indentAt, KEYWORDS } from "../lex/tokenizer";

/** A sentence of a knowledge base. The syntax node is what follows its keyword; the span runs to its full stop. */
export interface Statement {
  readonly kind: "clause" | "query" | "directive" | "askable" | "assumable";
  readonly node: SyntaxNode;
  readonly variables: readonly Variable[];
  readonly span: Span;
}

/** A problem met in reading, and the text that was skipped for it, if any was. */
export interface ReadProblem {
  readonly kind: "problem";
  readonly problem: Problem;
  readonly span: Span | undefined;
}

const KINDS: ReadonlyMap<string, Statement["kind"]> = new Map([
  ["?", "query"],
  ["?-", "query"],
  ["ask", "query"],
  [":-", "directive"],
  ["tell", "clause"],
  ["askable", "askable"],
  ["assumable", "assumable"],
]);

/** AILog's commands for its own console, and for probabilities. */
const COMMANDS = new Set([
  "load",
  "prload",
  "clear",
  "bound",
  "runtime",
  "whynot",
  "how",
  "listing",
  "prolog",
  "cd",
]);
const PROBABILITIES = new Set(["prob", "observe", "unobserve", "predict"]);

const DECLARATIONS = new Set([
  "initialization",
  "table",
  "multifile",
  "meta_predicate",
  "module_transparent",
  "thread_local",
  "public",
]);

const PROMPT = /(?:ailog|cilog):[ \t]*(?=\p{Ll})/uy;

/** The statements of a text, in order. */
export function statementsOf(text: string): Generator<Statement | ReadProblem> {
  return new StatementReader(text, "\\=").statements();
}

/** Reads a text statement by statement, obeying `op` directives as it goes. */
export class StatementReader {
  readonly operators = new OperatorTable();
  readonly cursor: Cursor;
  readonly parser: Parser;
  /** Directives change its operators, and what double quotes mean. */
  readonly grammar: { -readonly [Key in keyof Grammar]: Grammar[Key] };
  private readonly isTaken: (name: string) => boolean;

  constructor(text: string, inequality: Grammar["inequality"]) {
    this.cursor = new Cursor(text);
    // Some Prologs have these without an import. Their clauses must load, to be refused when they are called.
    if (/\w ?#\\?= ?\w/.test(text)) this.operators.defineAll(CONSTRAINT_OPERATORS);
    this.grammar = { operators: this.operators, inequality };
    this.parser = new Parser(this.cursor, this.grammar);
    this.isTaken = namesTakenIn(text);
  }

  *statements(): Generator<Statement | ReadProblem> {
    const { cursor } = this;
    cursor.advance();
    while (cursor.kind !== "eof") {
      const statement = this.statement();
      yield statement;
      if (statement.kind === "directive") yield* this.obey(statement.node);
      if (statement.kind !== "problem" && statement.span.to === statement.node.to)
        yield remark({ ...missingFullStop(cursor), severity: "hint" });
    }
    const unclosed = unclosedComment(cursor);
    if (unclosed) yield remark(unclosed);
  }

  private *obey(directive: SyntaxNode): Generator<ReadProblem> {
    for (const goal of conjunctNodes(directive)) {
      yield* declareOperators(goal, this.operators).map(remark);
      const [flag, value] = isCompound(goal.term, "set_prolog_flag", 2) ? goal.term.args : [];
      if (flag === "double_quotes") this.grammar.doubleQuotes = DOUBLE_QUOTES.find((form) => form === value);
    }
  }

  private statement(mayHaveKeyword = true): Statement | ReadProblem {
    const { cursor, operators } = this;
    if (mayHaveKeyword) this.passPrompt();
    const start = cursor.from;
    const keyword = mayHaveKeyword ? this.keyword() : undefined;
    const kind = (keyword && KINDS.get(keyword)) || "clause";
    const declaration = kind === "directive" ? this.declaration() : undefined;
    const command = declaration ? undefined : this.command(kind === "directive");
    if (command) {
      skipSentence(cursor, start);
      return this.skipped(command, start);
    }
    const from = cursor.from;
    const scope = new VariableScope(this.isTaken);
    const isBracketed = keyword !== undefined && KEYWORDS.has(keyword) && cursor.at("(");
    const parsed = this.parser.parse(scope);
    let node = parsed instanceof SyntaxNode && this.atFullStop() ? parsed : undefined;
    if (node && declaration)
      node = compoundNode(declaration.name, [node], declaration.span.from, node.to, declaration.span);
    if (isBracketed && (!node || (isRule(node.term) && !node.bracketed))) {
      // In `ask (X) :- read(X).` the space was a mistake, and ask is a predicate.
      cursor.moveTo(start);
      return this.statement(false);
    }
    if (!node) {
      const failure =
        parsed instanceof SyntaxNode ? ({ reason: "unexpected", frames: [], last: parsed } as const) : parsed;
      return this.skipped(
        recover(failure, { cursor, operators, from, isQuery: kind === "query" }, start),
        start,
      );
    }
    const span = { from: start, to: cursor.kind === "eof" ? node.to : cursor.to };
    if (cursor.kind !== "eof") cursor.advance();
    return {
      kind: kind === "query" && isDeclaration(node) ? "directive" : kind,
      node,
      variables: scope.variables,
      span,
    };
  }

  /** A full stop needs no space after it when a clause follows, as in `up(s1).up(s2).` */
  private atFullStop(): boolean {
    const { cursor } = this;
    if (cursor.kind !== "symbol" || cursor.value !== ".") return cursor.atEnd;
    return cursor.text[cursor.from - 1] === ")" && /\p{L}/u.test(cursor.text.charAt(cursor.to));
  }

  /** Passes a console's prompt, which comes along when a line is pasted from a transcript. */
  private passPrompt(): void {
    const { cursor } = this;
    if (cursor.value !== "ailog" && cursor.value !== "cilog") return;
    PROMPT.lastIndex = cursor.from;
    if (PROMPT.test(cursor.text)) cursor.moveTo(PROMPT.lastIndex);
  }

  /** Passes the keyword or symbol that says what kind of statement follows, if there is one. */
  private keyword(): string | undefined {
    const { cursor } = this;
    const { kind, value, from } = cursor;
    if (!KINDS.has(value) || (kind !== "symbol" && (kind !== "name" || cursor.opensArguments)))
      return undefined;
    cursor.advance();
    if (kind === "symbol" || this.atOperand()) return value;
    cursor.moveTo(from);
    return undefined;
  }

  /** Passes a word that Prolog writes without brackets in a directive, and that is an ordinary name elsewhere. */
  private declaration(): { name: string; span: Span } | undefined {
    const { cursor } = this;
    const { kind, value: name, span } = cursor;
    if (kind !== "name" || cursor.opensArguments || !DECLARATIONS.has(name)) return undefined;
    cursor.advance();
    if (this.atOperand()) return { name, span };
    cursor.moveTo(span.from);
    return undefined;
  }

  /** Whether a term starts at the cursor, rather than an operator that continues one. */
  private atOperand(): boolean {
    const { cursor, operators } = this;
    if (!cursor.atName || cursor.opensArguments) return cursor.atTerm;
    return !operators.infix.has(cursor.value) && !operators.postfix.has(cursor.value);
  }

  /** The problem of a command that starts with a word of its own, as `prob a : 0.3` and `:- mode p(+)` do. */
  private command(isDirective: boolean): Problem | undefined {
    const { cursor } = this;
    const { kind, value, from, to } = cursor;
    if (kind !== "name" || cursor.opensArguments || this.operators.prefix.has(value)) return undefined;
    if (!isDirective && !COMMANDS.has(value) && !PROBABILITIES.has(value)) return undefined;
    cursor.advance();
    if (!this.atOperand() || cursor.at("(") || indentAt(cursor.text, cursor.from) === 0) {
      cursor.moveTo(from);
      return undefined;
    }
    if (PROBABILITIES.has(value))
      return error(
        "unsupported",
        { from, to },
        `Hornbook has no probabilities, so this ${value} is skipped.`,
      );
    return warning(
      "unsupported",
      { from, to },
      `Hornbook has no ${value} ${isDirective ? "directive" : "command"}, so this is skipped.`,
    );
  }

  private skipped(problem: Problem, from: number): ReadProblem {
    return {
      kind: "problem",
      problem,
      span: { from, to: Math.max(this.cursor.previousTo, problem.span.to) },
    };
  }
}

/** Older texts write `?-` before a declaration too. */
function isDeclaration(node: SyntaxNode): boolean {
  return isOpDirective(node) || ["dynamic", "use_module"].some((name) => isCompound(node.term, name, 1));
}

function remark(problem: Problem): ReadProblem {
  return { kind: "problem", problem, span: undefined };
}
