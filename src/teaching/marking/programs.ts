// Puts a student's clauses together with a question's knowledge base.
import type { Clause, KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { keyOf } from "../../logic/semantics/instances";
import { joinFiles } from "../../logic/syntax/join-files";
import { Lines } from "../../logic/syntax/lines";
import type { Task } from "../../logic/task";
import { listOf } from "../../logic/terms/list";
import { withVariablesFrom } from "../../logic/terms/variables";
import { without } from "./trials";

/** A knowledge base in which a student's clauses come after the given ones. */
export interface Joined {
  readonly whole: KnowledgeBase;
  /** Where the student's text starts. */
  readonly from: number;
  readonly own: readonly Clause[];
  /** The first error in the student's text, as a sentence. */
  readonly error: string | undefined;
}

/** A text that two clauses share just when they are the same, up to the names of variables. */
export function clauseKey({ head, body }: Clause): string {
  return keyOf(withVariablesFrom([], listOf([head, ...body])));
}

/** Adds an answer to a text, without the clauses that `isLeftOut`. The last full stop may be missing. */
export function* join(
  given: string,
  answer: string,
  isLeftOut: (clause: Clause) => boolean = () => false,
): Task<Joined> {
  const { text, starts } = joinFiles([given, answer, ""]);
  const from = starts[1]!;
  const ownIn = ({ clauses }: KnowledgeBase) => clauses.filter(({ span }) => span.from >= from);
  const read = yield* readKnowledgeBase(text);
  const found = read.diagnostics.find(({ severity, span }) => severity === "error" && span.from >= from);
  const lines = new Lines(text);
  const ownLine = (line: number) => line - lines.lineAt(from) + 1;
  const message = found?.message.replace(/\bline (\d+)/g, (words, line: string) =>
    ownLine(+line) > 0 ? `line ${ownLine(+line)}` : words,
  );
  const error = found && `Line ${ownLine(lines.lineAt(found.span.from))} has an error. ${message}`;
  const leftOut = ownIn(read).filter(isLeftOut);
  const whole = leftOut.length > 0 ? yield* readKnowledgeBase(without(read, leftOut)) : read;
  return { whole, from, own: ownIn(whole), error };
}
