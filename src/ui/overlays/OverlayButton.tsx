import type { ComponentProps, ReactNode } from "react";
import { Button, type ButtonStyle } from "../controls/Button";
import { Caret } from "../controls/Caret";
import { prefetchOverlays } from "./on-demand";

/** What the button of a menu or a popover shows. */
export interface OverlayButtonProps extends ButtonStyle {
  label: ReactNode;
  "aria-label"?: string;
  caret?: boolean;
  disabled?: boolean;
  className?: string;
}

/** The button that opens a menu or a popover. */
export function OverlayButton({ label, caret, ...rest }: OverlayButtonProps & ComponentProps<"button">) {
  return (
    <Button onPointerEnter={prefetchOverlays} onFocus={prefetchOverlays} {...rest}>
      {label}
      {caret && <Caret />}
    </Button>
  );
}
