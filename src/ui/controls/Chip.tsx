import type { ComponentProps } from "react";
import styles from "./Chip.module.css";
import { classes } from "../browser/classes";

interface ChipProps extends ComponentProps<"button"> {
  selected?: boolean;
  tone?: "plain" | "failed";
}

/** A small rounded label, such as an answer; it is a button if it has `onClick`. */
export function Chip({ selected, tone = "plain", className, ...rest }: ChipProps) {
  const look = classes(styles.chip, styles[tone], selected && styles.selected, className);
  return rest.onClick ? (
    <button type="button" aria-pressed={selected} className={look} {...rest} />
  ) : (
    <span className={look} {...rest} />
  );
}
