import { useState, type ReactNode } from "react";
import { check } from "../../../state/sheets/marking";
import type { Mark } from "../../../teaching/marking/questions";
import type { ViewWork } from "../../../teaching/marking/view-work";
import type { Question, SheetProblem } from "../../../teaching/sheets/sheet";
import { announce } from "../../browser/announcer";
import { Notice } from "../../layout/Notice";
import { Prose } from "../../text/Prose";

/** What Check said. Half-typed work should not be marked wrong, so it is only ever about the work that was checked. */
export interface Checked {
  /** Undefined while the worker is marking. */
  readonly result: Mark | SheetProblem | undefined;
  readonly isCurrent: boolean;
}

/** The latest check of a question, and a way to make another. `work` is the answer as it now is. */
export function useCheck(
  question: Question,
  work: ViewWork,
): [Checked | undefined, () => Promise<Mark | SheetProblem>] {
  const key = JSON.stringify([work, question]);
  const [latest, setLatest] = useState<{ key: string; result?: Mark | SheetProblem }>();
  async function run() {
    setLatest({ key });
    const result = await check(question, work);
    setLatest((now) => (now?.key === key ? { key, result } : now));
    announce(
      ("verdict" in result ? `${titleOf(result)} ${wordsOf(result)}` : result.message).replaceAll("`", ""),
    );
    return result;
  }
  return [latest && { result: latest.result, isCurrent: latest.key === key }, run];
}

function titleOf({ verdict, score, max }: Mark): string {
  const titles = {
    right: "Right.",
    partial: `Partly right: ${score} of ${max}.`,
    wrong: "Not yet.",
    blank: "Not yet.",
    unmarked: "Not marked.",
  };
  return titles[verdict];
}

function wordsOf({ verdict, feedback }: Mark): string {
  return verdict === "right" ? "" : feedback;
}

/** A verdict, with its reason. `actions` open its counterexample. */
export function Feedback({
  result,
  isCurrent,
  title,
  actions,
}: Checked & { title?: string | undefined; actions?: ReactNode }) {
  if (!result) return <Notice title="Checking…" />;
  if (!("verdict" in result))
    return (
      <Notice tone="error" title="This question cannot be checked.">
        <Prose
          text={`${result.line === undefined ? "" : `Line ${result.line} of the sheet: `}${result.message}`}
        />
      </Notice>
    );
  const tone = result.verdict === "right" ? "success" : result.verdict === "unmarked" ? "info" : "warning";
  const words = title ?? titleOf(result);
  return (
    <Notice
      tone={isCurrent ? tone : "info"}
      title={isCurrent ? words : `At the last check: ${words.toLowerCase()}`}
      actions={actions}
    >
      <Prose text={wordsOf(result)} />
    </Notice>
  );
}
