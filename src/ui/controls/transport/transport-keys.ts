/** What a key asks of the transport. */
export type TransportCommand = "start" | "back" | "step" | "play" | "end";

const COMMANDS: Readonly<Record<string, TransportCommand>> = {
  Home: "start",
  ArrowLeft: "back",
  PageUp: "back",
  ArrowRight: "step",
  PageDown: "step",
  " ": "play",
  End: "end",
};

const OVERLAYS = "dialog, [role=dialog], [role=alertdialog], [role=menu]";
const TAKES_ALL_KEYS = `textarea, select, [contenteditable=true], [role=textbox], [role=listbox], [data-own-keys],
  input:not([type=checkbox], [type=radio], [type=range], [type=button])`;
const TAKES_ARROWS = `[type=radio], [type=range], [role=tab], [role=tree], [role=grid], [role=slider],
  [role=separator], [role=toolbar]`;
const TAKES_SPACE = `button, summary, [type=checkbox], [type=radio], [role=button], [role=switch], [role=tab],
  [role=tree]`;
const TAKES_PAGES = "[data-own-page-keys], [role=grid]";

/** Whether a key is one of the two that a presenter's clicker sends, while presenting. */
export function isClick({ key }: KeyboardEvent): boolean {
  return key.startsWith("Page") && document.documentElement.hasAttribute("data-presenting");
}

/** The command that a key press means, unless the control that has the focus needs that key. */
export function commandOf(event: KeyboardEvent): TransportCommand | undefined {
  const { key, target } = event;
  if (event.defaultPrevented || event.isComposing) return undefined;
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return undefined;
  const within = (selector: string) => target instanceof Element && target.closest(selector) !== null;
  if (within(OVERLAYS)) return undefined;
  const rivals = key === " " ? TAKES_SPACE : key.startsWith("Page") ? TAKES_PAGES : TAKES_ARROWS;
  const taken = !isClick(event) && (within(TAKES_ALL_KEYS) || within(rivals));
  return taken ? undefined : COMMANDS[key];
}
