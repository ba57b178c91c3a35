import type { Query } from "../../knowledge-base/knowledge-base";
import type { Task } from "../../task";
import { conjunctsOf } from "../../terms/body";
import { DepthFirst } from "./depth-first";
import { Stop } from "./endings";
import { prepend, Frame } from "../goal";
import { KEEP_ALL, type Resolution } from "../resolution";

/** Whether an answer's assumptions are free of conflict. That is `unknown` if the bound hid a proof of `false`. */
export type Consistency = "consistent" | "inconsistent" | "unknown";

/**
 * Tries to prove `false` from the assumptions of the answer that the bindings hold, and leaves them as they were.
 * The query `false` asks for the conflicts themselves, so its answers are never set aside.
 */
export function* consistencyOf(resolution: Resolution, query: Query): Task<Consistency> {
  const { assumed, knowledgeBase, program, bound, cutOffs, inside } = resolution;
  if (!assumed || inside > 0 || !knowledgeBase.predicates.has("false/0")) return "consistent";
  if (conjunctsOf(query.term).includes("false")) return "consistent";
  if (resolution.journal) {
    const message =
      "Assumptions cannot be checked against false in a search that changes the database, reads input or uses random numbers.";
    const diagnostic = {
      code: "unsupported",
      severity: "error",
      source: "query",
      span: query.span,
      message,
    } as const;
    throw new Stop({ kind: "error", diagnostic });
  }
  const mark = resolution.mark();
  const calls = program.callsOf("false", { span: query.span }, true);
  const frame = new Frame([], mark.length, 1, mark.length, undefined, undefined);
  resolution.inside++;
  resolution.bound = resolution.settings.depth ?? KEEP_ALL;
  const search = new DepthFirst(resolution, prepend(calls, frame, null));
  let outcome = search.advance();
  for (; outcome === "paused"; outcome = search.advance()) yield;
  const cutOff = resolution.cutOffs > cutOffs;
  resolution.restore(mark);
  Object.assign(resolution, { bound, cutOffs, inside });
  return outcome === "answer" ? "inconsistent" : cutOff ? "unknown" : "consistent";
}
