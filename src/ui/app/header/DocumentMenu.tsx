import type { Entry } from "../../../sharing/stored";
import { showDialog } from "../../../state/page/display";
import { useDocuments } from "../../../state/documents/documents";
import { openBundledSheet, openKept } from "../../../state/documents/opening";
import { deleteDocument, duplicateDocument, startWriting } from "../../../state/documents/commands";
import { withModifier } from "../../editor/shortcut";
import { Menu } from "../../overlays/Menu";
import type { MenuEntry } from "../../overlays/menu-entry";
import { pickFiles, saveToFile } from "../file-commands";
import styles from "./Header.module.css";

const WHEN = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** The open knowledge base's name, which opens the list of the others. */
export function DocumentMenu() {
  const { open, kept } = useDocuments();
  if (!open) return null;
  const all = [open, ...kept.filter(({ id }) => id !== open.id)];
  const choice = ({ id, name, own, savedAt }: Entry): MenuEntry => ({
    label: name,
    description: own ? WHEN.format(savedAt) : undefined,
    checked: id === open.id,
    onAction: () => id !== open.id && void openKept(id),
  });
  // Of several visits to one link or lesson, only the latest is worth listing.
  const visits = all.filter(({ own }) => !own);
  const latest = visits.filter((visit) => visit === visits.find(({ origin }) => origin === visit.origin));
  return (
    <Menu
      label={<span className={styles.name}>{open.name}</span>}
      className={styles.documents}
      items={[
        { heading: "Your knowledge bases" },
        ...all.filter(({ own }) => own).map(choice),
        { heading: "Recently opened" },
        ...latest.map(choice),
        "separator",
        { label: "New knowledge base", onAction: startWriting },
      ]}
    />
  );
}

/** The commands on the open knowledge base, and on files. */
export function FileMenu() {
  const own = useDocuments(({ open }) => open?.own);
  return (
    <Menu
      label="File"
      variant="quiet"
      caret={false}
      items={[
        { label: "New", onAction: startWriting },
        {
          label: "New sheet",
          description: "A lesson or problem set of your own",
          onAction: () => void openBundledSheet("template"),
        },
        { label: "Open files…", shortcut: withModifier("O"), onAction: pickFiles },
        { label: "Save to a file", shortcut: withModifier("S"), onAction: saveToFile },
        "separator",
        { label: "Rename…", onAction: () => showDialog("rename") },
        { label: "Duplicate", onAction: duplicateDocument },
        { label: "Delete", danger: true, disabled: !own, onAction: () => void deleteDocument() },
      ]}
    />
  );
}
