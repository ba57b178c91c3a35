import { readQuery } from "../../knowledge-base/query";
import { readKnowledgeBase } from "../../knowledge-base/read";
import { displayOf } from "../../syntax/write/display";
import { finish } from "../../task";
import { Variable, type Term } from "../../terms/term";
import { renameApart } from "../../terms/variables";
import type { Compiler } from "../compiler/compiler";
import { derivationTo } from "../replay/derivation";
import { StepFormatter } from "../replay/step-formatter";
import { Program } from "../program";
import { Search, type SearchLimits } from "../search/search";
import { DEFAULT_SETTINGS, type SearchSettings } from "../settings";
import { SearchTree, type TreeOptions } from "../replay/tree";

export type RunOptions = Partial<SearchSettings & SearchLimits> &
  TreeOptions & { compiler?: Compiler | undefined };

/** Reads a knowledge base and a query, which must have no errors, and sets up their search and its tree. */
export function prepare(text: string, queryText: string, options: RunOptions = {}) {
  const knowledgeBase = finish(readKnowledgeBase(text));
  const { query, diagnostics } = readQuery(queryText, knowledgeBase);
  const error = [...knowledgeBase.diagnostics, ...diagnostics].find(({ severity }) => severity === "error");
  if (!query || error) throw new Error(error?.message);
  const settings = { ...DEFAULT_SETTINGS, ...options };
  const program = new Program(knowledgeBase, options.compiler);
  const display = displayOf(knowledgeBase);
  const tree = new SearchTree(program, query, settings, options);
  const limits = { maxSteps: 1_000_000, maxAnswers: 100, ...options };
  /** A term with its variables numbered, so that variants are written alike. */
  const variant = (term: Term) => {
    let count = 0;
    return display.query(renameApart(term, () => new Variable("V", 0, ++count)));
  };
  const search = new Search(program, query, settings);
  return {
    knowledgeBase,
    query,
    settings,
    program,
    display,
    tree,
    limits,
    variant,
    search,
    formatter: new StepFormatter(tree, display),
  };
}

/** Runs a query, and gives its answers as they are displayed. */
export function ask(text: string, queryText: string, options: RunOptions = {}) {
  const prepared = prepare(text, queryText, options);
  const { search, display, limits } = prepared;
  const ending = finish(search.run(limits));
  return { ...prepared, ending, answers: search.answers.map(({ instance }) => display.query(instance)) };
}

/** The derivation of a query's nth answer. */
export function derive(text: string, queryText: string, options: RunOptions = {}, answer = 0) {
  const asked = ask(text, queryText, options);
  const { tree, search, formatter } = asked;
  const derivation = finish(derivationTo(tree, finish(tree.follow(search.answers[answer]!.path()))));
  const lines = derivation.nodes.map((node) => formatter.line(node));
  return {
    ...asked,
    derivation,
    lines,
    steps: derivation.nodes.slice(1).map((node) => formatter.step(node)),
  };
}
