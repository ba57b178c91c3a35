import { VIEWS } from "../../sharing/snapshot";
import { setView } from "../../state/link-state";
import { EMBEDDED, showDialog, useDisplay } from "../../state/page/display";
import { scaleType, usePreferences } from "../../state/page/preferences";
import { enterFullScreen, stopPresenting, toggleEditor, toggleFullScreen } from "../../state/page/presenting";
import { closeTool, isToolOpen } from "../../state/views/debugging";
import { toggleHouse } from "../../state/views/house";
import { focusQuery, focusView } from "../browser/focus";
import { pickFiles, saveToFile } from "./file-commands";

type Commands = Readonly<Record<string, (() => void) | undefined>>;

const TYPING =
  "textarea, select, [contenteditable=true], input:not([type=checkbox], [type=radio], [type=range])";
const OVERLAYS = "[role=dialog], [role=menu], [data-floating]";

const WITH_COMMAND_KEY: Commands = { s: saveToFile, o: pickFiles };

const PRESENTING: Commands = {
  "+": () => scaleType(1),
  "=": () => scaleType(1),
  "-": () => scaleType(-1),
  "0": () => usePreferences.setState({ zoom: 1 }),
  e: toggleEditor,
  f: toggleFullScreen,
  h: toggleHouse,
  q: focusQuery,
  "/": focusQuery,
  s: () => document.getElementById("open-share")?.click(),
  w: () => document.getElementById("open-why-not")?.click(),
  ...Object.fromEntries(VIEWS.map((view, index) => [index + 1, () => setView(view)])),
};

/** Carries out the page-wide command for a key, unless a control has used the key or needs it. */
export function pressKey(event: KeyboardEvent): void {
  const command = event.defaultPrevented || event.isComposing || EMBEDDED ? undefined : commandOf(event);
  if (!command) return;
  event.preventDefault();
  command();
}

function commandOf({ key, target, ctrlKey, metaKey, altKey, shiftKey, repeat }: KeyboardEvent) {
  if (altKey) return undefined;
  if (ctrlKey || metaKey) return shiftKey ? undefined : WITH_COMMAND_KEY[key.toLowerCase()];
  const { presenting } = useDisplay.getState();

  if (document.querySelector(OVERLAYS)) return undefined;
  const isTyping = target instanceof Element && target.closest(TYPING) !== null;
  if (presenting && key === "Escape") {
    // A lesson's slide is a dialog element, which Escape closes by itself.
    if (repeat || document.querySelector("dialog[open]")) return undefined;
    if (isTyping) return focusView;
    return isToolOpen() ? closeTool : stopPresenting;
  }
  // A clicker's "start the show" button sends F5, which would reload the page.
  if (presenting && key === "F5") return enterFullScreen;
  if (isTyping) return undefined;
  if (key === "?") return () => showDialog("keys");
  return presenting ? PRESENTING[key.toLowerCase()] : undefined;
}
