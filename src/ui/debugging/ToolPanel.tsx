import { ArrowLeft } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { closeTool, type Tool } from "../../state/views/debugging";
import { Button } from "../controls/Button";
import { WithHouse } from "../house/WithHouse";
import { SkippedNotice } from "../text/SkippedNotice";
import styles from "./Debugging.module.css";
import { Diagnosis } from "./Diagnosis";
import { LoopCycle } from "./loop/LoopCycle";
import { WhyNot } from "./why-not/WhyNot";
import { WrongAnswer } from "./WrongAnswer";

const TOOLS = {
  wrong: { title: "Debugging a wrong answer", Contents: WrongAnswer },
  "why-not": { title: "Debugging a missing answer", Contents: WhyNot },
  loop: { title: "Debugging a loop", Contents: LoopCycle },
  diagnosis: { title: "Diagnosis", Contents: Diagnosis },
};

/** The open tool. It has the views' room to itself, since a small screen has too little for both. */
export function ToolPanel({ tool, children }: { tool: Tool; children?: ReactNode }) {
  const { title, Contents } = TOOLS[tool];
  const panel = useRef<HTMLElement>(null);

  // The focus follows the button that opened the tool, but is not taken from someone who is typing.
  useEffect(() => {
    if (document.activeElement?.id === `open-${tool}`) panel.current?.focus({ preventScroll: true });
  }, [tool]);

  function close() {
    closeTool();
    requestAnimationFrame(() =>
      (document.getElementById(`open-${tool}`) ?? document.getElementById("view"))?.focus(),
    );
  }

  return (
    <section ref={panel} id="view" className={styles.panel} aria-label={title} tabIndex={-1}>
      <div className={styles.header}>
        <Button size="small" icon={<ArrowLeft aria-hidden />} onClick={close}>
          Back to the views
        </Button>
        <h2>{title}</h2>
        {children}
      </div>
      <WithHouse>
        <div className={styles.panel}>
          <SkippedNotice />
          <Contents />
        </div>
      </WithHouse>
    </section>
  );
}
