import { createElement } from "react";
import { useDocuments } from "../../state/documents/documents";
import { EMBEDDED, showDialog, useDisplay } from "../../state/page/display";
import { Boundary } from "../layout/Boundary";
import { deferred } from "../layout/deferred";
import styles from "./App.module.css";
import { Columns } from "./Columns";
import { ColumnSwitch } from "./ColumnSwitch";
import { EditorColumn } from "./EditorColumn";
import { FileTarget } from "./FileTarget";
import { EmbedHeader } from "./header/EmbedHeader";
import { Header } from "./header/Header";
import { useLayout } from "./layout";
import { Notices } from "./Notices";
import { ViewColumn } from "./ViewColumn";

const SheetPage = deferred(async () => (await import("../sheets/SheetPage")).SheetPage);

const DIALOGS = {
  help: deferred(async () => (await import("./help/HelpDialog")).HelpDialog),
  keys: deferred(async () => (await import("./help/HelpDialog")).KeysDialog),
  rename: deferred(async () => (await import("./header/RenameDialog")).RenameDialog),
};

/** The whole page. */
export function App() {
  const layout = useLayout();
  const dialog = useDisplay((display) => display.dialog);
  const presenting = useDisplay((display) => display.presenting);
  const ready = useDocuments(({ open }) => open !== undefined);
  const sheetId = useDocuments(({ open }) => (open?.sheet === undefined ? undefined : open.id));

  return (
    <div className={styles.page}>
      {ready && (EMBEDDED ? <EmbedHeader /> : <Header />)}
      <main className={styles.main}>
        {presenting && <h1 className="visually-hidden">Hornbook</h1>}
        {presenting && (
          <p className={styles.keysHint}>
            Press <kbd>?</kbd> to see the keys
          </p>
        )}
        <Notices />
        <Boundary key={dialog} name="The dialog">
          {dialog && createElement(DIALOGS[dialog], { onClose: () => showDialog(undefined) })}
        </Boundary>
        {ready && sheetId === undefined && layout === "turns" && <ColumnSwitch />}
        {sheetId !== undefined ? (
          <Boundary key={sheetId} name="The sheet" waiting={<p className="splash">Opening…</p>}>
            <SheetPage layout={layout} />
          </Boundary>
        ) : ready ? (
          <Columns
            layout={layout}
            editor={<EditorColumn hidden={layout === "views"} />}
            views={<ViewColumn narrow={layout === "turns" || layout === "stacked"} />}
          />
        ) : (
          <p className="splash">Opening…</p>
        )}
        {!EMBEDDED && <FileTarget />}
      </main>
    </div>
  );
}
