// The three copies of a sheet. Each is the same file, with some blocks taken out and others put in.
import { fenced, SECRET_BLOCKS } from "./blocks";
import { looseId, type Block, type Question, type Sheet } from "./sheet";

/** A student's answers, each with the id of its question. */
export type Answers = readonly (readonly [id: string, text: string])[];

/** The students' copy. `expected` has the `expected` block of each question that needs one, by its id. */
export function studentsCopy(sheet: Sheet, expected: ReadonlyMap<string, string>): string {
  const stale = sheet.questions.flatMap((question) => (expected.has(question.id) && question.expected) || []);
  return rewritten(sheet, {
    isRemoved: (block) => [...SECRET_BLOCKS, "answer"].includes(block.name) || stale.includes(block),
    added: ({ id }) => expected.get(id),
    settings: { copy: "students", student: "" },
  });
}

/** A sheet with these answers under its questions. Those whose question is gone come at the end. */
export function withAnswers(sheet: Sheet, answers: Answers, student: string): string {
  const byId = new Map(answers.filter(([, text]) => text.trim() !== ""));
  const blockFor = (id: string) =>
    byId.has(id) ? fenced(`answer id=${/^[^\s']+$/.test(id) ? id : `"${id}"`}`, byId.get(id)!) : undefined;
  const text = rewritten(sheet, {
    isRemoved: ({ name }) => name === "answer",
    added: ({ id }) => blockFor(id),
    settings: { student: student.replace(/\s+/g, " ").trim() },
  });
  const others = [...byId.keys()].filter((id) => !sheet.questions.some((question) => question.id === id));
  return others.reduce((all, id) => `${all.trimEnd()}\n\n${blockFor(id)}\n`, text);
}

/** The answers that a file holds, under the ids of these questions. Of two for one question, the later counts. */
export function answersIn(file: Sheet, questions: readonly Question[] = file.questions): Answers {
  const ids = new Map(questions.map(({ id }) => [looseId(id), id]));
  const written = file.answers.filter(({ block }) => block.text.trim() !== "");
  return [...new Map(written.map(({ id, block }) => [ids.get(looseId(id)) ?? id, block.text]))];
}

/** Answers for a corrected sheet. A question whose id has changed with its heading is known by its kind and problem. */
export function carriedOver(answers: Answers, before: Sheet, after: Sheet): Answers {
  const onlyIn = (one: Sheet, other: Sheet) =>
    one.questions.filter(({ id }) => !other.questions.some((question) => question.id === id));
  const [gone, added] = [onlyIn(before, after), onlyIn(after, before)];
  const renamed = new Map<string, string>();
  for (const { id, kind, problem } of gone) {
    const at = added.findIndex((other) => other.kind === kind && other.problem.text === problem.text);
    if (at >= 0) renamed.set(id, added.splice(at, 1)[0]!.id);
  }
  return answers.map(([id, text]) => [renamed.get(id) ?? id, text]);
}

interface Changes {
  readonly isRemoved: (block: Block) => boolean;
  /** A block to put under a question. */
  readonly added: (question: Question) => string | undefined;
  /** Keys of the front matter to set. An empty value takes the key out. */
  readonly settings: Readonly<Record<string, string>>;
}

function rewritten(
  { source, blocks, questions, frontMatter }: Sheet,
  { isRemoved, added, settings }: Changes,
): string {
  const original = source.split("\n");
  const lines: (string | undefined)[] = [...original];
  for (const { line, lastLine } of blocks.filter(isRemoved)) {
    // A block goes with the empty line above it, unless that would join the text on its two sides.
    const isSetOff = original[line - 2]?.trim() === "" && (original[lastLine] ?? "").trim() === "";
    lines.fill(undefined, line - (isSetOff ? 2 : 1), lastLine);
    if (!isSetOff) lines[line - 1] = "";
  }
  for (const question of questions) {
    const { line, lastLine } = question.problem;
    // A question may stand in a list or a quotation, and its new block must stand there too.
    const margin = /^[^`~]*/.exec(original[line - 1]!)![0].replace(/[^>\s]/g, " ");
    const block = added(question)?.replace(/^|(?<=\n)/g, margin);
    if (block !== undefined) lines[lastLine - 1] += `\n${margin.trimEnd()}\n${block}`;
  }
  const isKept = (line: string) =>
    !/^\s*(?:---\s*)?$/.test(line) && !Object.hasOwn(settings, line.split(":")[0]!.trim().toLowerCase());
  const pairs = Object.entries(settings).flatMap(([key, value]) => (value === "" ? [] : `${key}: ${value}`));
  const front = [...original.slice(0, frontMatter.lines).filter(isKept), ...pairs];
  const body = lines
    .slice(frontMatter.lines)
    .filter((line) => line !== undefined)
    .join("\n")
    .replace(/^\n+/, "");
  return front.length > 0 ? ["---", ...front, "---", "", body].join("\n") : body;
}
