// `clauses` and `edit`: write clauses, which are judged by the answers that they give.
import type { Clause, KnowledgeBase } from "../../../logic/knowledge-base/knowledge-base";
import { readQuery } from "../../../logic/knowledge-base/query";
import { readKnowledgeBase } from "../../../logic/knowledge-base/read";
import { displayOf } from "../../../logic/syntax/write/display";
import type { Task } from "../../../logic/task";
import { predicateOf } from "../../../logic/terms/term";
import { isGround } from "../../../logic/terms/variables";
import { typedForm } from "../../debugging/goals";
import type { Question, SheetProblem } from "../../sheets/sheet";
import { readExpected, stepsAllowed, writeExpected, type Expectation } from "../expected";
import { RIGHT, SheetError, whyNot, wrong, type Finding, type Marker, type Prepare } from "../marker";
import { queryOf, requireReadable } from "../problem";
import { clauseKey, join, type Joined } from "../programs";
import { findAnswers, whyUnfinished } from "../search";
import { predicateName, textIn, trialsOf, type Trial } from "../trials";
import { tidiedClauses } from "../typed/clauses";
import { instanceOf, writeAnswer, type QueryAnswer } from "../typed/query-answers";

/** A trial, and what the solution gives in it. */
type Test = Trial & Expectation;

export const clauses: Prepare = function* (question, given, others): Task<Marker> {
  const isEdit = question.kind === "edit";
  const givenKeys = new Set(given.clauses.map(clauseKey));
  // A student may copy the given clauses along with their own.
  const read = (answer: string, isLeftOut?: (clause: Clause) => boolean) =>
    isEdit
      ? join("", answer)
      : join(
          given.text,
          answer,
          (clause) => givenKeys.has(clauseKey(clause)) || isLeftOut?.(clause) === true,
        );
  const solution = solutionOf(question, given);
  const solved = solution === undefined ? undefined : yield* read(solution);
  if (solved) requireReadable(question.solution, solved.whole, isEdit ? 0 : solved.from);
  const tests = solved ? yield* testsFrom(question, solved, given) : yield* publishedTests(question, given);
  const isClosed = (clause: Clause) =>
    given.predicates.has(predicateOf(clause.head)) && !tests[0]!.adds.includes(predicateOf(clause.head));

  let elsewhere: ((clause: Clause) => boolean) | undefined;
  return {
    *mark(answer, isWholeFile) {
      if (isWholeFile) elsewhere ??= yield* belongsElsewhere(others, given, isClosed);
      const isLeftOut = isWholeFile ? elsewhere : undefined;
      const typed = yield* read(answer, isLeftOut);
      const tidied = typed.error ? yield* read(tidiedClauses(answer), isLeftOut) : typed;
      const joined = tidied.error ? typed : tidied;
      const opened = {
        text: joined.whole.text,
        query: tests.flatMap(({ queries }) => queries)[0],
        view: "derivation",
      } as const;
      // In a file for the whole sheet, an error in one question's clauses must not cost the others their marks.
      if (joined.error && !(isWholeFile && others.some(({ kind }) => kind === "clauses")))
        return wrong(joined.error, opened);
      const added = isEdit ? undefined : joined.own.find(isClosed);
      if (added) {
        const [clause, name] = [
          displayOf(joined.whole).clause(added),
          predicateName(predicateOf(added.head)),
        ];
        return wrong(`\`${clause}\` adds to ${name}, which is given. Leave ${name} as it is.`);
      }
      const finding = yield* runTests(joined, tests, isEdit);
      const form = joined.own.map(clauseKey).sort().join("\n");
      return finding.share === 1
        ? finding
        : { ...finding, form, feedback: [joined.error, finding.feedback].filter(Boolean).join(" ") };
    },
    *solve() {
      yield;
      return solution;
    },
    expected: solved && writeExpected(question.problem, tests[0]!, given),
    advice: solved ? adviceOn(question, tests) : [],
  };
};

/** The solution as a student would give it. For `edit` that is the whole knowledge base, changed. */
function solutionOf({ kind, solution, replace }: Question, { text }: KnowledgeBase): string | undefined {
  if (!solution || kind !== "edit") return solution?.text;
  if (!replace) return `${text}\n${solution.text}`;
  if (text.split(replace.text).length !== 2)
    throw new SheetError(
      replace,
      "The knowledge base must have this text exactly once, for the solution to replace it.",
    );
  return text.replace(replace.text, () => solution.text);
}

function* testsFrom(question: Question, solved: Joined, given: KnowledgeBase): Task<Test[]> {
  const adds =
    question.kind === "edit"
      ? []
      : [...new Set(solved.own.map(({ head }) => predicateOf(head)))].filter((predicate) =>
          given.predicates.has(predicate),
        );
  const tests: Test[] = [];
  for (const trial of yield* trialsOf(question, solved.whole)) {
    const knowledgeBase = yield* knowledgeBaseIn(trial, solved, question.kind === "edit");
    const answers = new Map<string, ReadonlyMap<string, QueryAnswer>>();
    let steps = 0;
    for (const text of trial.queries) {
      const { query } = queryOf(trial.block, { text, line: 0 }, knowledgeBase);
      const found = yield* findAnswers(knowledgeBase, query, { settings: { replies: trial.replies } });
      const unfinished = whyUnfinished(found, knowledgeBase);
      const where = trial.block === question.problem ? "" : ` and the trial on line ${trial.block.line}`;
      if (unfinished)
        throw new SheetError(question.solution!, `With this solution${where}, \`${text}\` ${unfinished}`);
      answers.set(text, found.answers);
      steps = Math.max(steps, found.steps);
    }
    tests.push({ ...trial, answers, adds, maxSteps: stepsAllowed(steps) });
  }
  return tests;
}

function* publishedTests(question: Question, given: KnowledgeBase): Task<Test[]> {
  const { problem, expected, kind } = question;
  if (!expected)
    throw new SheetError(
      problem,
      `A \`${kind}\` question needs a \`solution\` block, from which Hornbook works out the answers.`,
    );
  const expectation = yield* readExpected(expected, given);
  const [own] = yield* trialsOf({ ...question, trials: [] }, given);
  return [{ ...own!, ...expectation, queries: [...expectation.answers.keys()] }];
}

function* knowledgeBaseIn(trial: Trial, { whole, from }: Joined, isEdit: boolean): Task<KnowledgeBase> {
  const text = textIn(trial, whole, isEdit ? Infinity : from);
  return text === whole.text ? whole : yield* readKnowledgeBase(text);
}

/** The share of queries that give the right answers, over all trials, and what is wrong with the first that does not. */
function* runTests(joined: Joined, tests: readonly Test[], isEdit: boolean): Task<Finding> {
  const faults: Finding[] = [];
  for (const test of tests) {
    const knowledgeBase = yield* knowledgeBaseIn(test, joined, isEdit);
    for (const text of test.queries) {
      const fault = yield* faultIn(knowledgeBase, text, test);
      const counterexample = fault?.counterexample && {
        ...fault.counterexample,
        text: knowledgeBase.text,
        isTrial: knowledgeBase !== joined.whole,
        settings: { replies: test.replies },
      };
      if (fault) faults.push(wrong(test.setting + fault.feedback, counterexample));
    }
  }
  const count = tests.flatMap(({ queries }) => queries).length;
  return faults[0] ? { ...faults[0], share: 1 - faults.length / count } : RIGHT;
}

function* faultIn(knowledgeBase: KnowledgeBase, text: string, test: Test): Task<Finding | undefined> {
  const { query } = readQuery(text, knowledgeBase);
  if (!query) return wrong(`\`${text}\` can no longer be read. Have you changed an operator?`);
  const expected = test.answers.get(text)!;
  const found = yield* findAnswers(knowledgeBase, query, {
    maxSteps: test.maxSteps,
    settings: { replies: test.replies },
    isWanted: (key) => expected.has(key),
  });
  const line = (answer: QueryAnswer) => writeAnswer(answer, query, knowledgeBase, "display");
  const asked = (answer: QueryAnswer) => typedForm(instanceOf(query, answer), knowledgeBase) ?? text;

  const [, extra] = [...found.answers].find(([key]) => !expected.has(key)) ?? [];
  if (extra) {
    const isPlain = extra.assumed.length + extra.pending.length === 0;
    const feedback = isPlain
      ? `\`${displayOf(knowledgeBase).query(instanceOf(query, extra))}\` is proved, but should not be.`
      : `\`${text}\` has the answer \`${line(extra)}\`, but should not.`;
    const isTooGeneral =
      !extra.values.every((value) => isGround(value)) &&
      [...expected.values()].every(({ values }) => values.every((value) => isGround(value)));
    const advice = isTooGeneral
      ? " A name that starts with a capital letter is a variable, and stands for anything."
      : "";
    return wrong(feedback + advice, { query: asked(extra), view: "derivation" });
  }
  const unfinished = whyUnfinished(found, knowledgeBase);
  if (found.ending.kind === "step-limit")
    return wrong(`\`${text}\` ${unfinished} Look for a recursive call that gets no nearer to a base case.`, {
      query: text,
      view: "search",
    });
  if (unfinished) return wrong(`\`${text}\` ${unfinished}`, { query: text, view: "derivation" });
  const [, missing] = [...expected].find(([key]) => !found.answers.has(key)) ?? [];
  if (!missing) return undefined;
  const lack =
    line(missing) === "yes"
      ? "should be proved, but the answer is no"
      : `should have the answer \`${line(missing)}\`, but does not`;
  return wrong(`\`${text}\` ${lack}.`, whyNot(asked(missing)));
}

/** For a file that answers the whole sheet: whether a clause is another question's, given or asked for. */
function* belongsElsewhere(
  others: readonly Question[],
  given: KnowledgeBase,
  isClosed: (clause: Clause) => boolean,
): Task<(clause: Clause) => boolean> {
  const [keys, asked] = [new Set<string>(), new Set<string>()];
  for (const text of new Set(others.map(({ knowledgeBase }) => knowledgeBase?.text ?? "")))
    if (text !== given.text)
      for (const clause of (yield* readKnowledgeBase(text)).clauses) keys.add(clauseKey(clause));
  for (const { solution } of others)
    for (const predicate of (yield* readKnowledgeBase(solution?.text ?? "")).predicates.keys())
      asked.add(predicate);
  return (clause) => isClosed(clause) && (keys.has(clauseKey(clause)) || asked.has(predicateOf(clause.head)));
}

function adviceOn({ problem, solution, trials, kind }: Question, tests: readonly Test[]): SheetProblem[] {
  const hasAnswers = tests.some(({ answers }) => [...answers.values()].some(({ size }) => size > 0));
  if (!hasAnswers)
    return [
      {
        code: "solution",
        severity: "warning",
        line: solution!.line,
        message: "With this solution no query has an answer, so almost any clauses would pass.",
      },
    ];
  if (trials.length > 0 || kind === "edit") return [];
  return [
    {
      code: "sheet",
      severity: "hint",
      line: problem.line,
      message: "Without a `trial` block, a student who lists the answers as facts gets full marks.",
    },
  ];
}
