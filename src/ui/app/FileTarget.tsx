import { useEffect, useState } from "react";
import styles from "./App.module.css";
import { openFiles, useDropReceiver } from "./file-commands";

const DRAG_EVENTS = ["dragenter", "dragover", "dragleave", "drop"] as const;

/** Takes files from the picker, or dropped anywhere on the page. */
export function FileTarget() {
  const [hovering, setHovering] = useState(false);
  const invitation = useDropReceiver((receiver) => receiver?.invitation);

  useEffect(() => {
    let depth = 0;
    function drag(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // The editor would insert the file undecoded, and the browser would leave the page for it.
      event.preventDefault();
      event.stopPropagation();
      if (event.type === "dragenter") depth++;
      if (event.type === "dragleave") depth = Math.max(0, depth - 1);
      if (event.type === "drop") {
        depth = 0;
        const receiver = useDropReceiver.getState();
        if (receiver) receiver.receive(event.dataTransfer);
        else openFiles([...event.dataTransfer.files]);
      }
      setHovering(depth > 0);
    }
    const listening = new AbortController();
    for (const type of DRAG_EVENTS) addEventListener(type, drag, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);

  return (
    <>
      <input
        id="file-picker"
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          openFiles([...(currentTarget.files ?? [])]);
          // Otherwise picking the same file again would be no change.
          currentTarget.value = "";
        }}
      />
      {hovering && (
        <div className={styles.drop}>{invitation ?? "Drop to open. Several files are joined into one."}</div>
      )}
    </>
  );
}
