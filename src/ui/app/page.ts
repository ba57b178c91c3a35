import { useDocuments } from "../../state/documents/documents";
import { useLinkState } from "../../state/link-state";
import { EMBEDDED, showColumn, useDisplay } from "../../state/page/display";
import { usePreferences } from "../../state/page/preferences";
import { useProblem } from "../../state/problem";
import { useHighlights } from "../../state/views/highlights";
import { focusView } from "../browser/focus";
import { pressKey } from "./keys";

/** Leaves the network to the first answer before the whole site is fetched for use offline. */
const OFFLINE_DELAY_MS = 2000;

/** Connects the stores to what lies outside React's tree: the root element, the title, the keyboard. */
export function connectPage(): void {
  for (const store of [usePreferences, useDisplay, useDocuments]) store.subscribe(updateRoot);
  updateRoot();
  showActiveColumn();
  addEventListener("keydown", pressKey);
  moveFocusWithPresenting();
}

/** Has the site kept for use offline, where a browser allows that. Where it does not, the page works online. */
export function prepareOffline(): void {
  if (!import.meta.env.PROD || EMBEDDED || !("serviceWorker" in navigator)) return;
  setTimeout(() => {
    import("../../state/page/offline").then(({ workOffline }) => workOffline()).catch(() => undefined);
  }, OFFLINE_DELAY_MS);
}

let applied = "";

function updateRoot(): void {
  const { theme, zoom } = usePreferences.getState();
  const { presenting, withEditor } = useDisplay.getState();
  const name = useDocuments.getState().open?.name;
  // Setting a root attribute restyles the whole page, and the documents change with every keystroke.
  const wanted = JSON.stringify([theme, zoom, presenting, withEditor, name]);
  if (wanted === applied) return;
  applied = wanted;
  const root = document.documentElement;
  if (theme === "system") delete root.dataset.theme;
  else root.dataset.theme = theme;
  if (presenting) root.dataset.presenting = withEditor ? "with-editor" : "";
  else delete root.dataset.presenting;
  root.style.setProperty("--zoom", String(zoom));
  document.title = name === undefined ? "Hornbook" : `${name} · Hornbook`;
}

/** Gives the keys to the view when a presentation starts or its editor folds, and back to Present when it ends. */
function moveFocusWithPresenting(): void {
  useDisplay.subscribe((now, before) => {
    if (now.presenting === before.presenting && now.withEditor === before.withEditor) return;
    // React has drawn the new layout by the end of the tick.
    setTimeout(now.presenting ? focusView : () => document.getElementById("present")?.focus());
  });
}

/** Where the columns take turns, brings into sight the one in which something has just happened. */
function showActiveColumn(): void {
  useHighlights.subscribe((now, before) => {
    if (now.destination !== before.destination) showColumn("editor");
  });
  useProblem.subscribe((now, before) => {
    if (now.query !== before.query && now.text === before.text) showColumn("views");
  });
  useLinkState.subscribe((now, before) => {
    if (now.view !== before.view) showColumn("views");
  });
}
