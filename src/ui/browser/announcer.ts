import { spoken } from "../text/spoken";

// Long enough for a new region to be noticed, and for a held key to announce only where it stops.
const SETTLE_MS = 150;

let region: HTMLElement | undefined;
let pending: ReturnType<typeof setTimeout> | undefined;

function makeRegion(): HTMLElement {
  const element = document.createElement("div");
  element.className = "visually-hidden";
  element.style.top = "0";
  element.setAttribute("aria-live", "polite");
  element.setAttribute("aria-atomic", "true");
  // React Aria leaves an element so marked audible while a dialog or menu is open.
  element.dataset.liveAnnouncer = "true";
  return document.body.appendChild(element);
}

/** Says a sentence in the page's one polite live region, in place of any that is still waiting. */
export function announce(sentence: string): void {
  const element = (region ??= makeRegion());
  element.textContent = "";
  clearTimeout(pending);
  pending = setTimeout(() => (element.textContent = spoken(sentence)), SETTLE_MS);
}
