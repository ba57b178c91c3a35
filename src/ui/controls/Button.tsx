import type { ComponentProps, ReactNode } from "react";
import styles from "./Button.module.css";
import { classes } from "../browser/classes";

/** How a button looks; shared by everything that is opened with one. */
export interface ButtonStyle {
  variant?: "plain" | "primary" | "quiet" | "link";
  size?: "normal" | "small";
  icon?: ReactNode;
}

type ButtonProps = ComponentProps<"button"> & ButtonStyle;

/** A button: outlined, unless its variant says otherwise. */
export function Button({ variant = "plain", size, icon, className, children, ...rest }: ButtonProps) {
  return (
    <button
      type="button"
      className={classes(styles.button, styles[variant], size === "small" && styles.small, className)}
      {...rest}
    >
      {icon}
      {children}
    </button>
  );
}
