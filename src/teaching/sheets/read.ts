import { blockOf, nearest } from "./blocks";
import { readFrontMatter } from "./front-matter";
import { partsOf, readMarkdown, wordsOf, type Content } from "./markdown";
import {
  idOfHeading,
  KINDS,
  looseId,
  MAX_NAME_LENGTH,
  MAX_SHEET_LENGTH,
  type Block,
  type Page,
  type Question,
  type Sheet,
  type SheetProblem,
} from "./sheet";

const MAX_QUESTIONS = 200;
const MAX_PROBLEMS = 100;

/** The kinds of question that each block can follow, where that is not all of them. */
const ONLY_FOR: Partial<Record<string, readonly string[]>> = {
  trial: ["clauses", "edit"],
  expected: ["clauses", "edit"],
  replace: ["edit"],
};

/** Reads a sheet or a hand-in. Whatever the text is, the result is a sheet, perhaps with problems. */
export function readSheet(text: string): Sheet {
  const reader = new SheetReader();
  const isTooLong = text.length > MAX_SHEET_LENGTH;
  if (isTooLong)
    reader.report(
      1,
      `This is longer than ${MAX_SHEET_LENGTH.toLocaleString("en")} characters, the limit for a sheet.`,
    );
  const source = text.replace(/\r\n?/g, "\n");
  const lines = isTooLong ? [] : source.split("\n");
  const frontMatter = readFrontMatter(lines, reader.report);
  // On some keyboards the key for # makes the next space a no-break one, which would undo the heading.
  const body = lines
    .fill("", 0, frontMatter.lines)
    .join("\n")
    .replace(/^(#+)\u00a0/gm, "$1 ");
  const { content, links, isTooLarge } = readMarkdown(body);

  if (isTooLarge) reader.report(1, "This has too many paragraphs, links and terms for one sheet.");

  const titleAt = content.findIndex((part) => typeof part !== "string" && part.tag === "h1");
  const title =
    titleAt < 0 ? "" : wordsOf(content.splice(titleAt, 1)).replaceAll("`", "").slice(0, MAX_NAME_LENGTH);
  const pages = sectionsOf(content).map((section) => reader.readPage(section, title));
  const { questions, blocks, answers, problems } = reader;
  return {
    source,
    title: title || "Untitled sheet",
    frontMatter,
    pages,
    questions,
    blocks,
    answers,
    links,
    problems,
  };
}

type Section = Pick<Page, "heading" | "line"> & { content: Content[] };

function sectionsOf(content: readonly Content[]): Section[] {
  const sections: Section[] = [{ heading: "", line: 1, content: [] }];
  for (const part of content) {
    if (typeof part !== "string" && part.tag === "h2")
      sections.push({ heading: wordsOf([part]), line: part.line!, content: [] });
    else sections.at(-1)!.content.push(part);
  }
  return sections.filter(
    ({ heading, content }) => heading !== "" || content.length > 0 || sections.length === 1,
  );
}

type OpenQuestion = { -readonly [Key in keyof Question]: Question[Key] };

/** Goes through the blocks in order, and gives each to the question above it. */
class SheetReader {
  readonly questions: Question[] = [];
  readonly blocks: Block[] = [];
  readonly answers: Sheet["answers"][number][] = [];
  readonly problems: SheetProblem[] = [];
  private knowledgeBase: Block | undefined;
  private question: OpenQuestion | undefined;

  readonly report = (line: number, message: string, severity: SheetProblem["severity"] = "error"): void => {
    if (this.problems.length < MAX_PROBLEMS) this.problems.push({ code: "sheet", severity, line, message });
  };

  private readonly reportFence = (line: number, message: string): void => {
    if (this.problems.length < MAX_PROBLEMS)
      this.problems.push({ code: "fence", severity: "error", line, message });
  };

  readPage(section: Section, title: string): Page {
    const blocks = partsOf(section.content).flatMap(
      (part) => (part.tag === undefined && blockOf(part, this.reportFence)) || [],
    );
    // A knowledge base is for its whole page, even if it stands below the question.
    const first = (this.knowledgeBase = blocks.find(({ name }) => name === "kb") ?? this.knowledgeBase);
    for (const block of blocks) {
      this.blocks.push(block);
      if (block.name === "kb") this.readKnowledgeBase(block);
      else if (block.name === "question") this.readQuestion(block, section.heading || title);
      else if (block.name === "answer")
        this.answers.push({ id: block.options.id ?? this.question?.id ?? "", block });
      else this.attach(block);
    }
    return { ...section, knowledgeBase: first?.text ?? "" };
  }

  private readKnowledgeBase(block: Block): void {
    const before = this.blocks.at(-2);
    if (before === this.knowledgeBase && before !== undefined)
      this.report(
        block.line,
        `This knowledge base replaces the one on line ${before.line}. To use both, put them in one block.`,
        "warning",
      );
    this.knowledgeBase = block;
  }

  private readQuestion(problem: Block, heading: string): void {
    const { line, options } = problem;
    const named = options.kind?.toLowerCase() ?? "";
    const kind = KINDS.find((name) => name === named);
    const points = /^\d{1,6}(?:\.\d+)?$|^\.\d+$/.test(options.points ?? "1")
      ? Number(options.points ?? 1)
      : undefined;
    const id = (options.id ?? idOfHeading(heading)) || "question";
    const twin = this.questions.find((other) => looseId(other.id) === looseId(id));
    if (!kind) this.report(line, unknownKind(named));
    if (points === undefined)
      this.report(
        line,
        `\`points=${options.points}\` is not a number of points. Write it as in \`points=2\` or \`points=0.5\`.`,
      );
    if (twin)
      this.report(
        line,
        `The id \`${id}\` is repeated: the question on line ${twin.problem.line} has it too. Give one of them its own, with \`id=NAME\`.`,
      );
    if (/[`"“”]/.test(id)) this.report(line, "An id cannot hold a backtick or a quotation mark.");
    if (this.questions.length === MAX_QUESTIONS)
      this.report(line, `A sheet can have ${MAX_QUESTIONS} questions at most.`);

    const { knowledgeBase } = this;
    this.question = {
      id,
      kind: kind ?? "text",
      points: points ?? 1,
      heading,
      knowledgeBase,
      problem,
      trials: [],
    };
    if (kind && !twin && this.questions.length < MAX_QUESTIONS) this.questions.push(this.question);
  }

  private attach(block: Block): void {
    const { question } = this;
    const name = block.name as
      "starter" | "hint" | "solution" | "replace" | "explanation" | "expected" | "trial";
    if (!question) return this.report(block.line, `A \`${name}\` block must come after its question.`);
    if (question !== this.questions.at(-1)) return;
    const kinds = ONLY_FOR[name];
    if (kinds && !kinds.includes(question.kind))
      this.report(
        block.line,
        `A \`${name}\` block goes with a \`${kinds[0]}\` question, but follows a \`${question.kind}\` question.`,
      );
    else if (name === "trial") question.trials = [...question.trials, block];
    else if (question[name])
      this.report(
        block.line,
        `The question on line ${question.problem.line} already has a \`${name}\` block.`,
      );
    else question[name] = block;
  }
}

function unknownKind(named: string): string {
  if (named === "")
    return `Name the kind of question, as in \`question clauses\`. The kinds are ${KINDS.join(", ")}.`;
  const meant = nearest(named, KINDS);
  const advice = meant ? `Did you mean \`${meant}\`?` : `The kinds are ${KINDS.join(", ")}.`;
  return `\`${named}\` is an unknown kind of question. ${advice}`;
}
