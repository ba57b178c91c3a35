import type { Answer } from "../../logic/top-down/search/search";
import type { QueryRun } from "../commands/query-run";
import { answerClauses, proofLines, type ProofLine } from "./derivations";
import { jsonFields } from "./problems";

/** A query's JSON object, up to its diagnostics. */
export function* answersJson(run: QueryRun): Generator<string> {
  const { asked, search, ending, budget } = run;
  yield `{${jsonFields({ query: asked.text })}"answers":[`;
  for (const [at, answer] of (search?.answers ?? []).entries()) {
    if (at > 0) yield ",";
    yield* answerJson(run, answer);
  }
  yield `],${jsonFields({
    ending: ending?.kind ?? "error",
    question: ending?.kind === "question" ? budget.write((display) => display.query(ending.atom)) : undefined,
    steps: search?.steps ?? 0,
    output: search?.output ?? "",
  })}`;
}

function* answerJson(run: QueryRun, answer: Answer): Generator<string> {
  const { budget, request } = run;
  yield JSON.stringify(run.describe(answer)).slice(0, -1);
  const derivation = run.replay(answer);
  if (derivation && request.show.includes("derivation")) {
    yield ',"derivation":[';
    let comma = "";
    for (const clause of answerClauses(derivation, budget)) {
      yield comma + JSON.stringify(clause);
      comma = ",";
    }
    yield "]";
  }
  if (derivation && request.show.includes("proof")) {
    yield ',"proof":';
    yield* proofJson(proofLines(derivation, budget));
  }
  yield "}";
}

/** `JSON.stringify` would overflow the stack on a deep proof. */
function* proofJson(lines: Iterable<ProofLine>): Generator<string> {
  let open = 0;
  for (const { goal, depth } of lines) {
    if (open > depth) yield `${"]}".repeat(open - depth)},`;
    yield `{"goal":${JSON.stringify(goal)},"children":[`;
    open = depth + 1;
  }
  yield "]}".repeat(open);
}
