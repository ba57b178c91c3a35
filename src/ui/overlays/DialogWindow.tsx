import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Dialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { classes } from "../browser/classes";
import { IconButton } from "../controls/IconButton";
import styles from "./overlays.module.css";

/** What a dialog shows, and how it asks to be closed. */
export interface DialogWindowProps {
  title: string;
  onClose: () => void;
  actions?: ReactNode;
  wide?: boolean;
  /** It takes the whole width of the page. */
  full?: boolean;
  children: ReactNode;
}

/** An open dialog, over the page. */
export function DialogWindow({ title, onClose, actions, wide, full, children }: DialogWindowProps) {
  return (
    <ModalOverlay isOpen isDismissable onOpenChange={onClose} className={styles.backdrop}>
      <Modal className={classes(styles.window, wide && styles.wide, full && styles.full)}>
        <Dialog className={styles.dialog}>
          <div className={styles.titleRow}>
            <Heading slot="title" level={2} className={styles.title}>
              {title}
            </Heading>
            <IconButton label="Close" onClick={onClose}>
              <X />
            </IconButton>
          </div>
          {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- Long contents scroll by keyboard. */}
          <div className={styles.contents} tabIndex={0}>
            {children}
          </div>
          {actions && <div className={styles.actions}>{actions}</div>}
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
