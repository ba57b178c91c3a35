// Judges the proofs that a student makes by hand, by replaying their choices.
import {
  applicableInstances,
  chosenInstanceOf,
  replay,
  type ChosenInstance as Addition,
} from "../by-hand/bottom-up";
import { startModel } from "../../logic/bottom-up/model";
import { endAt } from "../derivation/attempts";
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { readQuery } from "../../logic/knowledge-base/query";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import type { Choice } from "../../logic/top-down/search/choices";
import { derivationTo } from "../../logic/top-down/replay/derivation";
import { StepFormatter } from "../../logic/top-down/replay/step-formatter";
import { Program } from "../../logic/top-down/program";
import type { SearchSettings } from "../../logic/top-down/settings";
import { SearchTree } from "../../logic/top-down/replay/tree";
import type { Feedback } from "./feedback";

/** A derivation of a query that must reach an answer, and have a certain answer clause on the way. */
export interface WantedDerivation {
  readonly query: string;
  readonly through: string;
}

/** What is wrong with the derivation that some choices make. */
export function* judgeDerivation(
  knowledgeBase: KnowledgeBase,
  wanted: WantedDerivation,
  made: { query: string; settings: SearchSettings; choices: readonly Choice[] | null },
): Task<Feedback> {
  const display = displayOf(knowledgeBase);
  const { query } = readQuery(made.query, knowledgeBase);
  if (!query || display.query(query.term) !== wanted.query)
    return `This task is about the query \`${wanted.query}\`. Follow its link to begin.`;
  if (!made.choices?.length)
    return "You have made no choices yet. Follow the task’s link, and pick a clause.";

  const tree = new SearchTree(new Program(knowledgeBase), query, made.settings, { openLibrary: false });
  const last = yield* tree.follow(made.choices);
  const { kind } = yield* endAt(tree, last);
  const formatter = new StepFormatter(tree, display);
  const lines = (yield* derivationTo(tree, last)).nodes.map((node) => formatter.line(node));
  if (kind === "unfinished")
    return `You have come as far as \`${lines.at(-1)}\`. Go on until the body is empty.`;
  if (kind !== "answer") return `\`${lines.at(-1)}\` is a dead end. Go back, and choose another clause.`;
  if (lines.includes(wanted.through)) return undefined;
  return `That is a derivation, but \`${wanted.through}\` is not one of its answer clauses. Go back, and try another way.`;
}

/** What is wrong with some bottom-up choices, which must use a certain clause and reach the fixed point. */
export function* judgeFixedPoint(
  knowledgeBase: KnowledgeBase,
  [head, body]: Addition,
  choices: readonly Addition[] | null,
): Task<Feedback> {
  if (!choices?.length) return "You have selected no clause yet. Follow the task’s link, and pick one.";
  const model = yield* startModel(knowledgeBase);
  yield* replay(model, choices);
  const display = displayOf(knowledgeBase);
  const used = model.chosen.find((instance) => chosenInstanceOf(model, instance)[0] === head);
  if (used && chosenInstanceOf(model, used)[1] !== body) {
    const clause = display.clause({ head: used.head, body: used.premises.map(({ term }) => term) });
    return `You added \`${head}\` by \`${clause}\`. Go back, and add it by the other clause.`;
  }
  const [next] = (yield* applicableInstances(model, model.table.size, 1)).instances;
  return next && `This is not yet the fixed point: \`${display.query(next.head)}\` can still be added.`;
}
