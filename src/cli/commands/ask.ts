import { readTerms } from "../../logic/knowledge-base/query";
import { isAtom } from "../../logic/terms/term";
import { Compiler } from "../../logic/top-down/compiler/compiler";
import { Program } from "../../logic/top-down/program";
import { DEFAULT_SETTINGS, type Reply, type SearchSettings } from "../../logic/top-down/settings";
import { answersJson } from "../output/answers-json";
import { answersText } from "../output/answers-text";
import { UsageError, type CommandLine } from "../command-line";
import type { FileCommand, Printout } from "../command";
import { QueryRun, type AskOptions } from "./query-run";
import { asides, closingJson, jsonFields, statusOf } from "../output/problems";
import type { QueryText, SourceFiles } from "../source";

const MAX_ANSWERS = 100;
const MAX_STEPS = 10_000_000;

/** `hornbook ask`. */
export const ask: FileCommand = {
  summary: "Answer a query, or else each query in the files",
  flags: {
    query: { value: "QUERY", help: "The query to answer" },
    strategy: { value: "NAME", help: "depth-first (the default), breadth-first or iterative-deepening" },
    select: { value: "RULE", help: "leftmost (the default) or rightmost" },
    depth: { value: "N", help: "The greatest height of a proof tree" },
    "max-answers": { value: "N", help: `Stop after this many answers (${MAX_ANSWERS})` },
    "max-steps": { value: "N", help: `Stop after this many steps (${MAX_STEPS.toLocaleString("en")})` },
    show: { value: "WHAT", help: "derivation or proof, for each answer; may be repeated" },
    reply: { value: "ATOM=yes|no", help: "The reply to an askable atom (or unknown); may be repeated" },
    input: { value: "TEXT", help: "What read and the like take as input; each repeat is one more line" },
    seed: { value: "N", help: "What decides the random numbers (0)" },
  },
  example: 'wiring.ail --query "lit(L)" --show proof',
  failure: { answers: [], ending: "error", steps: 0, output: "" },
  prepare(call) {
    const request: AskOptions = {
      settings: settingsOf(call),
      maxAnswers: call.count("max-answers", 1) ?? MAX_ANSWERS,
      maxSteps: call.count("max-steps", 1) ?? MAX_STEPS,
      show: call.choices("show", ["derivation", "proof"]),
      json: call.has("json"),
    };
    const texts = call.all("query");
    if (texts.some((text) => text.trim() === "")) throw new UsageError("--query is blank.");
    return (source) =>
      answerAll(source, texts.length > 0 ? texts.map((text) => ({ text })) : writtenQueries(source), request);
  },
};

function settingsOf(call: CommandLine): SearchSettings {
  const strategies = call.choices("strategy", ["depth-first", "breadth-first", "iterative-deepening"]);
  return {
    strategy: strategies.at(-1) ?? DEFAULT_SETTINGS.strategy,
    select: call.choices("select", ["leftmost", "rightmost"]).at(-1) ?? DEFAULT_SETTINGS.select,
    depth: call.count("depth", 0) ?? null,
    input: call.has("input") ? call.all("input").join("\n") : undefined,
    seed: call.count("seed", 0),
    replies: call.all("reply").map((text) => {
      const [, atom, reply] = /^(.+)=\s*(yes|no|unknown)\s*$/s.exec(text) ?? [];
      if (!atom) throw new UsageError(`--reply takes ATOM=yes, ATOM=no or ATOM=unknown, not "${text}".`);
      return [atom, reply as Reply];
    }),
  };
}

function writtenQueries({ knowledgeBase }: SourceFiles): QueryText[] {
  return knowledgeBase.queries.map(({ text, span }) => {
    const within = knowledgeBase.text.slice(span.from, span.to).lastIndexOf(text);
    return within < 0 ? { text } : { text, offset: span.from + within };
  });
}

function checkReplies({ knowledgeBase }: SourceFiles, { replies }: SearchSettings): void {
  for (const [text] of replies) {
    const { terms, variables } = readTerms([text], knowledgeBase);
    if (terms[0] === undefined || !isAtom(terms[0]) || variables.length > 0)
      throw new UsageError(`--reply takes an atom without variables, not "${text}".`);
  }
}

function* answerAll(source: SourceFiles, queries: readonly QueryText[], request: AskOptions): Printout {
  checkReplies(source, request.settings);
  let status = statusOf(source.problems);
  if (!request.json) yield* asides(source.problems);
  if (queries.length === 0) {
    // With an error in the files, that may be the very reason why no query was found.
    if (status === 0) throw new UsageError("The files hold no query. Give one with --query.");
    if (request.json) yield* [`{${jsonFields(ask.failure)}`, ...closingJson(source.problems)];
  }
  const program = new Program(source.knowledgeBase, new Compiler());
  for (const [at, query] of queries.entries()) {
    if (at > 0 && !request.json) yield "\n";
    yield "";
    const run = new QueryRun(source, program, query, request);
    yield* request.json ? answersJson(run) : answersText(run);
    const problems = run.problems();
    yield* request.json ? closingJson([...source.problems, ...problems]) : asides(problems);
    status ||= statusOf(problems);
  }
  return status;
}
