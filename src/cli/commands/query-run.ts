import { counted } from "../../logic/counted";
import type { Diagnostic } from "../../logic/diagnostic";
import type { Query } from "../../logic/knowledge-base/knowledge-base";
import { readQuery } from "../../logic/knowledge-base/query";
import { LIMITS } from "../../logic/limits";
import { finish } from "../../logic/task";
import { derivationTo, type Derivation } from "../../logic/top-down/replay/derivation";
import type { Program } from "../../logic/top-down/program";
import { Search, type Answer, type SearchLimits } from "../../logic/top-down/search/search";
import type { SearchSettings } from "../../logic/top-down/settings";
import type { Ending } from "../../logic/top-down/search/endings";
import { SearchTree } from "../../logic/top-down/replay/tree";
import type { PlacedProblem } from "../output/problems";
import { OutputBudget } from "../output/output-budget";
import type { QueryText, SourceFiles } from "../source";

/** How queries are to be answered, and what to print of each answer. */
export interface AskOptions extends SearchLimits {
  readonly settings: SearchSettings;
  readonly show: readonly ("derivation" | "proof")[];
  readonly json: boolean;
}

/** One query, searched. Text and JSON are two ways to print it. */
export class QueryRun {
  readonly budget: OutputBudget;
  /** Both are undefined if the query could not be read. */
  readonly search: Search | undefined;
  readonly ending: Ending | undefined;
  private readonly query: Query | undefined;
  private readonly diagnostics: Diagnostic[];
  private stepsShown = 0;

  constructor(
    readonly source: SourceFiles,
    private readonly program: Program,
    readonly asked: QueryText,
    readonly request: AskOptions,
  ) {
    const { query, diagnostics } = readQuery(asked.text, source.knowledgeBase);
    this.budget = new OutputBudget(source.knowledgeBase, request.json ? "ascii" : "display");
    this.query = query;
    this.diagnostics = [...diagnostics];
    this.search = query && new Search(program, query, request.settings);
    this.ending = this.search && finish(this.search.run(request));
    if (this.ending?.kind === "error") this.diagnostics.push(this.ending.diagnostic);
    if (!query && diagnostics.length === 0) {
      const span = { from: 0, to: asked.text.length };
      this.diagnostics.push({
        code: "syntax",
        severity: "error",
        source: "query",
        span,
        message: "The query has no goal.",
      });
    }
  }

  /** The terms of an answer, as text. */
  describe({ instance, values, assumed, pending }: Answer) {
    const { budget } = this;
    budget.nameAfresh(this.query?.variables);
    const goals = (terms: Answer["assumed"]) =>
      terms.map((term) => budget.write((display) => display.query(term)));
    const bindings = this.search!.variables.map((name, at) => {
      return [name, budget.write((display) => display.argument(values[at]!))] as const;
    });
    return {
      ...(this.request.json && { instance: goals([instance])[0] }),
      bindings: Object.fromEntries(bindings),
      assumed: goals(assumed).sort(),
      pending: goals(pending),
    };
  }

  /** Replays an answer's derivation, if it is wanted and there is still room for it. */
  replay(answer: Answer): Derivation | undefined {
    if (this.request.show.length === 0 || this.budget.spent) return undefined;
    this.stepsShown += answer.length;
    if (this.stepsShown > LIMITS.treeNodes) return undefined;
    const tree = new SearchTree(this.program, this.query!, this.request.settings);
    return finish(derivationTo(tree, finish(tree.follow(answer.path()))));
  }

  /** What reading, searching and printing the query found, apart from what the files' own problems say. */
  problems(): PlacedProblem[] {
    const { source } = this;
    const problems = this.diagnostics
      .map((diagnostic) => source.place(diagnostic, this.asked))
      .filter(
        (found) =>
          !source.problems.some((known) => SAME_FIELDS.every((field) => known[field] === found[field])),
      );
    if (this.stepsShown > LIMITS.treeNodes) {
      const message = `Derivations and proofs past the limit of ${counted(LIMITS.treeNodes, "step")} in all are left out.`;
      problems.push({ code: "limit", severity: "warning", message });
    }
    return [...problems, ...this.budget.problems("Ask for fewer answers, or leave out --show.")];
  }
}

const SAME_FIELDS = ["line", "column", "code", "severity", "file"] as const;
