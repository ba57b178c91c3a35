import type { ComponentProps } from "react";
import styles from "./Card.module.css";
import { classes } from "../browser/classes";

/** A quiet box for the details of what is in hand. */
export function Card({ className, ...rest }: ComponentProps<"div">) {
  return <div {...rest} className={classes(styles.card, className)} />;
}
