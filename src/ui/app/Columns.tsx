import type { ReactNode } from "react";
import { useDisplay } from "../../state/page/display";
import { usePreferences } from "../../state/page/preferences";
import styles from "./Columns.module.css";
import type { Layout } from "./layout";
import { Splitter } from "./Splitter";

interface ColumnsProps {
  layout: Layout;
  editor: ReactNode;
  views: ReactNode;
}

/** Lays out the editor and the views. Every layout has the same tree, so a change of layout loses no state. */
export function Columns({ layout, editor, views }: ColumnsProps) {
  const column = useDisplay((display) => display.column);
  const width = usePreferences(({ editorWidth }) => editorWidth);
  const turns = layout === "turns";
  return (
    <div className={styles.columns} data-layout={layout}>
      <div
        className={styles.editorColumn}
        style={layout === "columns" ? { width: `${width}%` } : undefined}
        hidden={turns && column !== "editor"}
      >
        {editor}
      </div>
      {layout === "columns" && <Splitter />}
      <div className={styles.viewColumn} hidden={turns && column !== "views"}>
        {views}
      </div>
    </div>
  );
}
