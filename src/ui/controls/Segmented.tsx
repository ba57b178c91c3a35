import { useId } from "react";
import type { SelectProps } from "./select-props";
import { classes } from "../browser/classes";
import styles from "./fields.module.css";

/** A choice among a few options that are all in sight. */
export function Segmented<Value extends string>({
  label,
  value,
  options,
  onChange,
  size,
}: SelectProps<Value>) {
  const name = useId();
  return (
    <span
      role="radiogroup"
      aria-label={label}
      className={classes(styles.segments, size === "small" && styles.small)}
    >
      {options.map((option) => (
        <label key={option.value} className={styles.segment}>
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            disabled={option.disabled}
            onChange={() => onChange(option.value)}
          />
          {option.label}
        </label>
      ))}
    </span>
  );
}
