import { useDisplay } from "./display";

/** The Keyboard Lock API, which only Chromium has. */
interface KeyboardLock {
  readonly keyboard?: { readonly lock?: (keys: string[]) => Promise<void> };
}

/** Starts presenting, on the full screen if the browser allows that. */
export function startPresenting(): void {
  useDisplay.setState({ presenting: true, withEditor: false, dialog: undefined });
  enterFullScreen();
}

/** Goes back to the ordinary page. */
export function stopPresenting(): void {
  useDisplay.setState({ presenting: false });
  leaveFullScreen();
}

/** Fills the screen. Where the browser allows it, Escape then goes to the page, and can close a dialog. */
export function enterFullScreen(): void {
  if (!document.fullscreenEnabled) return;
  (navigator as KeyboardLock).keyboard?.lock?.(["Escape"]).catch(() => undefined);
  document.documentElement.requestFullscreen().catch(() => undefined);
}

/** Enters or leaves the full screen. The presentation goes on either way. */
export function toggleFullScreen(): void {
  if (document.fullscreenElement) leaveFullScreen();
  else enterFullScreen();
}

/** Shows or hides the editor, while presenting. */
export function toggleEditor(): void {
  useDisplay.setState(({ withEditor }) => ({ withEditor: !withEditor }));
}

function leaveFullScreen(): void {
  if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
}
