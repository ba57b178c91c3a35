import { useRef, useState, type ReactNode } from "react";
import type { Placement } from "react-aria-components";
import { useOverlays } from "./on-demand";
import { OverlayButton, type OverlayButtonProps } from "./OverlayButton";

interface PopoverProps extends OverlayButtonProps {
  /** The panel's accessible name. */
  title: string;
  placement?: Placement;
  children: ReactNode | ((close: () => void) => ReactNode);
}

/** A button that opens a small panel beside itself. */
export function Popover({ title, placement = "bottom start", children, ...buttonProps }: PopoverProps) {
  const opener = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  const overlays = useOverlays(open);
  const close = () => setOpen(false);
  return (
    <>
      <OverlayButton
        {...buttonProps}
        ref={opener}
        aria-haspopup="dialog"
        aria-expanded={open}
        onClick={() => setOpen(true)}
      />
      {overlays && (
        <overlays.PopoverPanel title={title} opener={opener} placement={placement} onClose={close}>
          {typeof children === "function" ? children(close) : children}
        </overlays.PopoverPanel>
      )}
    </>
  );
}
