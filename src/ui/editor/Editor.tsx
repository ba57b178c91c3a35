import { useEffect, useLayoutEffect, useRef } from "react";
import { useEngine } from "../../state/engine";
import { useProblem } from "../../state/problem";
import { classes } from "../browser/classes";
import { GlossaryTerm } from "../text/GlossaryTerm";
import code from "./code.module.css";
import styles from "./Editor.module.css";
import { fixAtCursor } from "./extensions/problems";
import { knowledgeBaseEditor, useCursorProblem } from "./knowledge-base-editor";
import { GrammarNote } from "./GrammarNote";
import { ProblemNote } from "./ProblemNote";
import { editorService } from "./service";

/** The knowledge base's editor. */
export function Editor() {
  const host = useRef<HTMLDivElement>(null);
  const text = useProblem((problem) => problem.text);
  const { data: outline, stale } = useEngine(editorService, "outline", undefined);
  const problem = useCursorProblem();

  useLayoutEffect(() => {
    const { view, link } = knowledgeBaseEditor();
    host.current?.append(view.dom);
    return () => {
      link.publish();
      const scroll = view.scrollSnapshot();
      view.dom.remove();
      view.dispatch({ effects: scroll });
    };
  }, []);

  useEffect(() => {
    if (outline && !stale) knowledgeBaseEditor().link.offer(text, outline);
  }, [text, outline, stale]);

  return (
    <div className={styles.editor}>
      <div ref={host} className={classes(code.code, styles.text)} />
      {problem && (
        <ProblemNote
          className={styles.strip}
          problem={problem}
          showsKey
          onFix={() => fixAtCursor(knowledgeBaseEditor().view)}
        />
      )}
      {!problem && text.includes("-->") && <GrammarNote />}
      {outline && outline.baseLevel.length > 0 && (
        <div className={classes(styles.strip, styles.legend)}>
          <span className={styles.meta}>
            <GlossaryTerm term="meta level">Meta level</GlossaryTerm>
          </span>
          <span className={styles.base}>
            <GlossaryTerm term="base level">Base level</GlossaryTerm>
          </span>
        </div>
      )}
    </div>
  );
}
