import { leftRecursionIn, type LeftRecursion } from "../../../teaching/debugging/left-recursion";
import { findLoop, type Loop } from "../../../teaching/debugging/loop";
import { loopFixesFor, type LoopFix } from "../../../teaching/debugging/loop-fixes";
import { Recent } from "../../recent";
import { programOf } from "../../searches";
import { oncePer, type Job, type Session } from "../../session";

const loopsOf = oncePer((_session: Session) => new Recent<Loop | undefined>(1));
const fixesOf = oncePer((_session: Session) => new Recent<LoopFix[]>(1));

/** How far the page's search has got: its steps, and its distinct answers. */
export interface SearchProgress {
  readonly steps: number;
  readonly answers: number;
}

/** A loop, the left recursion that causes it if any does, and the ways out that were seen to work. */
export interface LoopExplanation {
  readonly loop: Loop;
  readonly leftRecursion: LeftRecursion | undefined;
  readonly fixes: readonly LoopFix[];
}

/** The loop that keeps the search from ending, if one is found, and what would work instead. */
export function* explanation(
  session: Session,
  { steps, answers }: SearchProgress,
): Job<LoopExplanation | undefined> {
  const { query, settings } = session;
  if (!query) return undefined;
  const program = programOf(session.knowledgeBase);
  const loop = yield* loopsOf(session).get(steps, () => findLoop(program, query, settings, steps));
  if (!loop) return undefined;
  const leftRecursion =
    settings.select === "leftmost" ? leftRecursionIn(loop, session.knowledgeBase) : undefined;
  const fixes = yield* fixesOf(session).get(answers, () =>
    loopFixesFor(program, query, settings, answers, leftRecursion?.reordering),
  );
  return { loop, leftRecursion, fixes };
}
