import { Ellipsis } from "lucide-react";
import { setMode, sheetMode, usePrintsSolutions } from "../../state/sheets/open-sheet";
import { showPane, usePane } from "../../state/sheets/playground";
import type { Sheet } from "../../teaching/sheets/sheet";
import { Segmented } from "../controls/Segmented";
import { Menu } from "../overlays/Menu";
import type { MenuEntry } from "../overlays/menu-entry";
import styles from "./Sheet.module.css";

const MODES = [
  { value: "edit", label: "Edit" },
  { value: "answer", label: "Answer" },
  { value: "mark", label: "Mark a class" },
] as const;

/** The instructor's three jobs. It appears once one of them has been chosen from the menu. */
export function ModeSwitch() {
  const mode = sheetMode.useValue();
  return (
    mode && (
      <Segmented
        size="small"
        label="What to do with the sheet"
        value={mode}
        options={MODES}
        onChange={setMode}
      />
    )
  );
}

/** Picks what is in front, of the panes that share a place. */
export function PaneSwitch({ panes }: { panes: readonly ReturnType<typeof usePane.getState>[] }) {
  const pane = usePane();
  const labels = {
    source: "Markdown",
    sheet: { edit: "Preview", answer: "Sheet", mark: "Marks" }[sheetMode.useValue() ?? "answer"],
    playground: "Playground",
  };
  const options = panes.map((value) => ({ value, label: labels[value] }));
  return (
    <Segmented
      size="small"
      label="Show"
      value={panes.includes(pane) ? pane : "sheet"}
      options={options}
      onChange={showPane}
    />
  );
}

const OWN_COPY_COMMANDS: MenuEntry[] = [
  { label: "Print with solutions", onAction: () => void printSheet(true) },
  { heading: "For the instructor" },
  { label: "Edit the sheet", onAction: () => setMode("edit") },
  { label: "Mark a class", onAction: () => setMode("mark") },
];

/** Printing, and the way to the instructor's tools. */
export function SheetMenu({ sheet }: { sheet: Sheet }) {
  return (
    <Menu
      aria-label="Sheet commands"
      label={<Ellipsis aria-hidden />}
      className={styles.commands}
      variant="quiet"
      size="small"
      caret={false}
      items={[
        { label: "Print", onAction: () => void printSheet(false) },
        ...(sheet.frontMatter.isStudentsCopy ? [] : OWN_COPY_COMMANDS),
      ]}
    />
  );
}

const WAIT_MS = 100;

async function printSheet(withSolutions: boolean): Promise<void> {
  usePrintsSolutions.setState(withSolutions, true);
  // The menu must close, and the worker must work out the solutions that the sheet does not give.
  do await new Promise((resolve) => setTimeout(resolve, WAIT_MS));
  while (document.querySelector("[data-waiting]"));
  addEventListener("afterprint", () => usePrintsSolutions.setState(false, true), { once: true });
  print();
}
