// What a model says about itself, as diagnostics. A term in a message stands in backticks.
import type { Diagnostic, RunError, Span } from "../diagnostic";
import type { KnowledgeBase } from "../knowledge-base/knowledge-base";
import { displayOf } from "../syntax/write/display";
import type { Constants } from "./analysis/constants";
import { GoalError } from "./join/goal";
import type { ModelSettings, RuleSet } from "./rule-set";
import type { Condition, Rule } from "./rule";
import type { AtomTable } from "./storage/atom-table";

/** A diagnostic about the knowledge base. Without a span it is about the whole of it. */
export function modelDiagnostic(
  code: Diagnostic["code"],
  severity: Diagnostic["severity"],
  span: Span | undefined,
  message: string,
): Diagnostic {
  return { code, severity, source: "knowledge-base", span: span ?? { from: 0, to: 0 }, message };
}

/** An error while running: the goal as it stood, and its clause's line. */
export function errorDiagnostic(
  error: RunError,
  rule: Rule | undefined,
  knowledgeBase: KnowledgeBase,
): Diagnostic {
  if (!rule || !(error instanceof GoalError))
    return modelDiagnostic(error.code, "error", rule?.clause.span, error.message);
  const goal = displayOf(knowledgeBase, { maxLength: 120 }).query(error.goal);
  const why =
    error.code === "instantiation" ? " Bottom up, only the body can bind a variable, never the head." : "";
  const message = `\`${goal}\` in line ${rule.clause.line} cannot run. ${error.message}${why}`;
  return modelDiagnostic(error.code, "error", rule.body[error.place]?.span, message);
}

/** Says that the variables of a `¬` or `≠` were tried with each constant, because nothing bound them. */
export function rangeDiagnostic(
  { term, span }: Condition,
  { functionSymbols }: Constants,
  knowledgeBase: KnowledgeBase,
): Diagnostic {
  const goal = displayOf(knowledgeBase, { maxLength: 120 }).query(term);
  const message = `Nothing binds the variables of \`${goal}\`, so they range over the constants.`;
  return functionSymbols
    ? modelDiagnostic(
        "floundered",
        "warning",
        span,
        `${message} Atoms that need a compound term there are missing.`,
      )
    : modelDiagnostic("floundered", "hint", span, message);
}

/** Says why a query with variables can miss atoms of the model, for the first rule with a `\+` that comes too early. */
export function earlyNegationDiagnostics({ knowledgeBase, rules }: RuleSet): Diagnostic[] {
  for (const { clause, body } of rules) {
    const early = body.find(({ waitsFor }) => waitsFor);
    if (!early) continue;
    const { query } = displayOf(knowledgeBase, { maxLength: 120 });
    const { name } = early.waitsFor![0]!;
    const message = `Top down, \`${query(early.term)}\` runs before ${name} has a value, and fails if its goal has any answer. So the query \`${query(clause.head)}\` can miss atoms of this model, though each can be proved by itself. Put the negation after a goal that gives ${name} a value.`;
    return [modelDiagnostic("bottom-up", "hint", early.span, message)];
  }
  return [];
}

/** Says what is done with askables and assumables, and whether an integrity constraint is broken. */
export function declarationDiagnostics(
  { knowledgeBase, rules }: RuleSet,
  settings: ModelSettings,
  table: AtomTable,
): Diagnostic[] {
  const notes: Diagnostic[] = [];
  const [[askable], [assumable]] = [knowledgeBase.askables, knowledgeBase.assumables];
  const contradiction = table.find("false");
  if (contradiction !== undefined) {
    const culprit =
      assumable && settings.assume ? "the assumptions cannot all hold" : "the knowledge base is inconsistent";
    const message = `\`false\` follows, so an integrity constraint is broken: ${culprit}.`;
    notes.push(
      modelDiagnostic("bottom-up", "warning", rules[table.ruleOf(contradiction)]!.clause.span, message),
    );
  }
  if (askable) {
    const message =
      "Bottom up asks no questions. An askable atom is a fact if the reply was yes and false if it was no; otherwise only its clauses can add it.";
    notes.push(modelDiagnostic("bottom-up", "hint", askable.span, message));
  }
  if (assumable) {
    const message = settings.assume
      ? "Every assumable is taken as a fact."
      : "No assumable is assumed: these atoms follow without any assumption.";
    notes.push(modelDiagnostic("bottom-up", "hint", assumable.span, message));
  }
  return notes;
}
