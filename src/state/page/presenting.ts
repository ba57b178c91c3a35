import { useDisplay } from "./display";

/** Starts presenting, on the full screen if the browser allows that. */
export function startPresenting(): void {
  useDisplay.setState({ presenting: true, unfolded: false, dialog: undefined });
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => undefined);
}

/** Goes back to the ordinary page. */
export function stopPresenting(): void {
  useDisplay.setState({ presenting: false });
  if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
}

/** Switches between the whole editor and the clause in use, while presenting. */
export function toggleEditor(): void {
  useDisplay.setState(({ unfolded }) => ({ unfolded: !unfolded }));
}
