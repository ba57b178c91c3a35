import type { ComponentProps } from "react";
import { classes } from "../browser/classes";
import styles from "./layout.module.css";

/** Dims results that are being replaced, but only if the new ones are slow to come, so that typing never flickers. */
export function Stale({ stale, className, ...rest }: ComponentProps<"div"> & { stale: boolean }) {
  return <div {...rest} aria-busy={stale} className={classes(stale && styles.stale, className)} />;
}
