import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { classes } from "../browser/classes";
import { IconButton } from "../controls/IconButton";
import styles from "./Notice.module.css";

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };

interface NoticeProps {
  tone?: keyof typeof ICONS;
  title?: ReactNode;
  children?: ReactNode;
  actions?: ReactNode;
  onDismiss?: () => void;
  className?: string;
}

/** A banner that says what happened, and offers the next move. */
export function Notice({ tone = "info", title, children, actions, onDismiss, className }: NoticeProps) {
  const Icon = ICONS[tone];
  return (
    <div
      role={tone === "error" ? "alert" : "status"}
      className={classes(styles.notice, styles[tone], className)}
    >
      <Icon className={styles.icon} aria-hidden />
      <div className={styles.message}>
        <div className={styles.words}>
          {title && <div className={styles.title}>{title}</div>}
          {children}
        </div>
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
      {onDismiss && (
        <IconButton label="Dismiss" size="small" onClick={onDismiss}>
          <X />
        </IconButton>
      )}
    </div>
  );
}
