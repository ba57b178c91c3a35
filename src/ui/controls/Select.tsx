import { useId } from "react";
import { Caret } from "./Caret";
import type { SelectProps } from "./select-props";
import { classes } from "../browser/classes";
import styles from "./fields.module.css";

/** A drop-down choice; its label is shown only on request. */
export function Select<Value extends string>(props: SelectProps<Value> & { showLabel?: boolean }) {
  const { label, value, options, onChange, size, showLabel } = props;
  const id = useId();
  return (
    <span className={classes(styles.inline, size === "small" && styles.small)}>
      <label htmlFor={id} className={showLabel ? styles.label : "visually-hidden"}>
        {label}
      </label>
      <span className={styles.select}>
        <select
          id={id}
          value={value}
          onChange={(event) => onChange(options[event.target.selectedIndex]?.value ?? value)}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value} disabled={option.disabled}>
              {option.label}
            </option>
          ))}
        </select>
        <Caret />
      </span>
    </span>
  );
}
