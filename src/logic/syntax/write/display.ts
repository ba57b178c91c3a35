import type { KnowledgeBase } from "../../knowledge-base/knowledge-base";
import { LIMITS } from "../../limits";
import type { Term } from "../../terms/term";
import { ARGUMENT_PRIORITY, TERM_PRIORITY } from "../operators";
import { ELLIPSIS } from "./token-buffer";
import { VariableNames } from "./variable-names";
import { writeBounded, type WriteOptions } from "./writer";

type Language = Pick<KnowledgeBase, "operators" | "notation">;
type DisplayOptions = Pick<WriteOptions, "style" | "maxLength" | "names">;

/** How many times longer than one term a body may be. */
const BODY_LENGTHS = 4;

/** Writes terms, goals and clauses in one knowledge base's notation. */
export interface Display {
  readonly arrow: string;
  /** What stands between two goals, with its spaces. */
  readonly and: string;
  /** Whether anything written so far was elided. */
  readonly elided: boolean;
  /** A term as data. */
  readonly term: (term: Term) => string;
  /** A term as data, in brackets if it would need them as an argument. */
  readonly argument: (term: Term) => string;
  /** One goal of a body, in brackets if it needs them there. */
  readonly goal: (goal: Term) => string;
  /** A goal that stands alone, such as an instance of the query. */
  readonly query: (goal: Term) => string;
  readonly body: (goals: readonly Term[]) => string;
  /** A rule or a fact, without its full stop. */
  readonly clause: (clause: { readonly head: Term; readonly body: readonly Term[] }) => string;
  /** Like a clause, but with an arrow even when no goal is left. */
  readonly answerClause: (head: Term, goals: readonly Term[]) => string;
}

/** The writers for a knowledge base's operators and notation. */
export function displayOf({ operators, notation }: Language, options: DisplayOptions = {}): Display {
  const { style = "display" } = options;
  const maxLength = options.maxLength ?? (style === "display" ? LIMITS.shownLength : LIMITS.writtenLength);
  const isTypeset = style === "display" && notation === "book";
  const arrow = notation === "prolog" ? ":-" : isTypeset ? "←" : "<-";
  const and = notation === "prolog" ? ", " : isTypeset ? " ∧ " : " & ";
  const conjunct = operators.infix.get(notation === "prolog" ? "," : "&")?.left ?? ARGUMENT_PRIORITY;
  let elided = false;

  function write(term: Term, priority: number, goal: boolean, names = options.names): string {
    const settings = { style, operators, notation, maxLength, priority, goal };
    const written = writeBounded(term, names ? { ...settings, names } : settings);
    elided ||= written.elided;
    return written.text;
  }

  function body(goals: readonly Term[], names = options.names ?? new VariableNames()): string {
    let text = "";
    for (const goal of goals) {
      if (text !== "") text += and;
      if (text.length > Math.min(maxLength * BODY_LENGTHS, LIMITS.writtenLength)) {
        elided = true;
        return text + ELLIPSIS;
      }
      text += write(goal, conjunct, true, names);
    }
    return text;
  }

  function answerClause(head: Term, goals: readonly Term[]): string {
    const names = options.names ?? new VariableNames();
    return `${write(head, ARGUMENT_PRIORITY, false, names)} ${arrow} ${body(goals, names)}`.trimEnd();
  }

  return {
    arrow,
    and,
    get elided() {
      return elided;
    },
    term: (term) => write(term, TERM_PRIORITY, false),
    argument: (term) => write(term, ARGUMENT_PRIORITY, false),
    goal: (goal) => write(goal, conjunct, true),
    query: (goal) => write(goal, TERM_PRIORITY, true),
    body: (goals) => body(goals),
    clause: (clause) =>
      clause.body.length > 0
        ? answerClause(clause.head, clause.body)
        : write(clause.head, TERM_PRIORITY, false),
    answerClause,
  };
}
