import { useEffect, useRef, useState, type FormEvent } from "react";
import type { InputKind } from "../../logic/builtins/signals";
import { LIMITS } from "../../logic/limits";

import { useProblem } from "../../state/problem";
import { addInput, clearInput, endInput, takeBackInput } from "../../state/views/input";
import { Button } from "../controls/Button";
import { TextField } from "../controls/TextField";
import styles from "./Answers.module.css";
import type { SearchSoFar } from "./ending-sentence";

/** Only the end of a long dialogue is shown. */
const SHOWN = 20_000;

const PLACEHOLDERS: Record<InputKind, string> = {
  term: "Type a term, then press Enter",
  line: "Type a line, then press Enter",
  character: "Type some characters, then press Enter",
};

/** The output of a program that reads, with the lines that were typed among it, and a prompt while it waits for more. */
export function Console({ search: { output, echoes, ending } }: { search: SearchSoFar }) {
  const input = useProblem(({ settings }) => settings.input ?? "");
  const wanted = ending?.kind === "question" ? ending.reads : undefined;
  const [typed, setTyped] = useState("");
  const transcript = useRef<HTMLElement>(null);
  const isTyping = useRef(false);

  useEffect(() => {
    const element = transcript.current!;
    element.scrollTop = element.scrollHeight;
    // The last line takes away the field that has the focus.
    if (!wanted && isTyping.current && document.activeElement === document.body) element.focus();
    if (!wanted) isTyping.current = false;
  }, [output, echoes.length, wanted]);

  function send(event: FormEvent) {
    event.preventDefault();
    if (wanted === "term" && typed.trim() === "") return;
    isTyping.current = true;
    addInput(wanted === "term" ? withFullStop(typed) : typed);
    setTyped("");
  }

  const start = Math.max(0, output.length - SHOWN);
  const shown = echoes.filter(({ outputLength }) => outputLength >= start).slice(-500);
  const from = (i: number) => shown[i - 1]?.outputLength ?? start;
  return (
    <div className={styles.console}>
      <section
        ref={transcript}
        className={styles.transcript}
        aria-label="Output"
        aria-live="polite"
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls, and must do so by keyboard.
        tabIndex={0}
        hidden={output === "" && echoes.length === 0}
      >
        {shown.map(({ line, outputLength }, i) => (
          <samp key={i}>
            {output.slice(from(i), outputLength)}
            <kbd>{line}</kbd>
            {"\n"}
          </samp>
        ))}
        <samp key={shown.length}>{output.slice(from(shown.length))}</samp>
      </section>
      <form className={styles.line} onSubmit={send}>
        {wanted && (
          <>
            <TextField
              className={styles.prompt}
              label="Input"
              hideLabel
              code
              size="small"
              enterKeyHint="send"
              maxLength={LIMITS.inputLength}
              placeholder={PLACEHOLDERS[wanted]}
              value={typed}
              onChange={setTyped}
            />
            <Button size="small" type="submit">
              Enter
            </Button>
            <Button size="small" variant="quiet" onClick={endInput}>
              End the input
            </Button>
          </>
        )}
        {input !== "" && (
          <>
            <Button size="small" variant="quiet" onClick={takeBackInput}>
              Take back a line
            </Button>
            <Button size="small" variant="quiet" onClick={clearInput}>
              Start again
            </Button>
          </>
        )}
      </form>
    </div>
  );
}

/** A term needs its full stop, and after a symbol a space before that. */
function withFullStop(term: string): string {
  if (/\.\s*$/.test(term)) return term;
  return /[-+*/\\^<>=~:?@#&$]$/.test(term) ? `${term} .` : `${term}.`;
}
