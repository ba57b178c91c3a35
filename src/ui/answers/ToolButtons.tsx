import { askWhyNot, closeTool, debugAnswer, openTool, useTool, type Tool } from "../../state/views/debugging";
import type { Answers } from "../../worker/services/answers";
import { Button } from "../controls/Button";
import styles from "./Answers.module.css";
import { useShownGroup } from "./shown-group";

/** The buttons of the debugging tools that apply to these answers. */
export function ToolButtons({ answers }: { answers: Answers }) {
  const open = useTool();
  const { groups = [], ending } = answers.kind === "search" ? answers : {};
  const answer = useShownGroup(groups) ?? groups[0];
  const hasEnded =
    ending !== undefined && ending.kind !== "question" && ending.kind !== "error" && ending.kind !== "halted";
  // After a plain "yes" no answer can be missing.
  const mayLack = hasEnded && groups.every(({ bindings }) => bindings.length > 0);
  const button = (tool: Tool, name: string, title: string, onOpen: () => void) => (
    <Button
      id={`open-${tool}`}
      size="small"
      title={title}
      aria-expanded={open === tool}
      onClick={open === tool ? closeTool : onOpen}
    >
      {name}
    </Button>
  );
  return (
    <span className={styles.tools}>
      {answer &&
        button(
          "wrong",
          "Debug this answer",
          `If ${answer.instance} should not be an answer, find the clause that causes it`,
          () => debugAnswer(answer.instance),
        )}
      {mayLack && button("why-not", "Why not?", "Find out why an answer is missing", () => askWhyNot(null))}
      {answers.diagnosable &&
        button("diagnosis", "Diagnose", "Minimal conflicts, diagnoses and explanations", () =>
          openTool("diagnosis"),
        )}
    </span>
  );
}
