import { EMBEDDED } from "../../state/page/display";
import { useDocuments } from "../../state/documents/documents";
import { Editor } from "../editor/Editor";
import { StatusLine } from "../editor/StatusLine";
import { House } from "../house/House";
import { classes } from "../browser/classes";
import { Boundary } from "../layout/Boundary";
import styles from "./Columns.module.css";
import { deferred } from "../layout/deferred";

const LessonPanel = deferred(async () => (await import("../lessons/LessonPanel")).LessonPanel);

const SAVING = { saved: "Saved", waiting: "Saving…", blocked: "Not saved", full: "Not saved" };

/** The lesson, the knowledge base and its status; or, folded, only the clause in use. */
export function EditorColumn({ folded }: { folded: boolean }) {
  const lesson = useDocuments(({ open }) => open?.lesson);
  return (
    <>
      {lesson !== undefined && (
        <Boundary name="The lesson">
          <LessonPanel id={lesson} folded={folded} />
        </Boundary>
      )}
      <div className={classes(styles.editor, folded && styles.folded)}>
        <Boundary name="The editor">
          <Editor focused={folded} />
        </Boundary>
      </div>
      <div className={styles.beside} hidden={folded}>
        <Boundary name="The house">
          <House />
        </Boundary>
        <Boundary name="The status line">
          <StatusLine>{!EMBEDDED && <Saving />}</StatusLine>
        </Boundary>
      </div>
    </>
  );
}

function Saving() {
  return useDocuments(({ open, saving }) => (open?.own ? SAVING[saving] : null));
}
