import { useDocuments } from "../../state/documents/documents";
import { EMBEDDED } from "../../state/page/display";
import { Editor } from "../editor/Editor";
import { StatusLine } from "../editor/StatusLine";
import { Boundary } from "../layout/Boundary";
import { deferred } from "../layout/deferred";
import { FillButton } from "../layout/FillButton";
import styles from "./Columns.module.css";

const LessonPanel = deferred(async () => (await import("../lessons/LessonPanel")).LessonPanel);

const SAVING = { saved: "Saved", waiting: "Saving…", blocked: "Not saved", full: "Not saved" };

/** The lesson, the knowledge base and its status; or, while they are hidden from a class, only the lesson's caption. */
export function EditorColumn({ hidden }: { hidden: boolean }) {
  const lesson = useDocuments(({ open }) => open?.lesson);
  return (
    <>
      {lesson !== undefined && (
        <Boundary name="The lesson">
          <LessonPanel id={lesson} folded={hidden} />
        </Boundary>
      )}
      <div className={styles.editor} hidden={hidden} data-pane>
        <Boundary name="The editor">
          <Editor />
        </Boundary>
        <Boundary name="The status line">
          <StatusLine>
            {!EMBEDDED && <Saving />}
            <FillButton />
          </StatusLine>
        </Boundary>
      </div>
    </>
  );
}

function Saving() {
  return useDocuments(({ open, saving }) => (open?.own ? SAVING[saving] : null));
}
