import { useState } from "react";
import { useDisplay } from "../../state/page/display";
import { useDocuments } from "../../state/documents/documents";
import { runAgain, useWorkerStatus } from "../../state/engine";
import { dismiss, useNotices } from "../../state/page/notices";
import { Button } from "../controls/Button";
import { Notice } from "../layout/Notice";
import styles from "./App.module.css";
import { saveToFile } from "./file-commands";

/** The messages about the page as a whole. While presenting, all but errors wait. */
export function Notices() {
  const presenting = useDisplay((display) => display.presenting);
  const notices = useNotices().filter(({ tone }) => tone === "error" || !presenting);
  return (
    <div className={styles.notices}>
      <EngineNotice />
      {!presenting && <StorageNotice />}
      {notices.map(({ topic, tone, title, detail, actions }) => (
        <Notice
          key={topic}
          tone={tone}
          title={title}
          onDismiss={() => dismiss(topic)}
          actions={actions?.map(({ label, run }) => (
            <Button
              key={label}
              size="small"
              onClick={() => {
                dismiss(topic);
                run();
              }}
            >
              {label}
            </Button>
          ))}
        >
          {detail}
        </Notice>
      ))}
    </div>
  );
}

function EngineNotice() {
  const health = useWorkerStatus();
  if (health === "well") return null;
  const forget = () => useWorkerStatus.setState("well");
  if (health === "restarted") {
    return (
      <Notice tone="warning" title="The reasoning engine stopped, and was restarted." onDismiss={forget}>
        Your text is safe, and the results are being worked out again.
      </Notice>
    );
  }
  const again = (
    <>
      <Button size="small" onClick={runAgain}>
        Run again
      </Button>
      <Button size="small" onClick={() => location.reload()}>
        Reload
      </Button>
    </>
  );
  return (
    <Notice tone="error" title="The reasoning engine has stopped." actions={again} onDismiss={forget}>
      Your text is safe. Change the knowledge base or the query, or run it again. If it stops again, reload.
    </Notice>
  );
}

function StorageNotice() {
  const saving = useDocuments((documents) => documents.saving);
  const [dismissed, setDismissed] = useState(false);
  const failing = saving === "blocked" || saving === "full";
  if (dismissed && !failing) setDismissed(false);
  if (dismissed || !failing) return null;
  const save = (
    <Button size="small" onClick={saveToFile}>
      Save to a file
    </Button>
  );
  return (
    <Notice
      tone="error"
      title={`Your work is not being saved: this browser's storage is ${saving}.`}
      actions={save}
      onDismiss={() => setDismissed(true)}
    >
      You can go on working. Before you leave, save to a file or share a link
      {saving === "full" ? ", or make room by deleting a knowledge base." : "."}
    </Notice>
  );
}
