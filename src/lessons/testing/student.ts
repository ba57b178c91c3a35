// Does in a test what a student does on the page, through the same stores and the same services.
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { finish } from "../../logic/task";
import type { Place } from "../../sharing/snapshot";
import type { Lesson } from "../../state/lessons/course";
import { useLinkState } from "../../state/link-state";
import { sceneOf } from "../../state/sheets/links";
import { viewWorkFor } from "../../state/sheets/marking";
import { cuesOf } from "../../teaching/sheets/cues";
import { readMarkdown } from "../../teaching/sheets/markdown";
import { takesClauses } from "../../teaching/sheets/sheet";
import { check } from "../../worker/services/marking";
import { Session } from "../../worker/session";

/** A student's work on a task: edits to the lesson's text, or the scene that they have brought the views to. */
export interface Attempt {
  readonly replace?: readonly [old: string, by: string];
  readonly add?: string;
  readonly scene?: Partial<Place>;
}

/** A text and a place, as the worker reads them. */
export function sessionOf(text: string, place: Place): Session {
  return new Session(finish(readKnowledgeBase(text)), place);
}

/** The text after an attempt's edits. */
export function textAfter({ text }: Lesson, { replace, add = "" }: Attempt): string {
  if (replace && !text.includes(replace[0])) throw new Error(`The lesson has no ${replace[0]}`);
  return (replace ? text.replace(...replace) : text) + add;
}

/** The place of a link that a lesson defines, or of a fragment. */
export function placeAt({ sheet }: Lesson, link: string): Place {
  return sceneOf(sheet, sheet.links.get(link) ?? link)!;
}

/** What a lesson's check says of an attempt. */
export function feedbackOn(lesson: Lesson, attempt: Attempt): string {
  const place = { ...lesson.start, ...(attempt.scene && { position: {}, options: {} }), ...attempt.scene };
  const [question, text] = [lesson.sheet.questions[0]!, textAfter(lesson, attempt)];
  const isProgram = takesClauses(question.kind);
  useLinkState.setState(place);
  const work = viewWorkFor(question.kind) ?? { kind: "text", text: isProgram ? text : "" };
  const result = finish(check(sessionOf(text, place), { question, work }));
  if ("message" in result) throw new Error(result.message);
  return result.feedback;
}

/** The solution that the lesson shows: clauses to add or to put in place of others, or the link in its explanation. */
export function solutionOf(lesson: Lesson): Attempt {
  const { solution, replace, explanation } = lesson.sheet.questions[0]!;
  if (solution) return replace ? { replace: [replace.text, solution.text] } : { add: solution.text };
  const [cue] = cuesOf(readMarkdown(explanation!.text, lesson.sheet.links).content);
  return { scene: placeAt(lesson, cue!.link.target!) };
}
