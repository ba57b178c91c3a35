// Judges a student's clauses by what follows from them.
import { AnswerGroups, type AnswerGroup } from "../derivation/answer-groups";
import type { Clause, KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { readQuery } from "../../logic/knowledge-base/query";
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { baseClauseOf } from "../meta/base-clauses";
import { displayOf } from "../../logic/syntax/write/display";
import type { Task } from "../../logic/task";
import { predicateOf } from "../../logic/terms/term";
import { Program } from "../../logic/top-down/program";
import { Search, type SearchLimits } from "../../logic/top-down/search/search";
import { DEFAULT_SETTINGS, type SearchSettings } from "../../logic/top-down/settings";
import type { Feedback } from "./feedback";

/** Queries, each with all the answers that it must have, in any order. */
export interface TestQueries {
  /** The predicates, as `name/arity`, whose clauses are first taken out, at either level. */
  readonly without?: readonly string[];
  /** Clauses to put in their place. Facts that the student has not seen tell a rule from a list of answers. */
  readonly add?: string;
  readonly settings?: Partial<SearchSettings>;
  readonly answers: Readonly<Record<string, readonly string[]>>;
}

/** Hundreds of times what any exercise needs, and little enough that a loop is reported at once. */
const ALLOWANCE: SearchLimits = { maxSteps: 100_000, maxAnswers: 500 };

/** An answer in one line: `A = w6`, `yes`, or `yes assuming ok(a), ok(b)`. */
export function answerLine({ bindings, assumed, pending }: AnswerGroup): string {
  const line = [...bindings, ...pending].join(", ") || "yes";
  return assumed.length === 0 ? line : `${line} assuming ${assumed.join(", ")}`;
}

/** The first way in which a knowledge base fails some trials. */
export function* judgeClauses(knowledgeBase: KnowledgeBase, trials: readonly TestQueries[]): Task<Feedback> {
  for (const trial of trials) {
    const program = new Program(yield* exchanged(knowledgeBase, trial));
    const settings = { ...DEFAULT_SETTINGS, ...trial.settings };
    for (const [query, expected] of Object.entries(trial.answers)) {
      const finding = yield* judgeAnswers(program, query, settings, expected);
      if (finding) return circumstancesOf(trial) + finding;
    }
  }
  return undefined;
}

function* exchanged(
  knowledgeBase: KnowledgeBase,
  { without = [], add = "" }: TestQueries,
): Task<KnowledgeBase> {
  const isKept = (clause: Clause) =>
    ![clause, baseClauseOf(clause)].some((level) => level && without.includes(predicateOf(level.head)));
  const added = (yield* readKnowledgeBase(add)).clauses;
  const clauses = [...knowledgeBase.clauses.filter(isKept), ...added].map((clause, id) => ({
    ...clause,
    id,
  }));
  const predicates = new Map<string, Clause[]>();
  for (const clause of clauses) {
    const predicate = predicateOf(clause.head);
    if (!predicates.has(predicate)) predicates.set(predicate, []);
    predicates.get(predicate)!.push(clause);
    if (clause.id % 1024 === 0) yield;
  }
  return { ...knowledgeBase, clauses, predicates };
}

function circumstancesOf({ without = [], add, settings }: TestQueries): string {
  const names = without.map((predicate) => `\`${predicate.replace("<=", "⇐").replace(/\/\d+$/, "")}\``);
  const own = `your clauses for ${new Intl.ListFormat("en").format(names)}`;
  const replies = settings?.replies?.map(([atom, reply]) => `“${reply}” to \`${atom}\``);
  if (replies) return `Suppose the user replies ${new Intl.ListFormat("en").format(replies)}. Then `;
  if (names.length === 0) return add ? `Suppose we add \`${add}\` Then ` : "";
  return add ? `Suppose ${own} are replaced by \`${add}\` Then ` : `Suppose ${own} are taken out. Then `;
}

function* judgeAnswers(
  program: Program,
  text: string,
  settings: SearchSettings,
  expected: readonly string[],
): Task<Feedback> {
  const { knowledgeBase } = program;
  const { query } = readQuery(text, knowledgeBase);
  const asked = `\`${text}\``;
  if (!query) return `${asked} can no longer be read. Have you changed an operator?`;
  const search = new Search(program, query, settings);
  const ending = yield* search.run(ALLOWANCE);
  const answers = new AnswerGroups(search, displayOf({ ...knowledgeBase, notation: "book" }));
  while (answers.addNext()) yield;

  const wrong = answers.groups.find((group) => !expected.includes(answerLine(group)));
  if (wrong?.assumed.length) return `${asked} has the answer \`${answerLine(wrong)}\`, but should not.`;
  if (wrong) return `\`${wrong.instance}\` is proved, but should not be.`;
  if (ending.kind === "error") return `${asked} stops with an error. ${ending.diagnostic.message}`;
  if (ending.kind === "question")
    return `${asked} asks about \`${displayOf(knowledgeBase).query(ending.atom)}\`, but should not need to.`;
  if (ending.kind !== "exhausted")
    return `${asked} is still running after ${search.steps.toLocaleString("en")} steps. Look for a recursive call that gets no nearer to a base case.`;
  const found = answers.groups.map(answerLine);
  const missing = expected.find((answer) => !found.includes(answer));
  if (missing === "yes") return `${asked} should be proved, but the answer is no.`;
  return missing && `${asked} should have the answer \`${missing}\`, but does not.`;
}
