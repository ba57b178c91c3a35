/** A choice of one value among several, as a select or a segmented toggle offers it. */
export interface SelectProps<Value extends string> {
  label: string;
  value: Value;
  options: readonly { value: Value; label: string; disabled?: boolean }[];
  onChange: (value: Value) => void;
  size?: "normal" | "small";
}
