import type { ReactNode } from "react";
import { openTool } from "../../../state/views/debugging";
import type { SearchProgress } from "../../../worker/services/debugging/loop";
import { Button } from "../../controls/Button";
import { Notice } from "../../layout/Notice";
import { Stale } from "../../layout/Stale";
import { TermText } from "../../text/TermText";
import { LeftRecursionAdvice, LoopFixButton, namedLines } from "./LoopFixes";
import { useLoop } from "./use-loop";

interface LoopNoticeProps {
  reached: SearchProgress | null;
  /** The limit that ended the search: its first sentence joins the loop's. With no loop, its own notice is shown. */
  limit?: { message: string; notice: ReactNode };
}

/** Says that the search is in a loop, if it is found to be, and offers the ways out. */
export function LoopNotice({ reached, limit }: LoopNoticeProps) {
  const { data, stale } = useLoop(reached);
  if (!data) return limit?.notice;
  const { kind, links, again } = data.loop;
  const lines = [...new Set(links.flatMap(({ place }) => (place ? [place.line] : [])))];
  // A reordering that ends the search removes the cause. The ways round the loop are then left to the tool.
  const [first] = data.fixes;
  const fixes = first?.kind === "reorder" && first.complete ? [first] : data.fixes;
  const actions = (
    <>
      {fixes.map((fix) => (
        <LoopFixButton key={fix.kind} fix={fix} stale={stale} />
      ))}
      <Button id="open-loop" size="small" onClick={() => openTool("loop")}>
        Show the loop
      </Button>
    </>
  );
  return (
    <Stale stale={stale}>
      <Notice tone={limit ? "error" : "warning"} actions={actions}>
        <strong>A loop.</strong> <TermText text={links[0]!.atom} /> leads {kind === "variant" && "back "}to{" "}
        <TermText text={again} />
        {lines.length > 0 && ` by ${namedLines(lines)}`}
        {kind === "growing" && ", and keeps growing"}.{limit && ` ${firstSentence(limit.message)}`}{" "}
        <LeftRecursionAdvice {...data} />
      </Notice>
    </Stale>
  );
}

function firstSentence(message: string): string {
  return message.split(/(?<=\.) /)[0]!;
}
