// `model`, `non-model` and `interpretation`: give an interpretation in which some sentences are true and others false.
import type { KnowledgeBase } from "../../../logic/knowledge-base/knowledge-base";
import { readKnowledgeBase } from "../../../logic/knowledge-base/read";
import { ground } from "../../../logic/semantics/ground-program";
import { keyOf } from "../../../logic/semantics/instances";
import { MAX_INDIVIDUALS } from "../../../logic/semantics/interpretation";
import { atomsIn, nonDatalogIn } from "../../../logic/semantics/non-datalog";
import { vocabularyOf } from "../../../logic/semantics/vocabulary";
import { displayOf } from "../../../logic/syntax/write/display";
import type { Task } from "../../../logic/task";
import { conjunctsOf } from "../../../logic/terms/body";
import { Compound, isAtom, isCompound, predicateOf, type Atom, type Term } from "../../../logic/terms/term";
import { isGround } from "../../../logic/terms/variables";
import type { Block, Question } from "../../sheets/sheet";
import { RIGHT, SheetError, wrong, type Counterexample, type Finding, type Prepare } from "../marker";
import { minimalModelOf } from "../minimal-model";
import { ClassicalValuation, isComparison, leavesOf } from "../truth";
import { readAtoms } from "../typed/atoms";
import { literalOf, readInterpretation, type TypedInterpretation } from "../typed/interpretations";

/** An atom or a clause, and the truth value that it must have. */
interface Condition {
  readonly head: Atom;
  readonly body: readonly Atom[];
  readonly isTrue: boolean;
}

interface Problem {
  readonly question: Question;
  readonly knowledgeBase: KnowledgeBase;
  /** The clauses of the knowledge base, unless the question ignores them. */
  readonly clauses: readonly Condition[];
  readonly conditions: readonly Condition[];
  readonly constants: readonly Term[];
  readonly predicates: ReadonlySet<string>;
}

/** The three kinds differ only in what they ask of the knowledge base: that it is true, false, or either. */
export const interpretation: Prepare = function* (question, knowledgeBase) {
  const conditions = yield* conditionsIn(question.problem, knowledgeBase);
  const given = question.kind === "interpretation" ? [] : knowledgeBase.clauses;
  const leaves = [...given, ...conditions].flatMap(({ head, body }) => leavesOf([head, ...body]));
  // A comparison brings in its constants, as an atom does.
  const atoms = leaves.map((leaf) => (isComparison(leaf) ? new Compound("a comparison", leaf.args) : leaf));
  const obstacle = nonDatalogIn(
    atoms.filter((atom) => atom !== "false"),
    knowledgeBase,
  );
  if (obstacle)
    throw new SheetError(
      question.problem,
      `Interpretations are not marked for function symbols or built-ins, such as \`${obstacle.culprit}\`.`,
    );
  const clauses = given.map(({ head, body }) => ({ head, body: atomsIn(body), isTrue: true }));
  const vocabulary = yield* vocabularyOf(knowledgeBase, atomsIn(atoms));
  const constants = vocabulary.invented ? [] : vocabulary.constants;
  const problem = {
    question,
    knowledgeBase,
    clauses,
    conditions,
    constants,
    predicates: new Set(vocabulary.predicates.map(({ key }) => key)),
  };
  return { mark: (answer) => mark(problem, answer), solve: () => solve(problem) };
};

function* conditionsIn(block: Block, language: KnowledgeBase): Task<Condition[]> {
  return (yield* readAtoms(block.text, language)).map((item) => {
    if (item.problem !== undefined) throw new SheetError(block, item.problem);
    const { atom, isTrue } = literalOf(item.atom);
    const [head, body] =
      isCompound(atom, "<-", 2) || isCompound(atom, ":-", 2)
        ? [atom.args[0], conjunctsOf(atom.args[1]!)]
        : [atom, item.body ?? []];
    if (!isAtom(head))
      throw new SheetError(
        block,
        "List atoms that must be true, and put `~` before those that must be false.",
      );
    return { head, body: atomsIn(body), isTrue };
  });
}

function* mark(problem: Problem, answer: string): Task<Finding> {
  const { question, knowledgeBase, clauses, conditions } = problem;
  const typed = yield* readInterpretation(answer, knowledgeBase, problem.constants);
  if (typeof typed === "string") return wrong(typed);
  const display = displayOf(knowledgeBase);
  const [first] = typed.trueAtoms;
  if (first !== undefined && !typed.trueAtoms.some((atom) => problem.predicates.has(predicateOf(atom))))
    return wrong(
      `\`${display.query(first)}\` is not an atom of this knowledge base. List the atoms that are true.`,
    );
  if (typed.trueAtoms.includes("false")) return wrong("`false` is false in every interpretation.");

  const valuation = new ClassicalValuation(typed.interpretation, display.term);
  const form = typed.hasDomain ? undefined : typed.trueAtoms.map(keyOf).sort().join();
  const fault = (feedback: string): Finding => ({
    ...wrong(feedback, counterexampleOf(problem, typed)),
    ...(form !== undefined && { form }),
  });
  let isModel = true;
  for (const condition of [...conditions, ...clauses]) {
    const truth = yield* valuation.truthOf(condition);
    const shown = `\`${display.clause(condition)}\``;
    yield;
    if (truth.kind === "undecided")
      return wrong(`There are too many individuals to decide ${shown}. Use fewer.`);
    if ((truth.kind === "true") === condition.isTrue) continue;
    const values = truth.kind === "false" ? truth.assignment : undefined;
    const pairs = [...(values ?? [])].map(
      ([variable, individual]) => `\`${display.term(variable)}\` is ${valuation.nameOf(individual)}`,
    );
    const when = pairs.length > 0 ? ` when ${pairs.join(" and ")}` : "";
    if (conditions.includes(condition))
      return fault(
        `${shown} should be ${condition.isTrue}, but is ${truth.kind} in your interpretation${when}.`,
      );
    const why = condition.body.length > 0 ? ": its body is true and its head is false" : "";
    if (question.kind === "model")
      return fault(`This is not a model. The clause ${shown} is false${when}${why}.`);
    isModel = false;
    break;
  }
  return question.kind === "non-model" && isModel
    ? fault("This is a model: every clause is true in it.")
    : RIGHT;
}

function counterexampleOf(
  { knowledgeBase, conditions, predicates }: Problem,
  typed: TypedInterpretation,
): Counterexample | undefined {
  const display = displayOf(knowledgeBase);
  const isTable =
    !typed.hasDomain &&
    knowledgeBase.assumables.length === 0 &&
    [...predicates].every((key) => key.endsWith("/0"));
  if (isTable)
    return { view: "semantics", options: { "semantics.true": typed.trueAtoms.map(display.query) } };
  if (typed.interpretation.domain.length > MAX_INDIVIDUALS) return undefined;
  const sentences = conditions.map(display.clause);
  return {
    view: "semantics",
    options: {
      "semantics.part": "interpretation",
      "semantics.interpretation": typed.interpretation,
      "semantics.sentences": sentences,
    },
  };
}

/** A right answer in which each constant denotes itself, if there is one. */
function* solve(problem: Problem): Task<string | undefined> {
  const { question, knowledgeBase, clauses, conditions } = problem;
  const [display, ascii] = [displayOf(knowledgeBase), displayOf(knowledgeBase, { style: "ascii" })];
  const write = (atoms: readonly Term[]) => `{${[...new Set(atoms.map(display.argument))].join(", ")}}`;
  const wanted = [
    ...conditions.filter(({ isTrue }) => isTrue),
    ...(question.kind === "model" ? clauses : []),
  ];
  // The facts about `constant` bring in the constants that no wanted clause has.
  const text = [
    ...wanted.map(ascii.clause),
    ...problem.constants.map((constant) => `'a constant'(${ascii.argument(constant)})`),
  ];
  const least = yield* minimalModelOf(
    yield* readKnowledgeBase(text.map((clause) => `${clause} .\n`).join("")),
  );
  if (typeof least === "string") return undefined;
  const atoms = least.atoms.filter((atom) => predicateOf(atom) !== "a constant/1");
  // To make a clause false, make its body true.
  const program =
    question.kind === "non-model"
      ? yield* ground({ ...knowledgeBase, askables: [], assumables: [] }, atoms)
      : undefined;
  const bodies =
    program?.kind === "ground"
      ? program.instances.flat().map(({ body }) => body.map((atom) => program.atoms[atom]!))
      : [];
  for (const body of [[], ...bodies.slice(0, 200)]) {
    const answer = write([...atoms, ...body]);
    if ((yield* mark(problem, answer)).share === 1) return answer;
  }
  // With negation there may be a right answer that is not built on the least model.
  const isSure =
    !nonDatalogIn(
      clauses.flatMap(({ body }) => body),
      knowledgeBase,
    ) &&
    (question.kind !== "non-model" || (program?.kind === "ground" && bodies.length <= 200)) &&
    conditions.every(({ head, body }) => body.length === 0 && isGround(head));
  if (isSure)
    throw new SheetError(
      question.problem,
      "No interpretation is as this question asks, so no answer could be right.",
    );
  return undefined;
}
