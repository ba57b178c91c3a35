import { useEffect, useRef, useState, type FormEvent } from "react";
import type { Choice } from "../../logic/top-down/search/choices";
import { useDerivationRequest } from "../../state/views/derivation";
import { askEngine } from "../../state/engine";
import { Button } from "../controls/Button";
import { Prose } from "../text/Prose";
import { TextField } from "../controls/TextField";
import styles from "./Choose.module.css";
import { chooseService } from "./service";

const WORDS = {
  unifier: { label: "Your unifier", hint: "For example `{Y1/A, Z/b}`. Type `Y1` for `Y₁`." },
  "answer-clause": {
    label: "Your answer clause",
    hint: "For example `yes(A) <- p(A, Z1) & q`. Variables may have other names.",
  },
};

interface PracticeFieldProps {
  task: keyof typeof WORDS;
  /** The derivation with the step that is being practised. */
  choices: readonly Choice[];
  onRight: () => void;
}

/** Has the student type a step's unifier or its answer clause before the step is taken. */
export function PracticeField({ task, choices, onRight }: PracticeFieldProps) {
  const { target, limits } = useDerivationRequest();
  const [typed, setTyped] = useState("");
  const [fault, setFault] = useState<string>();
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => form.current?.querySelector("input")?.focus(), []);
  const check = async (event: FormEvent) => {
    event.preventDefault();
    const verdict = await askEngine(chooseService, "check", {
      target: { ...target, choices },
      limits,
      task,
      typed,
    });
    if (verdict?.right) onRight();
    else setFault(verdict?.difference);
  };
  return (
    <form ref={form} className={styles.practice} onSubmit={(event) => void check(event)}>
      <TextField
        label={WORDS[task].label}
        code
        value={typed}
        onChange={setTyped}
        hint={<Prose text={WORDS[task].hint} />}
        error={
          fault && (
            <output>
              <Prose text={fault} />
            </output>
          )
        }
      />
      <div className={styles.tools}>
        <Button type="submit" size="small">
          Check
        </Button>
        <Button size="small" variant="quiet" onClick={onRight}>
          Show me
        </Button>
      </div>
    </form>
  );
}
