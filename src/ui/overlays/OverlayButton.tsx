import type { ComponentProps, ReactNode } from "react";
import { Button, type ButtonLook } from "../controls/Button";
import { Caret } from "../controls/Caret";
import { prefetchOverlays } from "./on-demand";

/** What the button of a menu or a popover shows. */
export interface OpenerLook extends ButtonLook {
  label: ReactNode;
  "aria-label"?: string;
  caret?: boolean;
  disabled?: boolean;
  className?: string;
}

/** The button that opens a menu or a popover. */
export function Opener({ label, caret, ...rest }: OpenerLook & ComponentProps<"button">) {
  return (
    <Button onPointerEnter={prefetchOverlays} onFocus={prefetchOverlays} {...rest}>
      {label}
      {caret && <Caret />}
    </Button>
  );
}
