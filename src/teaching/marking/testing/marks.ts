import { describe, expect, test } from "vitest";
import type { Mark } from "../questions";

/** Answers that earn all 10 points; and others, each with its score and a part of its feedback. */
export function marks(
  name: string,
  mark: (answer: string) => Mark,
  right: string[],
  others: [string, number, string][] = [],
) {
  describe(`marks ${name}`, () => {
    test.each(right)("accepts %j", (answer) => {
      expect(mark(answer)).toMatchObject({ verdict: "right", score: 10, feedback: "Right." });
    });
    test.each(others)("gives %j %d points", (answer, score, words) => {
      const verdict = score === 0 ? "wrong" : "partial";
      expect(mark(answer)).toMatchObject({ verdict, score, feedback: expect.stringContaining(words) });
    });
  });
}
