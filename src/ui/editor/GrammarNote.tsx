import { useEngine } from "../../state/engine";
import { useHighlights } from "../../state/views/highlights";
import { TermText } from "../text/TermText";
import styles from "./Editor.module.css";
import { editorService } from "./service";

/** Shows the clause that a grammar rule becomes: the rule at the cursor, or else the one that the step uses. */
export function GrammarNote() {
  const offset = useHighlights(({ cursor, inUse }) => cursor ?? inUse?.from ?? null);
  const { data: clause } = useEngine(editorService, "translationAt", offset);
  if (offset === null || !clause) return null;
  return (
    <p className={styles.strip} role="note" aria-label="The grammar rule as a clause">
      This grammar rule becomes <TermText text={clause} />
    </p>
  );
}
