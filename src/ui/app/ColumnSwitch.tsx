import { showColumn, useDisplay } from "../../state/page/display";
import { useDocuments } from "../../state/documents/documents";
import { Segmented } from "../controls/Segmented";
import styles from "./App.module.css";

/** Picks the column in sight, on a screen that has room for only one. */
export function ColumnSwitch() {
  const column = useDisplay((display) => display.column);
  const hasLesson = useDocuments(({ open }) => open?.lesson !== undefined);
  const columns = [
    { value: "editor", label: hasLesson ? "Lesson and editor" : "Editor" },
    { value: "views", label: "Query and views" },
  ] as const;
  return (
    <div className={styles.switch}>
      <Segmented label="Show" value={column} options={columns} onChange={showColumn} />
    </div>
  );
}
