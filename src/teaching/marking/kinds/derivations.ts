// `derivation` and `failing-derivation`: answer clauses, each one resolution step from the one above.
import type { KnowledgeBase, Query } from "../../../logic/knowledge-base/knowledge-base";
import { readQuery } from "../../../logic/knowledge-base/query";
import { keyOf } from "../../../logic/semantics/instances";
import { displayOf } from "../../../logic/syntax/write/display";
import type { Task } from "../../../logic/task";
import { argumentsOf, atomOf, Variable } from "../../../logic/terms/term";
import { Program } from "../../../logic/top-down/program";
import { choicesOf, type Node } from "../../../logic/top-down/replay/node";
import { Search } from "../../../logic/top-down/search/search";
import { DEFAULT_SETTINGS } from "../../../logic/top-down/settings";
import type { Block } from "../../sheets/sheet";
import { RIGHT, SheetError, wrong, type Finding, type Marker, type Prepare } from "../marker";
import { firstQueryOf } from "../problem";
import { Derivations } from "../steps";
import { isSameAnswerClause, linesOf, readAnswerClause, type AnswerClause } from "../typed/answer-clauses";
import { quoted } from "../typed/atoms";
import { askedVariables } from "../typed/query-answers";

const MAX_LINES = 500;

interface Problem {
  readonly block: Block;
  readonly knowledgeBase: KnowledgeBase;
  readonly query: Query;
  readonly queryText: string;
  /** Answer clauses that the derivation must have. */
  readonly through: readonly AnswerClause[];
  readonly mustFail: boolean;
}

export const derivation: Prepare = ({ problem }, knowledgeBase) => prepare(problem, knowledgeBase, false);
export const failingDerivation: Prepare = ({ problem }, knowledgeBase) =>
  prepare(problem, knowledgeBase, true);

function* prepare(block: Block, knowledgeBase: KnowledgeBase, mustFail: boolean): Task<Marker> {
  const { query, text: queryText, rest } = firstQueryOf(block, knowledgeBase, true);
  const through = rest.map(({ text, line }) => {
    const clause = readAnswerClause(text.replace(/\.$/, ""), knowledgeBase);
    if (typeof clause !== "string") return clause;
    throw new SheetError(
      block,
      `After the query come only answer clauses that the derivation must have. ${clause}`,
      line,
    );
  });
  const problem = { block, knowledgeBase, query, queryText, through, mustFail };
  yield;
  return {
    mark: (answer) => mark(problem, answer),
    solve: () => (mustFail ? findFailure(problem) : findProof(problem)),
  };
}

function* mark(problem: Problem, answer: string): Task<Finding> {
  const { knowledgeBase, query, queryText } = problem;
  const derivations = new Derivations(knowledgeBase, query);
  const display = displayOf(knowledgeBase);
  const show = ({ head, body }: AnswerClause) => `\`${display.answerClause(head, body)}\``;
  const nodes = [derivations.tree.root];
  const fault = (feedback: string) => {
    const position = { "derivation.byHand": true, "derivation.of": { choices: choicesOf(nodes.at(-1)!) } };
    return wrong(feedback, { query: queryText, view: "derivation", position });
  };

  const lines = linesOf(answer);
  if (lines.length > MAX_LINES)
    return wrong(`This has more than ${MAX_LINES} answer clauses, which is too many to mark.`);
  const start = derivations.clauseAt(nodes[0]!);
  const asked = lines[0]?.text.startsWith("?") ? readQuery(lines[0].text, knowledgeBase).query : undefined;
  // The query itself may stand above γ₀, or in its place.
  let hasBegun =
    asked !== undefined &&
    isSameAnswerClause(start, { head: atomOf("yes", askedVariables(asked)), body: asked.body });
  let inOrder = (clause: AnswerClause) => clause;
  for (const [at, { text, line }] of lines.slice(Number(hasBegun)).entries()) {
    const read = readAnswerClause(text, knowledgeBase);
    if (typeof read === "string")
      return wrong(`On line ${line}, ${quoted(text)} is not an answer clause. ${read}`);
    if (at === 0) inOrder = argumentOrderOf(read, query);
    const [typed, node] = [inOrder(read), nodes.at(-1)!];
    if (at === 0 && isSameAnswerClause(start, typed)) hasBegun = true;
    else if (!hasBegun)
      return fault(
        `A derivation of \`${queryText}\` begins with the answer clause of that query, and not with ${show(read)}.`,
      );
    else {
      const next = yield* derivations.findStep(node, (child) =>
        isSameAnswerClause(derivations.clauseAt(child), typed),
      );
      if (!next)
        return fault(
          `The answer clause on line ${line}, ${show(read)}, does not come from the one above by one resolution step.${yield* adviceOn(derivations, node, typed)}`,
        );
      nodes.push(next);
    }
  }
  if (!hasBegun) return wrong("Write the answer clauses one on each line, starting with that of the query.");

  const last = nodes.at(-1)!;
  const [isAnswer, isDeadEnd] = [derivations.isAnswer(last), yield* derivations.isDeadEnd(last)];
  const end = show(derivations.clauseAt(last));
  if (problem.mustFail && isAnswer)
    return fault(`Each step is right, but this derivation succeeds: ${end} is an answer.`);
  if (problem.mustFail && !isDeadEnd)
    return fault(`Each step is right, but ${end} has not failed: each of its atoms can still be resolved.`);
  if (!problem.mustFail && isDeadEnd)
    return fault(`Each step is right, but ${end} is a dead end. Go back, and choose another clause.`);
  if (!problem.mustFail && !isAnswer)
    return fault(`Each step is right as far as ${end}. Go on until the body is empty.`);
  const missed = problem.through.find(
    (wanted) => !nodes.some((node) => isSameAnswerClause(derivations.clauseAt(node), wanted)),
  );
  return missed
    ? fault(`Each step is right, but ${show(missed)} is not one of the answer clauses. Try another way.`)
    : RIGHT;
}

/** A student may list the query's variables in `yes(…)` in any order. This puts every later head in the query's order. */
function argumentOrderOf(first: AnswerClause, query: Query): (clause: AnswerClause) => AnswerClause {
  const typed = argumentsOf(first.head).map((term) => (term instanceof Variable ? term.name : ""));
  const order = askedVariables(query).map(({ name }) => typed.indexOf(name));
  const isSameBody = first.body.every((atom, at) => keyOf(atom) === keyOf(query.body[at] ?? ""));
  if (order.length !== typed.length || order.includes(-1) || !isSameBody) return (clause) => clause;
  return ({ head, body }) => {
    const args = argumentsOf(head);
    return {
      head:
        args.length === order.length
          ? atomOf(
              "yes",
              order.map((at) => args[at]!),
            )
          : head,
      body,
    };
  };
}

/** A guess at the slip behind a step that is wrong. */
function* adviceOn(derivations: Derivations, node: Node, typed: AnswerClause): Task<string> {
  const children: Node[] = [];
  yield* derivations.findStep(node, (child) => children.push(child) >= 30);
  const hasBody = (child: Node) =>
    isSameAnswerClause({ ...derivations.clauseAt(child), head: "yes" }, { ...typed, head: "yes" });
  if (children.some(hasBody)) return " Its body is right, but the unifier must be applied to the head too.";
  for (const child of children)
    if (yield* derivations.findStep(child, (next) => isSameAnswerClause(derivations.clauseAt(next), typed)))
      return " It would take two.";
  return "";
}

function* findProof({ block, knowledgeBase, query, queryText, through }: Problem): Task<string | undefined> {
  for (const strategy of ["depth-first", "iterative-deepening"] as const) {
    const settings = { ...DEFAULT_SETTINGS, strategy };
    const search = new Search(new Program(knowledgeBase), query, settings);
    const { kind } = yield* search.run({ maxSteps: 100_000, maxAnswers: 1 });
    const [answer] = search.answers;
    if (!answer && kind === "exhausted")
      throw new SheetError(block, `\`${queryText}\` has no derivation, so no answer could be right.`);
    if (!answer || answer.length >= MAX_LINES || through.length > 0) continue;
    const derivations = new Derivations(knowledgeBase, query, settings);
    return yield* derivations.write(yield* derivations.tree.follow(answer.path()));
  }
  return undefined;
}

/** The shortest failing derivation, if there is one among the first few thousand answer clauses. */
function* findFailure({
  block,
  knowledgeBase,
  query,
  queryText,
  through,
}: Problem): Task<string | undefined> {
  const derivations = new Derivations(knowledgeBase, query);
  const queue = [derivations.tree.root];
  for (const node of queue) {
    if (yield* derivations.isDeadEnd(node))
      return through.length > 0 ? undefined : yield* derivations.write(node);
    if (yield* derivations.findStep(node, (child) => queue.push(child) > 3_000 || child.length > 60))
      return undefined;
  }
  throw new SheetError(block, `No derivation of \`${queryText}\` fails, so no answer could be right.`);
}
