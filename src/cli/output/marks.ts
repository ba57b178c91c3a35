import type { Report } from "../../teaching/hand-ins/class";

/** A student's marks as one line of JSON. An answer in prose comes with it, for a person to read. */
export function reportJson({ questions, ...report }: Report): string {
  const marks = questions.map(({ id, verdict, score, max, feedback, answer }) => ({
    id,
    verdict,
    score,
    max,
    feedback,
    ...(verdict === "unmarked" && answer !== "" && { answer }),
  }));
  return `${JSON.stringify({ ...report, questions: marks })}\n`;
}

/** A student's score, and under it a line for each question that did not earn all its points. */
export function reportText({ student, file, readable, score, max, questions }: Report): string {
  if (!readable) return `${student} (${file}): not marked\n`;
  const lines = questions
    .filter(({ verdict }) => verdict !== "right")
    .map(({ id, verdict, answer, feedback, ...mark }) => {
      if (verdict === "unmarked")
        return `  ${id}: not marked. ${feedback}\n${answer.replace(/^/gm, "    | ")}\n`;
      return `  ${id}: ${mark.score} of ${mark.max}. ${feedback}\n`;
    });
  return `${student} (${file}): ${score} of ${max}\n${lines.join("")}`;
}
