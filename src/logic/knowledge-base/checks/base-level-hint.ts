import type { Span } from "../../diagnostic";
import type { SyntaxNode } from "../../syntax/parse/syntax-node";
import { excerpt, hint, warning, type Problem } from "../../syntax/errors/problem";
import { spellName } from "../../syntax/write/spelling";
import {
  argumentsOf,
  Compound,
  isAtom,
  isCompound,
  nameOf,
  predicateOf,
  Variable,
  type Term,
} from "../../terms/term";
import type { Clause, KnowledgeBase } from "../knowledge-base";

type Predicates = KnowledgeBase["predicates"];

const BASE_LEVEL = ["<=/2", "clause/2"];
/** The bound that is suggested to an interpreter that counts its depth down. */
const SUGGESTED_BOUND = "10";

/** The predicates that base-level clauses (`H ⇐ B` or `clause(H, B)`) define. */
export function baseLevelPredicates(predicates: Predicates): Set<string> {
  const heads = BASE_LEVEL.flatMap((form) => predicates.get(form) ?? []).map(
    ({ head }) => argumentsOf(head)[0]!,
  );
  return new Set(heads.filter(isAtom).map(predicateOf));
}

/** What to say of a predicate that only base-level clauses define. A query's `goal` is given to the interpreter. */
export function baseLevelHint(
  symbol: Span,
  goal: SyntaxNode | undefined,
  text: string,
  predicates: Predicates,
): Problem {
  const start = `Only base-level clauses define ${excerpt(text, symbol)}, and they are data for a meta-interpreter.`;
  if (!goal)
    return warning("undefined-predicate", symbol, `${start} As a goal of its own it cannot be proved.`);
  const call = interpreterCall(predicates);
  if (!call)
    return hint("undefined-predicate", symbol, `${start} Add one, and ask prove(${excerpt(text, goal)}).`);
  const [open, close] =
    goal.priority >= 1000 ? [`${call.before}(`, `)${call.after}`] : [call.before, call.after];
  const asked = open + excerpt(text, goal) + close;
  const edits = [
    { from: goal.from, to: goal.from, insert: open },
    { from: goal.to, to: goal.to, insert: close },
  ];
  return hint("undefined-predicate", symbol, `${start} Ask ${asked} instead.`, {
    label: `Ask ${asked}`,
    edits,
  });
}

/** What goes around a goal to give it to the predicate that looks base-level clauses up. */
function interpreterCall(predicates: Predicates): { before: string; after: string } | undefined {
  for (const clauses of predicates.values())
    for (const clause of clauses) {
      const lookup = clause.body.find((goal) => isCompound(goal, "<=", 2) || isCompound(goal, "clause", 2));
      if (!(lookup instanceof Compound) || !(lookup.args[0] instanceof Variable)) continue;
      const args = argumentsOf(clause.head);
      const position = args.indexOf(lookup.args[0]);
      if (position < 0) continue;
      const others = args.map((argument, i) => placeholder(argument, i, clause));
      return {
        before: `${spellName(nameOf(clause.head))}(${others
          .slice(0, position)
          .map((other) => `${other}, `)
          .join("")}`,
        after: `${others
          .slice(position + 1)
          .map((other) => `, ${other}`)
          .join("")})`,
      };
    }
  return undefined;
}

/** A number for an argument that the clause compares, and a variable for any other. */
function placeholder(argument: Term, position: number, { body }: Clause): string {
  const isCompared = body.some(
    (goal) => goal instanceof Compound && /^(>|>=|<|=<)$/.test(goal.name) && goal.args.includes(argument),
  );
  return isCompared ? SUGGESTED_BOUND : `Result${position > 1 ? position : ""}`;
}
