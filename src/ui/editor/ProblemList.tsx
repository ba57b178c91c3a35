import type { Diagnostic } from "../../logic/diagnostic";
import { useEngine } from "../../state/engine";
import { goTo } from "../../state/views/highlights";
import { Button } from "../controls/Button";
import { knowledgeBaseEditor } from "./knowledge-base-editor";
import { ProblemNote } from "./ProblemNote";
import { applyFix } from "./extensions/problems";
import { editorService } from "./service";
import styles from "./StatusLine.module.css";

/** The knowledge base's problems, each with a way to its place and its fix. */
export function ProblemList({ total, onLeave }: { total: number; onLeave: () => void }) {
  const { data, stale } = useEngine(editorService, "outline", undefined);
  const { view } = knowledgeBaseEditor();
  const { doc } = view.state;
  if (!data || stale) return <p className={styles.remark}>Reading the knowledge base.</p>;

  function visit({ span }: Diagnostic) {
    onLeave();
    goTo(span);
  }

  function fix(problem: Diagnostic) {
    if (problem.fix) applyFix(view, problem.fix, doc);
    visit(problem);
  }

  return (
    <>
      <ul className={styles.problems}>
        {data.diagnostics.map((problem, index) => (
          <li key={index}>
            <Button variant="link" onClick={() => visit(problem)}>
              Line {doc.lineAt(Math.min(problem.span.from, doc.length)).number}
            </Button>
            <ProblemNote problem={problem} onFix={() => fix(problem)} />
          </li>
        ))}
      </ul>
      {total > data.diagnostics.length && (
        <p className={styles.remark}>
          These are {data.diagnostics.length} of {total.toLocaleString("en")}. Mend them to see the rest.
        </p>
      )}
    </>
  );
}
