// `answers`: list the answers to a query.
import { answersIn } from "../../../logic/bottom-up/answers";
import type { KnowledgeBase, Query } from "../../../logic/knowledge-base/knowledge-base";
import type { Task } from "../../../logic/task";
import { mostGeneralUnifier } from "../../../logic/unification/algorithm";
import { apply } from "../../../logic/unification/substitution";
import { typedForm } from "../../debugging/goals";
import { SheetError, whyNot, type Prepare } from "../marker";
import { minimalModelOf } from "../minimal-model";
import { firstQueryOf } from "../problem";
import { findAnswers, whyUnfinished } from "../search";
import { findingOf, type WrongMember } from "../sets";
import { quoted } from "../typed/atoms";
import {
  answerKey,
  askedVariables,
  instanceOf,
  readAnswers,
  writeAnswer,
  type QueryAnswer,
} from "../typed/query-answers";

export const answers: Prepare = function* ({ problem }, knowledgeBase) {
  const { query, text } = firstQueryOf(problem, knowledgeBase);
  const found = yield* findAnswers(knowledgeBase, query);
  const unfinished = whyUnfinished(found, knowledgeBase);
  // Where depth-first search loops, the answers are still those that follow.
  const expected = unfinished
    ? found.ending.kind === "step-limit" && (yield* answersBottomUp(knowledgeBase, query))
    : found.answers;
  if (!expected) throw new SheetError(problem, `The query \`${text}\` ${unfinished}`);

  function fault(typed: string, answer: QueryAnswer): WrongMember {
    const instance = typedForm(instanceOf(query, answer), knowledgeBase);
    if (typed === "yes" && expected && expected.size > 0)
      return {
        feedback:
          "`yes` is not enough here. Give each answer in full, with the values of the query’s variables.",
      };
    return {
      feedback: `${quoted(typed)} is not an answer.`,
      counterexample: instance === undefined ? undefined : whyNot(instance),
    };
  }

  return {
    *mark(typed) {
      const [right, wrong] = [new Set<string>(), new Map<string, WrongMember>()];
      for (const item of yield* readAnswers(typed, query, knowledgeBase)) {
        const key = "answer" in item ? answerKey(item.answer) : item.text;
        if ("problem" in item) wrong.set(key, { feedback: item.problem });
        else if (expected.has(key)) right.add(key);
        else wrong.set(key, fault(item.text, item.answer));
        yield;
      }
      const finding = findingOf({ right, wrong, expected: expected.size, noun: "answer" });
      const saidNo = right.size + wrong.size === 0 && expected.size > 0;
      return saidNo ? { ...finding, feedback: "The answer is not “no”: the query can be proved." } : finding;
    },
    *solve() {
      yield;
      return (
        [...expected.values()]
          .map((answer) => writeAnswer(answer, query, knowledgeBase, "display"))
          .join("\n") || "no"
      );
    },
  };
};

function* answersBottomUp(
  knowledgeBase: KnowledgeBase,
  query: Query,
): Task<Map<string, QueryAnswer> | undefined> {
  const minimal = knowledgeBase.assumables.length === 0 && (yield* minimalModelOf(knowledgeBase));
  const found = typeof minimal === "object" && (yield* answersIn(minimal.model, query.term, 5_000));
  if (!found || !found.complete) return undefined;
  const all = found.instances.map((instance) => {
    const unifier = mostGeneralUnifier(query.term, instance)!;
    return {
      values: askedVariables(query).map((variable) => apply(variable, unifier)),
      assumed: [],
      pending: [],
    };
  });
  return new Map(all.map((answer) => [answerKey(answer), answer]));
}
