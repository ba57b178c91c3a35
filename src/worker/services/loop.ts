import { findLoop, type Loop } from "../../teaching/debugging/loop";
import { loopFixesFor, type LoopFix } from "../../teaching/debugging/loop-fixes";
import { Recent } from "../recent";
import { programOf } from "../searches";
import { oncePer, type Job, type Session } from "../session";

const loopsOf = oncePer((_session: Session) => new Recent<Loop | undefined>(1));
const remediesOf = oncePer((_session: Session) => new Recent<LoopFix[]>(1));

/** How far the page's search has got: its steps, and its distinct answers. */
export interface SearchProgress {
  readonly steps: number;
  readonly answers: number;
}

/** The loop that keeps the search from ending, if one is found, and what would work instead. */
export function* explanation(
  session: Session,
  { steps, answers }: SearchProgress,
): Job<{ loop: Loop; fixes: LoopFix[] } | undefined> {
  const { query, settings } = session;
  if (!query) return undefined;
  const program = programOf(session.knowledgeBase);
  const loop = yield* loopsOf(session).get(steps, () => findLoop(program, query, settings, steps));
  if (!loop) return undefined;
  const fixes = yield* remediesOf(session).get(answers, () =>
    loopFixesFor(program, query, settings, answers),
  );
  return { loop, fixes };
}
