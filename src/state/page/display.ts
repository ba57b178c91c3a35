import { create } from "zustand";
import { isEmbedded } from "../../sharing/fragment";

/** Whether this is the compact page for an iframe, which leaves storage alone. It is so for the page's life. */
export const EMBEDDED = typeof location !== "undefined" && isEmbedded(location.hash);

/** How the page is being shown just now. */
interface Display {
  readonly presenting: boolean;
  /** Whether the presenter has asked for the editor. */
  readonly withEditor: boolean;
  /** Which column is in sight on a screen that has room for only one. */
  readonly column: "editor" | "views";
  readonly dialog: "help" | "keys" | "rename" | undefined;
}

export const useDisplay = create<Display>(() => ({
  presenting: false,
  withEditor: false,
  column: "views",
  dialog: undefined,
}));

/** Brings a column into sight on a narrow screen. */
export function showColumn(column: Display["column"]): void {
  useDisplay.setState({ column });
}

/** Opens one of the page's dialogs, or closes the open one. */
export function showDialog(dialog: Display["dialog"]): void {
  useDisplay.setState({ dialog });
}
