// The knowledge bases on which a student's clauses are tried. They are put together as text, so each can be opened.
import type { Clause, KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { applyEdits } from "../../logic/syntax/edits";
import { joinFiles } from "../../logic/syntax/join-files";
import type { Task } from "../../logic/task";
import { predicateOf } from "../../logic/terms/term";
import type { SearchSettings } from "../../logic/top-down/settings";
import { baseClauseOf } from "../meta/base-clauses";
import type { Block, Question } from "../sheets/sheet";
import { statementsOf } from "../sheets/statements";
import { listed, SheetError } from "./marker";
import { queryOf, requireReadable } from "./problem";
import { itemsIn } from "./typed/pieces";

/** One setting in which queries are asked. The question's own knowledge base is the trial that changes nothing. */
export interface Trial {
  readonly block: Block;
  /** Clauses to add, and the predicates, as `name/arity`, whose clauses are first taken out. */
  readonly clauses: string;
  readonly replaced: readonly string[];
  /** Whether the student's own clauses for those predicates are taken out too. */
  readonly replacesAll: boolean;
  readonly replies: SearchSettings["replies"];
  readonly queries: readonly string[];
  /** How feedback introduces it: "With other clauses for `mum`, ". */
  readonly setting: string;
}

/** Past this length, feedback names a trial's predicates and does not quote its clauses. */
const QUOTED_LENGTH = 160;

/** A question's own setting, and then those of its `trial` blocks. `language` has the operators that they may use. */
export function* trialsOf({ problem, trials }: Question, language: KnowledgeBase): Task<Trial[]> {
  const queries = statementsOf(problem).map((statement) => queryOf(problem, statement, language).text);
  const replies = repliesIn(problem, language);
  const all: Trial[] = [
    {
      block: problem,
      clauses: "",
      replaced: [],
      replacesAll: false,
      replies,
      queries,
      setting: settingOf([], "", replies),
    },
  ];
  for (const block of trials) {
    // The knowledge base is read with it for its operators.
    const { text, starts } = joinFiles([language.text, block.text, ""]);
    const read = yield* readKnowledgeBase(text);
    const from = starts[1]!;
    requireReadable(block, read, from);
    const written = read.queries.filter(({ span, inComment }) => span.from >= from && !inComment);
    const clauses = applyEdits(
      text,
      written.map(({ span }) => ({ ...span, insert: "" })),
    )
      .slice(from)
      .trim();
    const defined = read.clauses.filter(({ span }) => span.from >= from).map(({ head }) => predicateOf(head));
    const named = block.options.without?.split(/[\s,]+/).filter(Boolean);
    const slip = named?.find((predicate) => !/.\/\d+$/.test(predicate));
    if (slip)
      throw new SheetError(block, `Give \`${slip}\` its number of arguments, as in \`without=parent/2\`.`);
    const replaced = named ?? [...new Set(defined)];
    const own = repliesIn(block, language);
    all.push({
      block,
      clauses,
      replaced,
      replacesAll: named !== undefined,
      replies: own.length > 0 ? own : replies,
      queries: written.length > 0 ? written.map((query) => query.text) : queries,
      setting: settingOf(replaced, clauses, own.length > 0 ? own : replies),
    });
  }
  if (all.every((trial) => trial.queries.length === 0))
    throw new SheetError(
      problem,
      "This question needs a query to try the clauses on, such as `?gran(G, C).`",
    );
  return all;
}

/** The text of a knowledge base in a trial. The clauses before `givenLength` are the question's, and the rest the student's. */
export function textIn(
  { clauses, replaced, replacesAll }: Trial,
  whole: KnowledgeBase,
  givenLength: number,
): string {
  const isReplaced = (clause: Clause) =>
    (replacesAll || clause.span.from < givenLength) &&
    // `without=` also reaches the base level, where a clause is a fact about `⇐`.
    [clause, replacesAll && baseClauseOf(clause)].some(
      (level) => level && replaced.includes(predicateOf(level.head)),
    );
  const kept = without(whole, whole.clauses.filter(isReplaced));
  return clauses === "" ? kept : joinFiles([kept, clauses, ""]).text;
}

/** The text of a knowledge base without some of its clauses. */
export function without({ text }: KnowledgeBase, clauses: readonly Pick<Clause, "span">[]): string {
  const spans = new Map(clauses.map(({ span }) => [span.from, span]));
  return applyEdits(
    text,
    [...spans.values()].map(({ from, to }) => ({ from, to: text[to] === "\n" ? to + 1 : to, insert: "" })),
  );
}

/** A predicate as feedback names it. */
export function predicateName(predicate: string): string {
  return `\`${predicate.replace("<=", "⇐").replace(/\/\d+$/, "")}\``;
}

function repliesIn({ options }: Block, language: KnowledgeBase): SearchSettings["replies"] {
  return (["yes", "no"] as const).flatMap((reply) =>
    itemsIn(options[reply] ?? "", language.operators).map((atom) => [atom, reply] as const),
  );
}

function settingOf(replaced: readonly string[], clauses: string, replies: SearchSettings["replies"]): string {
  const names = listed(replaced.map(predicateName));
  const line = clauses.replace(/%.*/g, "").replace(/\s+/g, " ").trim();
  const shown = line.length > QUOTED_LENGTH || line.includes("`") ? "other clauses" : `\`${line}\``;
  const changes = [
    ...(line === "" ? [] : [replaced.length > 0 ? `${names} had just ${shown}` : `we added ${shown}`]),
    ...(line === "" && replaced.length > 0 ? [`${names} had no clauses`] : []),
    ...replies.map(([atom, reply]) => `the user replied “${reply}” to \`${atom}\``),
  ];
  const sentence = `Suppose that ${listed(changes)}`;
  return changes.length === 0 ? "" : `${sentence}${sentence.endsWith(".`") ? "" : "."} Then `;
}
