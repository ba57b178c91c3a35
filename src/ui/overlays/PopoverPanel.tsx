import type { ReactNode, RefObject } from "react";
import { Dialog, Popover, type Placement } from "react-aria-components";
import styles from "./overlays.module.css";

interface PopoverPanelProps {
  title: string;
  opener: RefObject<HTMLElement | null>;
  placement: Placement;
  onClose: () => void;
  children: ReactNode;
}

/** An open popover, beside its button. */
export function PopoverPanel({ title, opener, placement, onClose, children }: PopoverPanelProps) {
  return (
    <Popover
      isOpen
      onOpenChange={onClose}
      triggerRef={opener}
      placement={placement}
      offset={6}
      className={styles.floating}
    >
      <Dialog aria-label={title} className={styles.panel}>
        {children}
      </Dialog>
    </Popover>
  );
}
