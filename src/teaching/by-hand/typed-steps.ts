// Checks a step that a student has worked out, and points to the first thing that is wrong with it.
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { displayOf, type Display } from "../../logic/syntax/write/display";
import { variableName } from "../../logic/syntax/write/variable-names";
import type { Task } from "../../logic/task";
import { conjunctsOf } from "../../logic/terms/body";
import { itemsOf, listOf } from "../../logic/terms/list";
import { atomOf, Compound, isCompound, Variable, type Term } from "../../logic/terms/term";
import { snapshot, variablesOf, withVariablesFrom } from "../../logic/terms/variables";
import { goalsOf } from "../../logic/top-down/goal";
import { isWritten } from "../../logic/top-down/replay/derivation";
import type { Node } from "../../logic/top-down/replay/node";
import { renamedClause } from "../../logic/top-down/replay/step-formatter";
import type { SearchTree } from "../../logic/top-down/replay/tree";
import { unifyStepwise } from "../../logic/unification/algorithm";
import { firstDifference } from "../../logic/unification/difference";
import { howToType, readSubstitution } from "../unification/typed-substitution";
import { readTypedTerms } from "../unification/typed-terms";
import { judge, whyNotMostGeneral } from "../unification/verdict";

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
  return `That is a unifier, but not a most general one: ${whyNotMostGeneral(verdict.excess, show)}.`;
}

/** What is wrong with a typed answer clause, if it is not a node's own with its variables renamed. */
export function faultInAnswerClause(tree: SearchTree, node: Node, typed: string): string | undefined {
  const { knowledgeBase, bindings } = tree.resolution;
  const given = readAnswerClause(typed, knowledgeBase);
  if (/^\s*\{/.test(typed))
    return "That is a substitution. Type the answer clause that it gives, which starts with `yes`.";
  if (typeof given === "string") return given;
  tree.visit(node);
  const goals = goalsOf(node.body)
    .filter(isWritten)
    .map((goal) => goal.atom(bindings));
  const right = listOf([atomOf("yes", tree.start.variables), ...goals]);
  const expected = itemsOf(withVariablesFrom(variablesOf(listOf(given)), right)).items;
  const show = quoting(displayOf(knowledgeBase));
  for (const [i, atom] of given.entries()) {
    const place = i === 0 ? "The head" : `Atom ${i} of the body`;
    const wanted = expected[i];
    if (wanted === undefined) return `${place}, ${show(atom)}, is one too many.`;
    const wrong = firstDifference(atom, wanted)?.left;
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

function quoting(display: Display): (term: Term) => string {
  return (term) => `\`${display.query(term)}\``;
}
