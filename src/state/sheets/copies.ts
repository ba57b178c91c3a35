// The files and links that are made from the open sheet.
import { safeName } from "../../sharing/names";
import { studentsCopy, withAnswers } from "../../teaching/sheets/copies";
import { readSheet } from "../../teaching/sheets/read";
import type { SheetProblem } from "../../teaching/sheets/sheet";
import { askEngine } from "../engine";
import { insist, sheetsService } from "./marking";
import { sheetOf } from "./open-sheet";
import type { SheetWork } from "./work";

/** A Markdown file, ready to download. */
export interface SheetFile {
  readonly name: string;
  readonly text: string;
}

/** The students' copy of a sheet, or the first error that keeps it from being made. */
export async function publishedCopy(source: string): Promise<string | SheetProblem> {
  const { copy, problems } = await insist(() => askEngine(sheetsService, "published", source)).catch(
    ({ message }: Error) => ({
      copy: undefined,
      problems: [{ code: "sheet", severity: "error", message } as const],
    }),
  );
  return copy ?? problems.find(({ severity }) => severity === "error")!;
}

/** A file for some text of a sheet, named after its title. */
export function fileOf(text: string, remark = ""): SheetFile {
  const title = readSheet(text).title.replaceAll(":", "");
  return { name: `${safeName(remark === "" ? title : `${title} - ${remark}`)}.md`, text };
}

/** The sheet as it is, with any answers. */
export function savedFile({ source, answers, student }: SheetWork): SheetFile {
  return fileOf(answers.length === 0 ? source : withAnswers(sheetOf(source), answers, student));
}

/** The students' copy with the answers in it. It can be made whatever is wrong with the sheet or the worker. */
export async function handInFile({ source, answers, student }: SheetWork): Promise<SheetFile> {
  const sheet = sheetOf(source);
  const published = sheet.frontMatter.isStudentsCopy ? source : await publishedCopy(source);
  const copy = typeof published === "string" ? published : studentsCopy(sheet, new Map());
  return fileOf(withAnswers(readSheet(copy), answers, student), student.trim().slice(0, 60) || "answers");
}
