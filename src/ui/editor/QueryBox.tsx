import { useEffect, useId, useLayoutEffect, useRef, useState } from "react";
import type { Diagnostic } from "../../logic/diagnostic";
import { useEngine } from "../../state/engine";
import { useProblem } from "../../state/problem";
import { classes } from "../browser/classes";
import code from "./code.module.css";
import { ProblemNote } from "./ProblemNote";
import { QueryEditor } from "./query-editor";
import styles from "./QueryBox.module.css";
import { editorService } from "./service";
import { TYPING_PAUSE_MS } from "./text-sync";

/** The box in which the query is typed, and a note on what is wrong with the query. */
export function QueryBox() {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<QueryEditor>(null);
  const noteId = useId();
  const hasOwnPrompt = useProblem(({ query }) => query.startsWith("?"));
  const { data: problems, stale } = useEngine(editorService, "queryProblems", undefined);
  const current = useProblem();
  const [problem, setProblem] = useState<Diagnostic>();

  useLayoutEffect(() => {
    const made = new QueryEditor(host.current!, noteId);
    editor.current = made;
    return () => made.destroy();
  }, [noteId]);

  // A message waits for a pause in typing, so half-typed queries neither scold nor move the page.
  useEffect(() => {
    if (!problems || stale) return undefined;
    const wait = problems.length === 0 ? 0 : editor.current!.typedAt + TYPING_PAUSE_MS - performance.now();
    const timer = setTimeout(() => {
      if (current !== useProblem.getState()) return;
      editor.current?.show(problems);
      setProblem(problems[0]);
    }, wait);
    return () => clearTimeout(timer);
  }, [problems, stale, current]);

  return (
    <>
      <div ref={host} className={classes(code.code, styles.box, hasOwnPrompt && styles.prompted)} />
      <div id={noteId} className={styles.note} aria-live="polite" data-query-note>
        {problem && <ProblemNote problem={problem} showsKey onFix={() => editor.current?.fix()} />}
      </div>
    </>
  );
}
