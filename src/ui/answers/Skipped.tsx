import { useEngine } from "../../state/engine";
import { goTo } from "../../state/views/highlights";
import { editorService } from "../editor/service";
import { Button } from "../controls/Button";
import styles from "./Answers.module.css";

/** Beside a "no", says that part of the knowledge base was not read, which is its likeliest cause. */
export function Skipped() {
  const { data } = useEngine(editorService, "outline", undefined);
  const error = data?.diagnostics.find(({ severity }) => severity === "error");
  if (!error || data?.skipped.length === 0) return null;
  return (
    <p className={styles.ending}>
      Clauses with errors were skipped.{" "}
      <Button variant="link" onClick={() => goTo(error.span)}>
        Show the first
      </Button>
    </p>
  );
}
