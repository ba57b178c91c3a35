import { X } from "lucide-react";
import { useEffect, useState } from "react";
import { FIRST_PLACE } from "../../sharing/snapshot";
import { linkTo } from "../../state/documents/sharing";
import { fileOf, publishedCopy } from "../../state/sheets/copies";
import { setMode, sheetOf } from "../../state/sheets/open-sheet";
import { useSheetWork } from "../../state/sheets/work";
import { withAnswers } from "../../teaching/sheets/copies";
import type { Sheet, SheetProblem } from "../../teaching/sheets/sheet";
import { LinkForms } from "../app/share/SharePanel";
import styles from "../app/share/Share.module.css";
import { announce } from "../browser/announcer";
import { copyText } from "../browser/clipboard";
import { Button } from "../controls/Button";
import { IconButton } from "../controls/IconButton";
import { Notice } from "../layout/Notice";
import { Prose } from "../text/Prose";
import { saveText } from "../browser/download";

type Copy = "students" | "practice";

interface SharedSheet {
  readonly copy: Copy;
  readonly text: string;
  readonly link: string | undefined;
  readonly copied: boolean;
}

const REMARKS = {
  students: "It opens the students’ copy, which has no solutions, and none of your answers.",
  practice: "It opens the whole sheet, with its solutions, but none of your answers.",
};

/** Asks which copy of the sheet is to be shared, so that no solution goes out by accident, and then makes its link. */
export function SheetSharing({ onClose }: { onClose: () => void }) {
  const sheet = sheetOf(useSheetWork((work) => work?.source ?? ""));
  const { isStudentsCopy } = sheet.frontMatter;
  const [chosen, choose] = useState<Copy | undefined>(isStudentsCopy ? "students" : undefined);
  const [result, setResult] = useState<{ of: Copy; shared: SharedSheet | SheetProblem }>();
  useEffect(() => {
    if (chosen) void share(sheet, chosen).then((shared) => setResult({ of: chosen, shared }));
  }, [sheet, chosen]);
  const shared = chosen && (result?.of === chosen ? result.shared : "checking");

  const made = typeof shared === "object" && "copy" in shared ? shared : undefined;
  const title = !made
    ? "Who is it for?"
    : made.link === undefined
      ? "Too large for a link"
      : made.copied
        ? "Link copied"
        : "Copy this link";
  return (
    <div className={styles.panel}>
      <div className={styles.titleRow}>
        <h2>{title}</h2>
        <IconButton label="Close" size="small" onClick={onClose}>
          <X />
        </IconButton>
      </div>
      {made ? (
        <>
          {made.link !== undefined && (
            <LinkForms link={made.link} embedded={made.link} name={sheet.title} remark={REMARKS[made.copy]} />
          )}
          <Button
            onClick={() =>
              saveText(fileOf(made.text, made.copy === "students" ? "students" : "with solutions"))
            }
          >
            Save this copy to a file
          </Button>
        </>
      ) : (
        <>
          <Button variant="primary" disabled={shared === "checking"} onClick={() => choose("students")}>
            The students’ copy
          </Button>
          <p className={styles.remark}>For homework or an exam. Solutions and trials are taken out.</p>
          <Button disabled={shared === "checking"} onClick={() => choose("practice")}>
            For practice
          </Button>
          <p className={styles.remark}>The whole sheet. Anyone who opens it can see the solutions.</p>
        </>
      )}
      {typeof shared === "object" && "message" in shared && (
        <Notice
          tone="error"
          title={
            shared.line === undefined ? "The sheet could not be checked." : `Mend line ${shared.line} first.`
          }
          actions={
            <Button size="small" onClick={() => (onClose(), setMode("edit"))}>
              Edit the sheet
            </Button>
          }
        >
          <Prose text={shared.message} />
        </Notice>
      )}
    </div>
  );
}

async function share(sheet: Sheet, copy: Copy): Promise<SharedSheet | SheetProblem> {
  const text = copy === "practice" ? withAnswers(sheet, [], "") : await publishedCopy(sheet.source);
  if (typeof text !== "string") return text;
  const link = linkTo({ ...FIRST_PLACE, text });
  const copied = link !== undefined && (await copyText(link));
  announce(copied ? "Link copied." : "The link was not copied.");
  return { copy, text, link, copied };
}
