import { X } from "lucide-react";
import type { Evaluation } from "../../../logic/semantics/evaluation";
import { withUndo } from "../../../state/documents/undo";
import { keptSentences, MAX_SENTENCES, typedSentence } from "../../../state/views/semantics";
import { Button } from "../../controls/Button";
import { IconButton } from "../../controls/IconButton";
import { Prose } from "../../text/Prose";
import { TextField } from "../../controls/TextField";
import { ClauseRow } from "../ClauseTruths";
import shared from "../semantics.module.css";
import styles from "./Interpretation.module.css";

type Result = Evaluation["sentences"][number];

/** A box for any atom or clause, with its truth below it. Enter keeps it. */
export function SentenceBox({ result }: { result: Result }) {
  const text = typedSentence.useValue();
  const problem = result && "problem" in result ? result.problem : undefined;
  function keep() {
    if (text.trim() === "" || problem) return;
    const all = [...keptSentences.get(), text];
    if (all.length > MAX_SENTENCES) withUndo(() => keptSentences.set(all.slice(1)));
    else keptSentences.set(all);
    typedSentence.set("");
  }
  return (
    <div className={styles.box}>
      <div className={shared.above}>
        <TextField
          label="Atom or clause"
          placeholder="Type any atom or clause"
          hideLabel
          code
          value={text}
          onChange={typedSentence.set}
          onKeyDown={(event) => event.key === "Enter" && keep()}
          error={problem && <Prose text={problem} />}
        />
      </div>
      <output aria-label="Its truth">
        {result && "truth" in result && (
          <ClauseRow clause={{ ...result, note: result.note ?? result.lookUp }}>
            <Button variant="link" size="small" onClick={keep}>
              Add to the list
            </Button>
          </ClauseRow>
        )}
      </output>
    </div>
  );
}

/** The sentences that were kept, each with its truth. */
export function KeptSentences({ results }: { results: readonly Result[] }) {
  const texts = keptSentences.useValue();
  if (results.length === 0) return null;
  return (
    <ul aria-label="Your sentences" className={styles.kept}>
      {results.map((result, index) => {
        const text = texts[index] ?? "";
        const clause =
          result && "truth" in result ? result : { text, truth: "unknown" as const, note: result?.problem };
        return (
          <li key={index}>
            <ClauseRow clause={clause}>
              <IconButton
                label={`Remove ${clause.text}`}
                size="small"
                className={styles.remove}
                onClick={() => withUndo(() => keptSentences.set(texts.toSpliced(index, 1)))}
              >
                <X />
              </IconButton>
            </ClauseRow>
          </li>
        );
      })}
    </ul>
  );
}
