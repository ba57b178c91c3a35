import { useEffect, useRef, useState } from "react";
import { handInFile } from "../../state/sheets/copies";
import { setAnswer, setStudent } from "../../state/sheets/open-sheet";
import { useSheetWork } from "../../state/sheets/work";
import type { Sheet } from "../../teaching/sheets/sheet";
import { Button } from "../controls/Button";
import { TextField } from "../controls/TextField";
import { Notice } from "../layout/Notice";
import { copyText } from "../browser/clipboard";
import { saveText } from "../browser/download";
import { Clauses } from "./prose/Markdown";
import styles from "./Sheet.module.css";

/** The end of a sheet: what is still unanswered, and the button that saves the file to hand in. */
export function HandIn({ sheet: { questions } }: { sheet: Sheet }) {
  const work = useSheetWork();
  const [saved, setSaved] = useState<{ name: string; answers: unknown }>();
  const end = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (saved) end.current?.lastElementChild?.scrollIntoView({ block: "nearest" });
  }, [saved]);
  if (!work) return null;
  const written = work.answers.filter(([, text]) => text.trim() !== "");
  const open = questions.flatMap(({ id }, at) =>
    written.some(([other]) => other === id) ? [] : String(at + 1),
  );
  const strays = written.filter(([id]) => !questions.some((question) => question.id === id));

  async function handIn() {
    const file = await handInFile(work!);
    saveText(file);
    setSaved({ name: file.name, answers: work!.answers });
  }

  return (
    <div ref={end} className={styles.handIn}>
      {strays.map(([id, text]) => (
        <Notice
          key={id}
          tone="warning"
          title={`The sheet no longer has the question “${id}”. Your answer to it was:`}
          actions={
            <>
              <Button size="small" onClick={() => void copyText(text)}>
                Copy
              </Button>
              <Button size="small" onClick={() => setAnswer(id, undefined)}>
                Delete
              </Button>
            </>
          }
        >
          <Clauses text={text} />
        </Notice>
      ))}
      <p>
        {open.length === 0
          ? "You have answered every question."
          : open.length === questions.length
            ? "You have not answered any question yet."
            : `You have not answered question${open.length > 1 ? "s" : ""} ${new Intl.ListFormat("en-GB").format(open)}.`}
      </p>
      <div className={styles.signing}>
        <TextField
          label="Your name"
          autoComplete="name"
          maxLength={100}
          value={work.student}
          onChange={setStudent}
        />
        <Button variant="primary" onClick={() => void handIn()}>
          Hand in
        </Button>
      </div>
      {saved?.answers === work.answers ? (
        <Notice tone="success" title={`Your answers are in the file “${saved.name}”.`}>
          Now upload that file where your course asks for it. Hornbook has sent nothing.
        </Notice>
      ) : (
        <p className={styles.remark}>
          Hand in saves your answers as one file, for you to upload to your course’s site.
        </p>
      )}
    </div>
  );
}
