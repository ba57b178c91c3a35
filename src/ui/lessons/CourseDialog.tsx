import { Check } from "lucide-react";
import { COURSE, LESSONS, PROBLEM_SHEETS } from "../../lessons/catalogue";
import { useDocuments } from "../../state/documents/documents";
import { openBundledSheet } from "../../state/documents/opening";
import { useSolved } from "../../state/lessons/lessons";
import { Dialog } from "../overlays/Dialog";
import styles from "./Course.module.css";
import { LessonLink } from "./LessonLink";

/** The whole course, part by part, with the solved lessons ticked. */
export function CourseDialog({ onClose }: { onClose: () => void }) {
  const solved = useSolved();
  const current = useDocuments(({ open }) => open?.lesson);
  const count = LESSONS.filter(({ id }) => solved.includes(id)).length;
  return (
    <Dialog open wide title="Lessons" onClose={onClose}>
      <p className={styles.progress}>
        Each lesson is a knowledge base, a few short pages and a task.{" "}
        {count === 0
          ? "If you are new to this, begin with the first."
          : `You have solved ${count} of ${LESSONS.length}.`}
      </p>
      <div className={styles.parts}>
        {Object.entries(COURSE).map(([part, titles]) => (
          <div key={part} className={styles.part}>
            <h3>{part}</h3>
            <ol>
              {Object.entries(titles).map(([id, title]) => (
                <li key={id}>
                  <LessonLink id={id} aria-current={id === current ? "page" : undefined} onOpen={onClose}>
                    <span className={styles.number}>
                      {LESSONS.findIndex((lesson) => lesson.id === id) + 1}
                    </span>{" "}
                    {title}
                    {solved.includes(id) && <Check aria-label="solved" className={styles.solved} />}
                  </LessonLink>
                </li>
              ))}
            </ol>
          </div>
        ))}
        <div className={styles.part}>
          <h3>Problem sheets</h3>
          <ol>
            {Object.entries(PROBLEM_SHEETS).map(([id, title]) => (
              <li key={id}>
                <button type="button" onClick={() => (onClose(), void openBundledSheet(id))}>
                  {title}
                </button>
              </li>
            ))}
          </ol>
        </div>
      </div>
    </Dialog>
  );
}
