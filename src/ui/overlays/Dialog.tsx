import type { DialogWindowProps } from "./DialogWindow";
import { useOverlays } from "./on-demand";

/** A modal window, whose children are mounted only while it is open. */
export function Dialog({ open, ...rest }: DialogWindowProps & { open: boolean }) {
  const overlays = useOverlays(open);
  return overlays && <overlays.DialogWindow {...rest} />;
}
