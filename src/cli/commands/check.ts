import { counted } from "../../logic/counted";
import { sublogicOf, type Sublogic } from "../../logic/knowledge-base/sublogic";
import type { FileCommand, Printout } from "../command";
import { closingJson, jsonFields, problemText, statusOf } from "../output/problems";
import type { SourceFiles } from "../source";

const SUBLOGICS: Record<Sublogic, string> = {
  "propositional-database": "A propositional database",
  "propositional-definite": "Propositional definite clauses",
  datalog: "Datalog",
  definite: "Definite clauses with function symbols",
  horn: "Horn clauses",
  extended: "Beyond Horn clauses",
};

/** `hornbook check`. */
export const check: FileCommand = {
  summary: "List the problems in a knowledge base, and name its sublogic",
  flags: {},
  example: "homework.pl",
  failure: { sublogic: null },
  prepare: (call) => (call.has("json") ? checkJson : checkText),
};

function* checkJson({ knowledgeBase, problems }: SourceFiles): Printout {
  yield `{${jsonFields({ sublogic: sublogicOf(knowledgeBase).sublogic })}`;
  yield* closingJson(problems);
  return statusOf(problems);
}

function* checkText({ knowledgeBase, problems }: SourceFiles): Printout {
  for (const problem of problems) yield `${problemText(problem)}\n`;
  const tally = ["error", "warning", "hint"].flatMap((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count > 0 ? [counted(count, severity)] : [];
  });
  const clauses = counted(knowledgeBase.clauses.length, "clause");
  yield `${SUBLOGICS[sublogicOf(knowledgeBase).sublogic]}: ${clauses}, ${tally.join(", ") || "no problems"}.\n`;
  return statusOf(problems);
}
