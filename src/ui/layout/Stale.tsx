import type { ComponentProps } from "react";
import { useProblem } from "../../state/problem";
import { useShownProblem } from "../../state/view-updates";
import { classes } from "../browser/classes";
import styles from "./layout.module.css";

/** Dims results that are being replaced, but only if the new ones are slow to come, so that typing never flickers. */
export function Stale({ stale, className, ...rest }: ComponentProps<"div"> & { stale: boolean }) {
  const isBehind = useProblem() !== useShownProblem();
  return (
    <div {...rest} aria-busy={stale || isBehind} className={classes(stale && styles.stale, className)} />
  );
}
