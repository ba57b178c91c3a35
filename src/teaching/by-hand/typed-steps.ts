// Checks a step that a student has worked out, and points to the first thing that is wrong with it.
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { displayOf, type Display } from "../../logic/syntax/write/display";
import { variableName } from "../../logic/syntax/write/variable-names";
import type { Task } from "../../logic/task";
import { conjunctsOf } from "../../logic/terms/body";
import {
  atomOf,
  Compound,
  dereference,
  isCompound,
  sameLeaf,
  Variable,
  type Term,
} from "../../logic/terms/term";
import { snapshot, variablesOf } from "../../logic/terms/variables";
import { isWritten } from "../../logic/top-down/replay/derivation";
import { goalsOf } from "../../logic/top-down/goal";
import { renamedClause } from "../../logic/top-down/replay/step-formatter";
import type { Node } from "../../logic/top-down/replay/node";
import type { SearchTree } from "../../logic/top-down/replay/tree";
import { unifyStepwise } from "../../logic/unification/algorithm";
import { sameSymbol } from "../../logic/unification/difference";
import { howToType, readSubstitution } from "../unification/typed-substitution";
import { readTypedTerms } from "../unification/typed-terms";
import { judge } from "../unification/verdict";

/** What is wrong with a typed most general unifier for the step that leads to a node, if anything is. */
export function* faultInUnifier(tree: SearchTree, node: Node, typed: string): Task<string | undefined> {
  const { knowledgeBase, bindings } = tree.resolution;
  const { parent, step } = node;
  if (!parent || !step?.clause) return undefined;
  tree.visit(parent);
  const atom = snapshot(step.goal.atom(bindings));
  const { head } = renamedClause(step.clause, node.mark.renamings);
  const read = readSubstitution(typed, knowledgeBase, variablesOf(new Compound("=", [atom, head])));
  if ("problem" in read) return read.problem;
  const verdict = judge(yield* unifyStepwise(atom, head), read.substitution);
  const show = quoting(displayOf(knowledgeBase));
  if (verdict.kind === "most-general") return undefined;
  if (verdict.kind === "not-a-unifier") {
    const { left, right } = verdict.difference;
    const fault = `That is not a unifier: it leaves ${show(left)} in the atom where the head has ${show(right)}.`;
    const renamed = [right, left].find(
      (term) => term instanceof Variable && variableName(term) !== term.name,
    );
    return renamed instanceof Variable ? `${fault} ${howToType(variableName(renamed))}` : fault;
  }
  const { excess } = verdict;
  const why =
    excess.kind === "merges"
      ? `it makes ${show(excess.variable)} and ${show(excess.other)} the same, although they need not be`
      : excess.kind === "specialises"
        ? `it gives ${show(excess.variable)} the value ${show(excess.term)}, although it could stay a variable`
        : `it binds ${show(excess.variable)}, which is in neither the atom nor the head`;
  return `That is a unifier, but not a most general one: ${why}.`;
}

/** What is wrong with a typed answer clause, if it is not a node's own with its variables renamed. */
export function faultInAnswerClause(tree: SearchTree, node: Node, typed: string): string | undefined {
  const { knowledgeBase, bindings } = tree.resolution;
  const given = readAnswerClause(typed, knowledgeBase);
  if (typeof given === "string") return given;
  tree.visit(node);
  const goals = goalsOf(node.body)
    .filter(isWritten)
    .map((goal) => goal.atom(bindings));
  const expected = [atomOf("yes", tree.start.variables), ...goals];
  const show = quoting(displayOf(knowledgeBase));
  const pairing = new Map<Variable, Variable>();
  for (const [i, atom] of given.entries()) {
    const place = i === 0 ? "The head" : `Atom ${i} of the body`;
    const wanted = expected[i];
    if (wanted === undefined) return `${place}, ${show(atom)}, is one too many.`;
    const wrong = firstMismatch(atom, wanted, pairing);
    if (wrong !== undefined)
      return `${place}, ${show(atom)}, is not right${wrong === atom ? "" : ` at ${show(wrong)}`}.`;
  }
  const missing = expected.length - given.length;
  return missing > 0
    ? `Right so far, but ${missing === 1 ? "an atom is" : `${missing} atoms are`} missing at the end.`
    : undefined;
}

/** The head and the goals of a typed answer clause, or why it is none. */
function readAnswerClause(typed: string, knowledgeBase: KnowledgeBase): Term[] | string {
  const [{ term, problem } = {}] = readTypedTerms(
    [typed.replace(/(?:<-|←|:-)\s*\.?\s*$/, "")],
    knowledgeBase,
  );
  if (term === undefined) return problem ?? "Type the next answer clause.";
  return isCompound(term, "<-", 2) || isCompound(term, ":-", 2)
    ? [term.args[0], ...conjunctsOf(term.args[1]!)]
    : [term];
}

/** The first part of a typed term that does not match the right one, under a one-to-one pairing of their variables. */
function firstMismatch(typed: Term, right: Term, pairing: Map<Variable, Variable>): Term | undefined {
  const pending = [right, typed];
  while (pending.length > 0) {
    const [given, wanted] = [pending.pop()!, dereference(pending.pop()!)];
    if (given instanceof Variable && wanted instanceof Variable) {
      if (!pairing.has(given) && !pairing.has(wanted)) pairing.set(given, wanted).set(wanted, given);
      if (pairing.get(given) !== wanted) return given;
    } else if (given instanceof Compound && wanted instanceof Compound && sameSymbol(given, wanted)) {
      for (let i = given.args.length - 1; i >= 0; i--) pending.push(wanted.args[i]!, given.args[i]!);
    } else if (!sameLeaf(given, wanted)) return given;
  }
  return undefined;
}

function quoting(display: Display): (term: Term) => string {
  return (term) => `\`${display.query(term)}\``;
}
