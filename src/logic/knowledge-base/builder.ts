import type { Span } from "../diagnostic";
import type { Lines } from "../syntax/lines";
import { conjunctNodes, isRule, spanOf, type SyntaxNode } from "../syntax/parse/syntax-node";
import { error, warning, type Problem } from "../syntax/errors/problem";
import { Anonymous } from "../syntax/parse/scope";
import type { ReadProblem, Statement } from "../syntax/parse/statements";
import { conjunctionOf } from "../terms/body";
import { CONS, NIL } from "../terms/list";
import {
  argumentsOf,
  Compound,
  isAtom,
  isCompound,
  nameOf,
  predicateOf,
  Variable,
  type Atom,
} from "../terms/term";
import { substitute } from "../terms/variables";
import { theLibrary } from "../builtins/library-provider";
import { declare, isListOfFiles, type Declared, type Directive } from "./directives";
import { singleSidedClause, withoutModule } from "./clause-forms";
import { checkHead } from "./checks/heads";
import type { Clause, WrittenQuery } from "./knowledge-base";
import { ProblemList } from "./checks/problem-list";
import { Singletons } from "./checks/singletons";
import { GoalChecker } from "./checks/goal-checker";
import { queryText } from "./written-queries";

/** Shared by all facts, of which there may be very many. */
const NONE: readonly never[] = [];

/** The commands of AILog that stand in files and need no action here. */
const IDLE_COMMANDS: ReadonlySet<unknown> = new Set(["create_nogoods"]);

const LIST_AS_BODY =
  "A list is not a body, so this rule is skipped. Join its goals with &, or open this file together with the interpreter that looks up (H <- B).";

const ASKING_FOR_VALUE =
  "Hornbook asks only whether an atom is true, not for a value. Make an atom askable, as in: askable age(P, A).";

/** Sorts statements into the parts of a knowledge base, with the checks that need one statement only. */
export class Builder {
  readonly clauses: Clause[] = [];
  readonly predicates = new Map<string, Clause[]>();
  readonly askables: Clause[] = [];
  readonly assumables: Clause[] = [];
  readonly dynamic = new Set<string>();
  readonly imports = new Set<string>();
  readonly tabled: Declared["tabled"] = new Map();
  hasOwnArrow = false;
  readonly directives: Directive[] = [];
  readonly queries: WrittenQuery[] = [];
  readonly skipped: Span[] = [];
  readonly report = new ProblemList("knowledge-base");
  readonly singletons = new Singletons();
  /** The arrows that its rules use. */
  readonly arrows = new Set<string>();
  /** Which of `askable/n` and `assumable/n` stand as declarations, and `<-/2` if it stands as a rule. */
  readonly declaring = new Set<string>();
  /** The predicates that have a rule written with `:-`. */
  readonly inProlog = new Set<string>();
  readonly uses: GoalChecker;
  /** The clauses of the latest clause's predicate. */
  private siblings: Clause[] = [];

  /**
   * `ordinary` are those of them that the text also calls as predicates, and so needs as facts.
   * `metaLevel` is `inProlog` from an earlier reading of the same text.
   */
  constructor(
    private readonly text: string,
    private readonly lines: Lines,
    private readonly ordinary: ReadonlySet<string>,
    private readonly metaLevel: ReadonlySet<string>,
  ) {
    this.uses = new GoalChecker(text, this.predicates, this.report);
  }

  add(statement: Statement | ReadProblem): void {
    switch (statement.kind) {
      case "problem":
        return this.refuse(statement.problem, statement.span);
      case "clause":
        return this.addAnyClause(statement);
      case "query":
        return this.addQuery(statement);
      case "askable":
      case "assumable":
        return this.declare(statement.kind, conjunctNodes(statement.node), statement.span);
      case "directive":
        return this.addDirective(statement);
    }
  }

  /** Whether the text has a `<-` rule. */
  get hasBookRules(): boolean {
    return this.arrows.has("<-");
  }

  private addAnyClause(statement: Statement): void {
    const { node, variables, span } = statement;
    if (isCompound(node.term, "<-", 2)) return this.addBookRule(statement);
    if (isCompound(node.term, CONS, 2) && variables.length === 0 && isListOfFiles(node.term))
      return this.addDirective(statement);
    const isGrammarRule = isCompound(node.term, "-->", 2);
    if (!isGrammarRule && (this.hasOwnArrow || !isCompound(node.term, "=>", 2)))
      return this.addClause(withoutModule(statement));
    const made = isGrammarRule
      ? theLibrary().translateRule(node, variables)
      : singleSidedClause(node, variables, this.text);
    if ("message" in made) return this.refuse(made, span);
    if (isGrammarRule) this.arrows.add(":-");
    const { length } = this.clauses;
    this.addClause({ ...statement, ...made }, node);
    if (isGrammarRule && this.clauses.length > length)
      Object.assign(this.clauses[length]!, { grammarRule: true });
  }

  /** Takes note of a directive's declarations, and keeps its other goals to be run. */
  private addDirective({ node, variables, span }: Statement): void {
    const runsLast = isCompound(node.term, "initialization", 1) || isCompound(node.term, "initialization", 2);
    const written = runsLast ? node.parts[0]! : node;
    const goals = conjunctNodes(written).filter((goal) => {
      const problems = declare(goal, this.text, this);
      for (const problem of problems ?? []) this.report.add(problem);
      return !problems;
    });
    if (goals.length === 0 || !this.uses.add(goals, undefined, !runsLast)) return;
    const body = goals.map(({ term }) => term);
    const query = {
      term: conjunctionOf(body, ","),
      body,
      bodySpans: goals.map(spanOf),
      variables,
      span: spanOf(written),
    };
    const text = goals.map(({ from, to }) => queryText(this.text.slice(from, to))).join(", ");
    this.directives.push({
      query,
      runsLast,
      offer: { text, span, line: this.lines.lineAt(span.from), inComment: false },
    });
  }

  private refuse(problem: Problem, span: Span | undefined): void {
    this.report.add(problem);
    if (span) this.skipped.push(span);
  }

  /** The book's interpreters in Prolog look rules up with the goal `(H <- B)`, for which each is a fact too. */
  private addBookRule(statement: Statement): void {
    const { node, variables, span } = statement;
    this.declaring.add("<-/2");
    // The book's planners give such rules a list as their body, which only their interpreter can prove.
    const body = node.parts[1]!;
    const isListed = body.term === NIL || isCompound(body.term, CONS, 2);
    if (!this.ordinary.has("<-/2"))
      return isListed
        ? this.refuse(warning("unsupported", body, LIST_AS_BODY), span)
        : this.addClause(statement);
    this.arrows.add("<-");
    // An interpreter's own `member` must not gain the clauses of the base level's.
    const head = node.parts[0]!;
    const isData =
      isListed || checkHead(head, this.text) || this.metaLevel.has(predicateOf(head.term as Atom));
    if (!isData) this.addClause(statement);
    this.store(this.clauseOf(this.clauses.length, node.term as Atom, variables, span));
  }

  private addClause({ node, variables, span }: Statement, written = node): void {
    const hasArrow = isRule(node.term);
    const head = hasArrow ? node.parts[0]! : node;
    const body = hasArrow && node.parts[1]!.term !== "true" ? conjunctNodes(node.parts[1]!) : NONE;
    if (hasArrow && isAtom(node.term)) this.arrows.add(nameOf(node.term));
    const problem = checkHead(head, this.text);
    if (problem) return this.refuse(problem, span);
    const atom = head.term as Atom;
    if (hasArrow && isCompound(node.term, ":-", 2)) this.inProlog.add(predicateOf(atom));
    if (!hasArrow && (IDLE_COMMANDS.has(atom) || this.declareInBrackets(head, span))) return;
    if (body.length > 0 && !this.uses.add(body)) return void this.skipped.push(span);
    if (variables.length > 0)
      for (const mistake of this.singletons.check(written, variables, [head, ...body]))
        this.report.add(mistake);
    const goals = body.length > 0 ? body.map(({ term }) => term) : NONE;
    this.store(
      this.clauseOf(
        this.clauses.length,
        atom,
        variables,
        span,
        goals,
        body.length > 0 ? body.map(spanOf) : NONE,
      ),
    );
  }

  private clauseOf(
    id: number,
    head: Atom,
    variables: Clause["variables"],
    span: Span,
    body: Clause["body"] = NONE,
    bodySpans: Clause["bodySpans"] = NONE,
  ): Clause {
    const line = this.lines.lineAt(span.from);
    return {
      id,
      head,
      body,
      bodySpans,
      variables: variables.length > 0 ? variables.slice() : NONE,
      span,
      line,
    };
  }

  private store(clause: Clause): void {
    this.clauses.push(clause);
    // A predicate's clauses mostly stand together, which saves building and looking up its key.
    const [latest] = this.siblings;
    const isSibling = latest && haveSamePredicate(latest.head, clause.head);
    const siblings = isSibling ? this.siblings : this.predicates.get(predicateOf(clause.head));
    siblings?.push(clause);
    this.siblings = siblings ?? [clause];
    if (!siblings) this.predicates.set(predicateOf(clause.head), this.siblings);
  }

  private addQuery({ node, span }: Statement): void {
    if (isRule(node.term))
      return this.refuse(
        error(
          "syntax",
          node.symbol,
          "A query has no head. Ask only the conditions, or remove the start of the query to make it a rule.",
        ),
        span,
      );
    if (!this.uses.add(conjunctNodes(node), node)) return void this.skipped.push(span);
    const text = queryText(this.text.slice(node.from, node.to));
    this.queries.push({ text, span, line: this.lines.lineAt(span.from), inComment: false });
  }

  /** Takes the fact `askable(a)` as a declaration, unless the text has a use of its own for such facts. */
  private declareInBrackets({ term, parts }: SyntaxNode, span: Span): boolean {
    if (!(term instanceof Compound) || (term.name !== "askable" && term.name !== "assumable")) return false;
    const atoms = parts.flatMap(conjunctNodes);
    if (this.ordinary.has(predicateOf(term)) || !atoms.every((atom) => isAtom(atom.term))) return false;
    this.declaring.add(predicateOf(term));
    this.declare(term.name, atoms, span);
    return true;
  }

  private declare(keyword: "askable" | "assumable", atoms: readonly SyntaxNode[], span: Span): void {
    const valued = keyword === "askable" ? atoms.find(({ term }) => isCompound(term, "=", 2)) : undefined;
    if (valued) return this.refuse(error("unsupported", valued, ASKING_FOR_VALUE), span);
    const problem = atoms.map((atom) => checkHead(atom, this.text)).find(Boolean);
    if (problem)
      return this.refuse(
        { ...problem, message: `Only atoms can be ${keyword}, as in: ${keyword} up(S), sunny.` },
        span,
      );
    const declarations = keyword === "askable" ? this.askables : this.assumables;
    this.declaring.add(`${keyword}/1`);
    for (const { term } of atoms) {
      const { atom, variables } = withOwnVariables(term as Atom);
      declarations.push(this.clauseOf(declarations.length, atom, variables, span));
      // A meta-interpreter that tests askable(G) must find the declarations too.
      if (this.ordinary.has(`${keyword}/1`))
        this.store(this.clauseOf(this.clauses.length, new Compound(keyword, [atom]), variables, span));
    }
  }
}

function haveSamePredicate(one: Atom, other: Atom): boolean {
  return nameOf(one) === nameOf(other) && argumentsOf(one).length === argumentsOf(other).length;
}

/** One atom of a longer declaration, with its variables numbered from 0. */
function withOwnVariables(declared: Atom): { atom: Atom; variables: Variable[] } {
  const copies = new Map<Variable, Variable>();
  const atom = substitute(declared, (variable) => {
    const Kind = variable instanceof Anonymous ? Anonymous : Variable;
    if (!copies.has(variable)) copies.set(variable, new Kind(variable.name, copies.size));
    return copies.get(variable)!;
  });
  return { atom: atom as Atom, variables: [...copies.values()] };
}
