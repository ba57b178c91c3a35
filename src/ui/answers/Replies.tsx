import type { Reply } from "../../logic/top-down/settings";
import { setReply } from "../../state/views/answers";
import { setReplies } from "../../state/views/debugging";
import { useProblem } from "../../state/problem";
import { Button } from "../controls/Button";
import { Select } from "../controls/Select";
import { TermText } from "../text/TermText";
import styles from "./Answers.module.css";

const OPTIONS: { value: Reply | "withdrawn"; label: string }[] = [
  { value: "yes", label: "yes" },
  { value: "no", label: "no" },
  { value: "unknown", label: "unknown" },
  { value: "withdrawn", label: "ask again" },
];

/** The replies given so far, each of which can be changed. */
export function Replies() {
  const replies = useProblem(({ settings }) => settings.replies);
  return (
    <fieldset className={styles.line} aria-label="Your replies">
      <span className={styles.ending}>Your replies</span>
      {replies.map(([atom, reply]) => (
        <span key={atom} className={styles.reply}>
          <TermText text={atom} />
          <Select
            label={`Reply for ${atom}`}
            size="small"
            value={reply}
            options={OPTIONS}
            onChange={(value) => setReply(atom, value === "withdrawn" ? undefined : value)}
          />
        </span>
      ))}
      <Button variant="quiet" size="small" onClick={() => setReplies([])}>
        Forget all
      </Button>
    </fieldset>
  );
}
