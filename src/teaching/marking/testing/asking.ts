import { finish } from "../../../logic/task";
import { fenced } from "../../sheets/blocks";
import { readSheet } from "../../sheets/read";
import { checkSheet, type CheckedSheet } from "../publish";
import { markAnswer, type Mark } from "../questions";

/** A sheet's text, from its blocks: pairs of what follows the fence and what stands inside. */
export function sheetOf(...blocks: (readonly [info: string, text: string])[]): string {
  return `# Sheet\n\n## Only\n\n${blocks.map(([info, text]) => fenced(info, text)).join("\n\n")}\n`;
}

export function checked(text: string): CheckedSheet {
  return finish(checkSheet(readSheet(text)));
}

/** Marks answers to the first question of a sheet, which must have no error. */
export function markerFor(text: string): (answer: string) => Mark {
  const { questions, problems, hasErrors } = checked(text);
  if (hasErrors) throw new Error(JSON.stringify(problems));
  return (answer) => finish(markAnswer(questions[0]!, answer));
}

/** Marks answers to one question of 10 points. */
export function asking(kb: string, kind: string, problem = "", ...more: (readonly [string, string])[]) {
  return markerFor(sheetOf(["kb", kb], [`question ${kind} points=10`, problem], ...more));
}

export const PICNIC = `picnic <- dry & free.
picnic <- tent & brave.
dry <- sunny.
free <- weekend.
free <- holiday.
tent <- shop.
weekend.
sunny.`;

export const MUMS = "mum(ada, bea). mum(bea, cleo).";
export const ANCESTORS = "anc(X, Y) <- mum(X, Y).\nanc(X, Y) <- mum(X, Z) & anc(Z, Y).";
