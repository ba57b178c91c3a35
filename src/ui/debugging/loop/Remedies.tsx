import { counted } from "../../../logic/counted";
import type { LoopFix } from "../../../teaching/debugging/loop-fixes";
import { closeTool } from "../../../state/views/debugging";
import { setView } from "../../../state/link-state";
import { setSettings } from "../../../state/problem";
import { focusView } from "../../browser/focus";
import { Button } from "../../controls/Button";

/** What a remedy was seen to do. */
export function effectOf({ kind, answers, complete }: LoopFix): string {
  const found = answers === 0 ? "no answer" : counted(answers, "answer");
  if (complete) return `Ends with ${found}${answers > 0 ? ", and there are no more" : ": the answer is no"}.`;
  switch (kind) {
    case "iterative-deepening":
      return `Gets past the loop and finds ${found}, though it goes on looking for more.`;
    case "bound":
      return `Cuts the loop off and finds ${found}. It cannot tell what lies deeper.`;
    case "minimal-model":
      return `Works bottom up and finds ${found}. There may be more.`;
  }
}

/** Takes a way out of a loop. */
export function RemedyButton({ fix }: { fix: LoopFix }) {
  const take = () => {
    closeTool();
    if (fix.kind === "minimal-model") setView("model");
    else setSettings(fix.kind === "bound" ? { depth: fix.depth } : { strategy: fix.kind });
    requestAnimationFrame(focusView);
  };
  return (
    <Button size="small" title={effectOf(fix)} onClick={take}>
      {fix.kind === "bound"
        ? `Depth bound ${fix.depth}`
        : fix.kind === "minimal-model"
          ? "Minimal model"
          : "Iterative deepening"}
    </Button>
  );
}
