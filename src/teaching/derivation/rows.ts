import { isAtom, nameOf } from "../../logic/terms/term";
import { counted } from "../../logic/counted";
import { baseClauseOf } from "../meta/base-clauses";
import type { Display } from "../../logic/syntax/write/display";
import { assumedAtoms } from "../../logic/top-down/declarations";
import { goalsBroughtIn } from "../../logic/top-down/replay/derivation";
import { whyFails, type Failure } from "../../logic/top-down/replay/failure";
import { goalsOf } from "../../logic/top-down/goal";
import {
  StepFormatter,
  type AnswerClauseText,
  type StepText,
} from "../../logic/top-down/replay/step-formatter";
import { shownStep, type Step } from "../../logic/top-down/replay/node";
import type { SearchTree } from "../../logic/top-down/replay/tree";
import type { Attempt } from "./attempts";
import type { FoundDerivation } from "./finder";

/** A step, with a word or two on what it did. */
export interface RowStep extends StepText {
  readonly how: string;
  /** How many goals took the selected one's place. */
  readonly added: number;
  /** The chosen clause as it is written, and its level if there are two. */
  readonly written: { readonly clause: string; readonly level: "base" | "meta" } | undefined;
}

/** One answer clause of a derivation, with the step that led to it. */
export interface DerivationRow {
  readonly clause: AnswerClauseText;
  readonly step: RowStep | undefined;
  /** The position of the atom that is selected next, if any is. */
  readonly selects: number | undefined;
}

/** How a derivation ends, for a reader. `atom` is the goal that it stops at. */
export type EndText =
  | {
      readonly kind: "answer" | "inconsistent";
      readonly instance: string;
      readonly assumed: readonly string[];
    }
  | { readonly kind: "unfinished" | "halted" }
  | {
      readonly kind: "failure";
      readonly atom: string;
      readonly failure: Failure;
      readonly hasInnerSearch: boolean;
    }
  | { readonly kind: "question"; readonly atom: string; readonly wantsInput: boolean }
  | { readonly kind: "error"; readonly message: string };

/** The row of γᵢ. */
export function rowOf(
  { tree, nodes }: FoundDerivation,
  index: number,
  display: Display,
  maxGoals?: number,
): DerivationRow {
  const formatter = new StepFormatter(tree, display);
  const [node, next] = [nodes[index]!, nodes[index + 1]];
  const selects = next
    ? shownStep(next)!.position
    : node.selected
      ? goalsOf(node.body, node.selected).length
      : undefined;
  const clause = formatter.answerClause(node, maxGoals);
  if (index === 0) return { clause, step: undefined, selects };
  const text = formatter.step(node);
  const added = goalsBroughtIn(node, nodes[index - 1], text.position).length;
  const step = shownStep(node)!;
  const chosen = text.kind === "clause" ? step.clause : undefined;
  const written =
    chosen && ({ clause: display.clause(chosen), level: baseClauseOf(chosen) ? "base" : "meta" } as const);
  return { clause, step: { ...text, how: howOf(text, step), added, written }, selects };
}

const CHANGES = { added: "adds a clause", removed: "removes a clause", set: "sets a variable" };

/** A step in a word or two, as "line 2" or "built-in". */
export function howOf(
  { kind, place, changes = [], changeCount = 0 }: Pick<StepText, "kind" | "place"> & Partial<StepText>,
  { goal, alternative }: Step,
): string {
  const { procedure, atom } = goal.call;
  if (changeCount > 0) return changeCount > 1 ? counted(changeCount, "change") : CHANGES[changes[0]!.kind];
  switch (kind) {
    case "clause":
      return procedure.kind === "clauses" && procedure.inLibrary
        ? "library clause"
        : place
          ? `line ${place.line}`
          : "asserted clause";
    case "connective":
      if (procedure.kind === "or") return alternative === 0 ? "left side" : "right side";
      if (procedure.kind === "rewrite" && isAtom(atom) && nameOf(atom) === "phrase") return "phrase";
      if (procedure.kind === "catch") return alternative === 0 ? "catch" : "caught";
      return procedure.kind !== "if" ? "call" : alternative === 0 ? "if … then" : "else";
    case "library":
      return "library";
    case "inner-search":
      return "inner search";
    case "reply":
      return "you said yes";
    case "assumption":
      return "assumed";
    case "built-in":
    case "cut":
      return kind;
  }
}

/** How a derivation ends. */
export function endOf(tree: SearchTree, { node: last, end }: Attempt, display: Display): EndText {
  switch (end.kind) {
    case "answer":
    case "inconsistent": {
      tree.visit(last);
      const assumed = new Set(assumedAtoms(last.mark.assumed).map((atom) => display.query(atom)));
      return { kind: end.kind, instance: display.query(tree.start.term), assumed: [...assumed].sort() };
    }
    case "unfinished":
    case "halted":
      return { kind: end.kind };
    case "failure": {
      const atom = new StepFormatter(tree, display).atom(last, last.selected!);
      return {
        kind: "failure",
        atom,
        failure: whyFails(tree, last, display),
        hasInnerSearch: last.selected!.call.searchesInside,
      };
    }
    case "question":
      return { kind: "question", atom: display.query(end.atom), wantsInput: end.reads !== undefined };
    case "error":
      return { kind: "error", message: end.diagnostic.message };
  }
}
