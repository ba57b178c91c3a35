import { useState } from "react";
import type { SearchSettings, SelectionRule, Strategy } from "../../logic/top-down/settings";
import { setSettings, useProblem } from "../../state/problem";
import { TextField } from "../controls/TextField";
import { Popover } from "../overlays/Popover";
import styles from "./Search.module.css";

const STRATEGIES: Record<Strategy, [name: string, description: string]> = {
  "depth-first": ["Depth first", "Follows each choice to its end, as Prolog does. A loop traps it."],
  "breadth-first": [
    "Breadth first",
    "Shorter derivations first. It finds every answer, but needs a lot of memory.",
  ],
  "iterative-deepening": [
    "Iterative deepening",
    "Depth first with a bound of 1, 2, 3, … It finds every answer.",
  ],
};

const RULES: Record<SelectionRule, [name: string]> = { leftmost: ["Leftmost"], rightmost: ["Rightmost"] };

function summary({ strategy, select, depth }: SearchSettings): string {
  return [STRATEGIES[strategy][0], select === "rightmost" && select, depth !== null && `bound ${depth}`]
    .filter(Boolean)
    .join(", ");
}

/** The order of the search, the selection rule and the depth bound. */
export function StrategyMenu() {
  const settings = useProblem((problem) => problem.settings);
  return (
    <Popover label={summary(settings)} title="Search strategy" placement="bottom end" size="small" caret>
      <div className={styles.strategy}>
        <Radios
          legend="Choose clauses"
          options={STRATEGIES}
          value={settings.strategy}
          onChange={(strategy) => setSettings({ strategy })}
        />
        <Radios
          legend="Select the atom"
          options={RULES}
          value={settings.select}
          onChange={(select) => setSettings({ select })}
        />
        <Bound depth={settings.depth} />
      </div>
    </Popover>
  );
}

interface RadiosProps<Value extends string> {
  legend: string;
  options: Record<Value, [name: string, description?: string]>;
  value: Value;
  onChange: (value: Value) => void;
}

function Radios<Value extends string>({ legend, options, value, onChange }: RadiosProps<Value>) {
  return (
    <fieldset className={styles.radios}>
      <legend>{legend}</legend>
      {(Object.keys(options) as Value[]).map((option) => (
        <label key={option}>
          <input type="radio" name={legend} checked={option === value} onChange={() => onChange(option)} />
          {options[option][0]}
          {options[option][1] && <small>{options[option][1]}</small>}
        </label>
      ))}
    </fieldset>
  );
}

const isBound = (text: string) => /^\s*\d{0,7}\s*$/.test(text);

function Bound({ depth }: { depth: number | null }) {
  const [text, setText] = useState(String(depth ?? ""));
  const change = (typed: string) => {
    setText(typed);
    if (isBound(typed)) setSettings({ depth: typed.trim() === "" ? null : Number(typed) });
  };
  return (
    <TextField
      label="Depth bound"
      value={text}
      onChange={change}
      inputMode="numeric"
      placeholder="None"
      hint="The greatest height of a proof tree. A fact has height 1."
      error={!isBound(text) && "Type a whole number, or nothing for no bound."}
    />
  );
}
