import { Check } from "lucide-react";
import { neighbourOf } from "../../lessons/catalogue";
import type { Lesson } from "../../state/lessons/course";
import { readLesson, useSolved } from "../../state/lessons/lessons";
import { turnTo } from "../../state/sheets/scenes";
import { announce } from "../browser/announcer";
import { Button } from "../controls/Button";
import styles from "./Lesson.module.css";

/** A mark for each page of a lesson, and the way on. */
export function Pager({
  lesson: {
    id,
    sheet: { pages },
  },
  number,
}: {
  lesson: Lesson;
  number: number;
}) {
  const solved = useSolved().includes(id);
  const task = pages.length - 1;
  const next = neighbourOf(id, 1);

  function turn(to: number) {
    turnTo(to);
    announce(`Page ${to + 1} of ${pages.length}: ${pages[to]!.heading}`);
  }

  return (
    <nav aria-label="Pages of the lesson" className={styles.pager}>
      {pages.map(({ heading }, index) => (
        <button
          key={index}
          type="button"
          className={index === task ? styles.taskMark : styles.mark}
          aria-label={index === task ? undefined : `Page ${index + 1}: ${heading}`}
          title={index === task ? undefined : heading}
          aria-current={index === number ? "step" : undefined}
          onClick={() => turn(index)}
        >
          {index === task && heading}
          {index === task && solved && <Check aria-label="solved" />}
        </button>
      ))}
      {(number < task || next) && (
        <Button
          size="small"
          className={styles.onward}
          onClick={() => (number < task ? turn(number + 1) : void readLesson(next!.id))}
        >
          {number < task ? "Read on" : "Next lesson"}
        </Button>
      )}
    </nav>
  );
}
