import { useEffect, useRef, useState } from "react";
import type { Lesson } from "../../lessons/lesson";
import type { Pages } from "../../lessons/prose";
import { useEngine } from "../../state/engine";
import { exerciseService, useWork } from "../../state/lessons/exercise";
import { markSolved } from "../../state/lessons/lessons";
import { useProblem } from "../../state/problem";
import { Button } from "../controls/Button";
import { Notice } from "../layout/Notice";
import { Prose } from "../text/Prose";
import styles from "./Lesson.module.css";
import { LessonText } from "./LessonText";

type Help = "hint" | "solution";

/** The buttons under a task, and what they bring: the verdict on the student's work, the hint, the solution. */
export function Exercise({ lesson }: { lesson: Lesson & Pages }) {
  const { id, check, text: given } = lesson;
  const work = useWork();
  const text = useProblem((problem) => problem.text);

  // Half-typed work should not be marked wrong, so a verdict is only ever about what was handed in.
  const current = JSON.stringify(work);
  const [handedIn, handIn] = useState<{ text: string; work: string }>();
  const isHandedIn = handedIn?.text === text && handedIn.work === current;
  const { data, stale, fault } = useEngine(
    exerciseService,
    "judge",
    isHandedIn ? { check, given, work } : null,
  );
  const isSolved = isHandedIn && !stale && data !== undefined && data.finding === undefined;
  useEffect(() => {
    if (isSolved) markSolved(id);
  }, [isSolved, id]);

  const [help, setHelp] = useState<Help>();
  const [hasSeenHint, setHasSeenHint] = useState(false);
  const results = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (help ?? data) results.current?.scrollIntoView({ block: "nearest" });
  }, [help, data]);

  function toggle(wanted: Help) {
    setHelp(help === wanted ? undefined : wanted);
    setHasSeenHint(true);
  }

  function submit() {
    setHelp(undefined);
    handIn({ text, work: current });
  }

  return (
    <div ref={results} className={styles.exercise}>
      <div className={styles.buttons}>
        <Button size="small" variant="primary" onClick={submit}>
          Check
        </Button>
        <Button size="small" aria-expanded={help === "hint"} onClick={() => toggle("hint")}>
          Hint
        </Button>
        {hasSeenHint && (
          <Button size="small" aria-expanded={help === "solution"} onClick={() => toggle("solution")}>
            Solution
          </Button>
        )}
      </div>
      {help && (
        <div role="note" aria-label={lesson[help].heading} className={styles.help}>
          <LessonText lesson={lesson} blocks={lesson[help].blocks} />
        </div>
      )}
      {fault && (
        <Notice tone="error" title="The check could not be run.">
          {fault}
        </Notice>
      )}
      {data && !help && <Verdict finding={data.finding} isCurrent={isHandedIn && !stale} />}
    </div>
  );
}

function Verdict({ finding, isCurrent }: { finding: string | undefined; isCurrent: boolean }) {
  if (finding === undefined)
    return <Notice tone="success" title={isCurrent ? "Solved." : "Solved at the last check."} />;
  return (
    <Notice tone={isCurrent ? "warning" : "info"} title={isCurrent ? "Not yet." : "At the last check:"}>
      <Prose text={finding} />
    </Notice>
  );
}
