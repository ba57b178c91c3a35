import type { ComponentProps } from "react";
import { Button } from "./Button";
import styles from "./Button.module.css";
import { classes } from "../browser/classes";

/** A square button that shows only its child, an icon; `label` is its name and its tooltip. */
export function IconButton({ label, className, ...rest }: ComponentProps<typeof Button> & { label: string }) {
  return (
    <Button
      variant="quiet"
      aria-label={label}
      title={label}
      className={classes(styles.square, className)}
      {...rest}
    />
  );
}
