import type { Sheet } from "../sheets/sheet";
import type { Report } from "./class";

/** The `results.json` of a Gradescope autograder. With `feedback: off`, students see it only when marks are published. */
export function gradescopeResults({ questions, frontMatter }: Sheet, report: Report): object {
  const visibility = frontMatter.feedback ? "visible" : "after_published";
  const notes = report.diagnostics.map(
    ({ file = "", message }) => `${file.replace(/^.*\//, "")}: ${message}`,
  );
  return {
    score: report.score,
    output: [
      ...(report.readable ? [] : ["Nothing was marked, because the hand-in could not be read."]),
      ...notes,
    ].join("\n"),
    output_format: "text",
    visibility,
    tests: report.questions.map(({ id, score, max, feedback, verdict, answer }, at) => ({
      name: id,
      score,
      max_score: max,
      output:
        verdict === "unmarked" && questions[at]!.kind === "text"
          ? `${feedback}\n\n${answer}`.trim()
          : feedback,
      output_format: "text",
      visibility,
    })),
  };
}
