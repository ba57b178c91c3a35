import { useState } from "react";
import { Button } from "../controls/Button";
import { download } from "../browser/download";
import styles from "./Answers.module.css";
import { LongText } from "./LongText";

const AT_FIRST = 2_000;
/** More than this is slow to lay out, and is offered as a file. */
const AT_MOST = 20_000;

/** What the search has written. */
export function Output({ text }: { text: string }) {
  const [length, setLength] = useState(AT_FIRST);
  const rest = text.length - length;
  const more = () =>
    length < AT_MOST ? setLength(AT_MOST) : download("output.txt", new Blob([text], { type: "text/plain" }));
  return (
    <div className={styles.output}>
      <span className={styles.ending}>Output</span>
      <LongText label="Output">
        <samp>{text.slice(0, length)}</samp>
        {rest > 0 && (
          <Button variant="link" onClick={more}>
            … {rest.toLocaleString("en")} more characters: {length < AT_MOST ? "show more" : "save as a file"}
          </Button>
        )}
      </LongText>
    </div>
  );
}
