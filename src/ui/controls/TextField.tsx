import { useId, type ComponentProps, type ReactNode } from "react";
import { classes } from "../browser/classes";
import styles from "./fields.module.css";

interface TextFieldProps extends Omit<ComponentProps<"input">, "onChange" | "size"> {
  label: string;
  value: string;
  onChange?: (text: string) => void;
  hideLabel?: boolean;
  /** For terms: the code font, and no spelling help. */
  code?: boolean;
  error?: ReactNode;
  hint?: ReactNode;
  size?: "normal" | "small";
}

const VERBATIM = { spellCheck: false, autoCapitalize: "off", autoCorrect: "off", autoComplete: "off" };

/** A labelled line of text, with its hint or its error below it. */
export function TextField(props: TextFieldProps) {
  const { label, onChange, hideLabel, code, error, hint, size, className, ...rest } = props;
  const id = useId();
  const remark = error || hint;
  return (
    <div className={classes(styles.field, size === "small" && styles.small, className)}>
      <label htmlFor={id} className={hideLabel ? "visually-hidden" : styles.label}>
        {label}
      </label>
      <input
        type="text"
        {...(code && VERBATIM)}
        {...rest}
        id={id}
        className={classes(styles.input, code && styles.code)}
        aria-invalid={error ? true : undefined}
        aria-describedby={remark ? `${id}-remark` : undefined}
        onChange={(event) => onChange?.(event.target.value)}
      />
      {remark && (
        <div id={`${id}-remark`} className={error ? styles.error : styles.label}>
          {remark}
        </div>
      )}
    </div>
  );
}
