// Does in a test what a student does on the page, through the same stores and the same services.
import { readKnowledgeBase } from "../../logic/knowledge-base/read";
import { finish } from "../../logic/task";
import type { Place } from "../../sharing/snapshot";
import { placeOf } from "../../state/lessons/scenes";
import { judge, type StudentWork } from "../../worker/services/exercise";
import { Session } from "../../worker/session";
import type { Lesson, Scene } from "../lesson";
import { readProse } from "../prose";

/** A student's work on a task: edits to the lesson's text, or the scene that they have brought the views to. */
export interface Attempt {
  readonly replace?: readonly [old: string, by: string];
  readonly add?: string;
  readonly scene?: Omit<Scene, "shows">;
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

/** What a lesson's check says of an attempt. */
export function findingOn(lesson: Lesson, attempt: Attempt): string | undefined {
  const place = placeOf(lesson, { ...(attempt.scene ?? lesson.scenes.start), shows: {} });
  const { position, options } = place;
  const work = {
    choices: position["derivation.byHand"] ? (position["derivation.of"] as StudentWork).choices : null,
    additions: position["model.choices"] ?? null,
    trueAtoms: options["semantics.true"] ?? null,
    interpretation: options["semantics.interpretation"] ?? null,
    substitution: options["unify.substitution"] ?? "",
  } as StudentWork;
  const session = sessionOf(textAfter(lesson, attempt), place);
  return finish(judge(session, { check: lesson.check, given: lesson.text, work })).finding;
}

/** The solution that the lesson shows: a scene, a block to add, or a block and its replacement. */
export function solutionOf({ prose, scenes }: Lesson): Attempt {
  const { blocks, cues } = readProse(prose).solution;
  if (cues[0]) return { scene: scenes[cues[0].scene] };
  const [first, second] = blocks.flatMap((block) => (block.kind === "code" ? block.text : []));
  return second === undefined ? { add: first } : { replace: [first!, second] };
}
