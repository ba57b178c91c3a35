import { counted } from "../../logic/counted";
import { displayOf } from "../../logic/syntax/write/display";
import type { Derivation } from "../../logic/top-down/replay/derivation";
import { StepFormatter } from "../../logic/top-down/replay/step-formatter";
import type { Answer, Search } from "../../logic/top-down/search/search";
import type { Ending } from "../../logic/top-down/search/endings";
import type { QueryRun } from "../commands/query-run";
import { answerClauses, proofLines } from "./derivations";

/** A query with its output, its answers and how the search ended. */
export function* answersText(run: QueryRun): Generator<string> {
  const { asked, search, ending, request } = run;
  if (!search || !ending) return;
  yield `? ${asked.text.trim().replace(/^\?-?\s*/, "")}\n`;
  const output = withEchoes(search);
  if (output !== "") yield output.endsWith("\n") ? output : `${output}\n`;
  for (const answer of search.answers) {
    yield `  ${answerLine(run, answer)}\n`;
    const derivation = run.replay(answer);
    if (!derivation) continue;
    if (request.show.includes("derivation")) yield* derivationText(run, derivation);
    if (request.show.includes("proof")) yield* proofText(run, derivation);
    yield "\n";
  }
  yield `${endingText(run, search, ending)}\n`;
}

/** The output, with each line of input where it was read, as a terminal would show it. */
function withEchoes({ output, echoes }: Search): string {
  const from = (i: number) => echoes[i - 1]?.outputLength ?? 0;
  const dialogue = echoes.map(
    ({ line, outputLength }, i) => `${output.slice(from(i), outputLength)}${line}\n`,
  );
  return dialogue.join("") + output.slice(from(echoes.length));
}

function answerLine(run: QueryRun, answer: Answer): string {
  const { bindings, assumed, pending } = run.describe(answer);
  const bound = Object.entries(bindings).filter(([name, value]) => name !== value);
  return [
    bound.map(([name, value]) => `${name} = ${value}`).join(", ") || "yes",
    ...(assumed.length > 0 ? [`assuming {${assumed.join(", ")}}`] : []),
    ...(pending.length > 0 ? [`provided ${pending.join(", ")}`] : []),
  ].join("  ");
}

function* derivationText({ source, budget }: QueryRun, derivation: Derivation): Generator<string> {
  const formatter = new StepFormatter(derivation.tree, displayOf(source.knowledgeBase));
  const width = String(derivation.nodes.length - 1).length + 1;
  let step = 0;
  yield "\n";
  for (const clause of answerClauses(derivation, budget)) {
    if (step > 0) {
      const {
        kind,
        selected,
        place,
        clause: chosen,
        unifier,
        changes,
      } = formatter.step(derivation.nodes[step]!);
      const means = chosen
        ? `${place ? source.nameLine(place.line) : "asserted"}: ${chosen}`
        : `${kind.replace("inner-", "inner ")}: ${selected}`;
      const reason = unifier === "{}" ? means : `${means}   θ = ${unifier}`;

      for (const line of [reason, ...changes.map((change) => `${change.kind}: ${change.text}`)]) {
        budget.charge(line.length);
        yield `    ${" ".repeat(width)}      ${line}\n`;
      }
    }
    const name = `γ${String(step++).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]!)}`;
    yield `    ${name.padEnd(width)}  ${clause}\n`;
  }
}

function* proofText({ budget }: QueryRun, derivation: Derivation): Generator<string> {
  // What stands before the children of the latest atom at each depth.
  const margins = ["    "];
  yield "\n";
  for (const { goal, depth, isLastChild } of proofLines(derivation, budget)) {
    const margin = margins[Math.max(0, depth - 1)]!;
    if (depth > 0) margins[depth] = margin + (isLastChild ? "   " : "│  ");
    budget.charge(margin.length);
    yield `${margin}${depth === 0 ? "" : isLastChild ? "└─ " : "├─ "}${goal}\n`;
  }
}

function endingText(
  { budget, request, source }: QueryRun,
  { answers, steps }: Search,
  ending: Ending,
): string {
  const found = `${counted(answers.length, "answer")} in ${counted(steps, "step")}`;
  switch (ending.kind) {
    case "exhausted": {
      const { length } = source.knowledgeBase.skipped;
      const caveat = length > 0 ? ` This leaves out ${counted(length, "skipped clause")}.` : "";
      return answers.length > 0
        ? `No more answers (${found}).${caveat}`
        : `No (${counted(steps, "step")}).${caveat}`;
    }
    case "answer-limit":
      return `Stopped at the answer limit (${found}). There may be more: raise --max-answers.`;
    case "step-limit":
      return `Stopped at the step limit (${found}). It may be a loop: try --depth or another --strategy, or raise --max-steps.`;
    case "depth-bound":
      return `Cut off at depth ${request.settings.depth} (${found}). Deeper answers may exist: raise --depth.`;
    case "question": {
      const atom = budget.write((display) => display.query(ending.atom));
      if (ending.reads)
        return `Stopped for input (${found}). ${atom} needs one more ${ending.reads}: give it with --input.`;
      return `Stopped at a question (${found}). Is ${atom} true? Say with --reply "${atom}=yes" or "${atom}=no".`;
    }
    case "halted":
      return `Stopped by halt (${found}).`;
    case "error":
      return `Stopped by an error (${found}).`;
  }
}
