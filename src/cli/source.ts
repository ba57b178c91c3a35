import type { Diagnostic } from "../logic/diagnostic";
import type { KnowledgeBase } from "../logic/knowledge-base/knowledge-base";
import { readKnowledgeBase } from "../logic/knowledge-base/read";
import { joinFiles } from "../logic/syntax/join-files";
import { Lines } from "../logic/syntax/lines";
import { finish } from "../logic/task";
import { excerptOf } from "./output/excerpt";
import type { SourceFile } from "./files";
import type { PlacedProblem } from "./output/problems";

/** The text of a query, and where it stands in the knowledge base if it was written there. */
export interface QueryText {
  readonly text: string;
  readonly offset?: number;
}

/** Several files as one knowledge base, with the way back from its positions to each file's own. */
export class SourceFiles {
  readonly knowledgeBase: KnowledgeBase;
  /** What reading and checking the knowledge base found. */
  readonly problems: readonly PlacedProblem[];
  private readonly lines: Lines;
  private readonly files: readonly { readonly name: string; readonly firstLine: number }[];

  constructor(files: readonly SourceFile[]) {
    const { text, starts } = joinFiles(files.map((file) => file.text));
    this.lines = new Lines(text);
    this.files = files.map(({ name }, at) => ({ name, firstLine: this.lines.lineAt(starts[at]!) }));
    this.knowledgeBase = finish(readKnowledgeBase(text));
    this.problems = this.knowledgeBase.diagnostics.map((diagnostic) => this.place(diagnostic));
  }

  /** A line of the knowledge base in words: "line 3", or "line 3 of rules.pl" if there are several files. */
  nameLine(joinedLine: number): string {
    const { file, line } = this.locateLine(joinedLine);
    return this.files.length > 1 ? `line ${line} of ${file}` : `line ${line}`;
  }

  /** Gives a diagnostic its file, line and column. */
  place(
    { code, severity, source, span, ...diagnostic }: Diagnostic,
    query: QueryText = { text: "" },
  ): PlacedProblem {
    const message = diagnostic.message.replace(/\bline (\d+)/g, (_, line: string) =>
      this.nameLine(Number(line)),
    );
    const offset = source === "query" ? query.offset : 0;
    if (offset === undefined) {
      const { line, column } = new Lines(query.text).locate(span.from);
      return { code, severity, file: "<query>", line, column, message, excerpt: excerptOf(query.text, span) };
    }
    const [from, to] = [offset + span.from, offset + span.to];
    const { line, column } = this.lines.locate(from);
    const excerpt = excerptOf(this.knowledgeBase.text, { from, to });
    return { code, severity, ...this.locateLine(line), column, message, excerpt };
  }

  private locateLine(joinedLine: number): { file: string; line: number } {
    const { name, firstLine } = this.files.findLast((file) => file.firstLine <= joinedLine) ?? this.files[0]!;
    return { file: name, line: joinedLine - firstLine + 1 };
  }
}
