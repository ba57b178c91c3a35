import { counted } from "../../../logic/counted";
import { applyEdits } from "../../../logic/syntax/edits";
import type { LoopFix } from "../../../teaching/debugging/loop-fixes";
import { closeTool } from "../../../state/views/debugging";
import { setView } from "../../../state/link-state";
import { setSettings, useProblem } from "../../../state/problem";
import { areViewsBehind } from "../../../state/view-updates";
import type { LoopExplanation } from "../../../worker/services/debugging/loop";
import { focusView } from "../../browser/focus";
import { Button } from "../../controls/Button";
import { editText } from "../../editor/edit-text";
import { GlossaryTerm } from "../../text/GlossaryTerm";
import { TermText } from "../../text/TermText";

const MOST_LINES = 4;
const LIST = new Intl.ListFormat("en-GB");

/** What a fix was seen to do. */
export function effectOf({ kind, answers, complete }: LoopFix): string {
  const found = answers === 0 ? "no answer" : counted(answers, "answer");
  if (complete) return `Ends with ${found}${answers > 0 ? ", and there are no more" : ": the answer is no"}.`;
  switch (kind) {
    case "reorder":
      return `Finds ${found}, but the search has not ended by then.`;
    case "iterative-deepening":
      return `Gets past the loop and finds ${found}, though it goes on looking for more.`;
    case "bound":
      return `Cuts the loop off and finds ${found}. It cannot tell what lies deeper.`;
    case "minimal-model":
      return `Works bottom up and finds ${found}. There may be more.`;
  }
}

/** Takes a way out of a loop. */
export function LoopFixButton({ fix, stale }: { fix: LoopFix; stale: boolean }) {
  const take = () => {
    // An edit that was made for an earlier text would damage this one.
    if ((stale || areViewsBehind()) && fix.kind === "reorder") return;
    closeTool();
    apply(fix);
    requestAnimationFrame(focusView);
  };
  return (
    <Button
      size="small"
      variant={fix.kind === "reorder" ? "primary" : "plain"}
      title={effectOf(fix)}
      onClick={take}
    >
      {labelOf(fix)}
    </Button>
  );
}

function labelOf(fix: LoopFix): string {
  switch (fix.kind) {
    case "reorder":
      return `Reorder ${namedLines(fix.lines)}`;
    case "iterative-deepening":
      return "Use iterative deepening";
    case "bound":
      return `Use depth bound ${fix.depth}`;
    case "minimal-model":
      return "Open the minimal model";
  }
}

function apply(fix: LoopFix): void {
  switch (fix.kind) {
    case "reorder":
      return editText(applyEdits(useProblem.getState().text, fix.edits), {
        tone: "success",
        title: `Reordered ${namedLines(fix.lines)}.`,
      });
    case "iterative-deepening":
      return setSettings({ strategy: fix.kind });
    case "bound":
      return setSettings({ depth: fix.depth });
    case "minimal-model":
      return setView("model");
  }
}

/** "line 2", or "lines 2, 3 and 5". */
export function namedLines(lines: readonly number[]): string {
  const named = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), "others"] : lines;
  return `line${lines.length > 1 ? "s" : ""} ${LIST.format(named.map(String))}`;
}

/** Says that a rule calls itself first, and how to change it. */
export function LeftRecursionAdvice({ leftRecursion, fixes }: LoopExplanation) {
  if (!leftRecursion) return null;
  const { atom, reordering } = leftRecursion;
  const helps = reordering && fixes.some(({ kind }) => kind === "reorder");
  return (
    <>
      This is <GlossaryTerm term="left recursion" />: a body starts with <TermText text={atom} />.{" "}
      {helps ? (
        <>
          Put <TermText text={reordering.firstAtom} /> before it.
        </>
      ) : reordering ? (
        "With this rule reordered the search still runs on, so look for another mistake too."
      ) : (
        "Rewrite the rule so that it starts with an atom that is not recursive."
      )}
    </>
  );
}
