import { Workbox } from "workbox-window";
import { notify } from "./notices";

const CHECK_MS = 60 * 60 * 1000;

/** Installs the service worker that keeps the whole site for use offline, and offers updates when they come. */
export async function workOffline(): Promise<void> {
  const script = new URL("sw.js", location.href).href;
  const workbox = new Workbox(script);
  // On a first visit, the service worker of a copy in a folder above may be in control.
  let controlled = navigator.serviceWorker.controller?.scriptURL === script;
  let accepted = false;

  function update() {
    accepted = true;
    workbox.messageSkipWaiting();
  }

  workbox.addEventListener("waiting", () =>
    offer("A new version of Hornbook is ready.", "Update now", update),
  );
  // Only the tab in which the reader accepted reloads: another may be in the middle of a lecture.
  workbox.addEventListener("controlling", () => {
    if (accepted) location.reload();
    else if (controlled) offer("Hornbook was updated in another tab.", "Reload", () => location.reload());
    controlled = true;
  });
  const registration = await workbox.register();
  if (registration) setInterval(() => void registration.update().catch(() => undefined), CHECK_MS);
}

function offer(title: string, label: string, run: () => void): void {
  notify({ topic: "update", tone: "info", title, actions: [{ label, run }] });
}
