import "../../../src/logic/builtins/library/install";
import { reportModel } from "../../../src/logic/bottom-up/report";
import type { KnowledgeBase } from "../../../src/logic/knowledge-base/knowledge-base";
import { readQuery } from "../../../src/logic/knowledge-base/query";
import { readKnowledgeBase } from "../../../src/logic/knowledge-base/read";
import { finish } from "../../../src/logic/task";
import { Compiler } from "../../../src/logic/top-down/compiler/compiler";
import { Program } from "../../../src/logic/top-down/program";
import { Search } from "../../../src/logic/top-down/search/search";
import { DEFAULT_SETTINGS } from "../../../src/logic/top-down/settings";
import type { Engine } from "./engine";

/** Hornbook, through the same resumable reader, search and model as the page's worker. */
export async function start(): Promise<Engine> {
  let knowledgeBase: KnowledgeBase;
  let program: Program;
  const compiler = new Compiler();
  return {
    async load(text) {
      knowledgeBase = finish(readKnowledgeBase(text));
      program = new Program(knowledgeBase, compiler);
    },
    async solve(text) {
      const search = new Search(program, readQuery(text, knowledgeBase).query!, DEFAULT_SETTINGS);
      const ending = finish(search.run({ maxSteps: Infinity, maxAnswers: 1 }));
      const result = search.answers[0]?.values[search.variables.indexOf("Result")];
      if (typeof result !== "number") throw new Error(`No answer to ${text}: ${JSON.stringify(ending)}`);
      return result;
    },
    async deriveAll(predicate) {
      const { table } = finish(
        reportModel(knowledgeBase, { ground: false, maxAtoms: Infinity, maxRounds: Infinity }),
      );
      return async () => table.counts().get(`${predicate}/2`) ?? 0;
    },
  };
}
