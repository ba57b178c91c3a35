import { ChevronDown, ChevronUp, Ellipsis } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { neighbourOf } from "../../lessons/catalogue";
import type { Lesson } from "../../state/lessons/course";
import { closeLesson } from "../../state/documents/opening";
import { readLesson } from "../../state/lessons/lessons";
import { usePageNumber } from "../../state/sheets/scenes";
import { useOpenings } from "../../state/problem";
import { IconButton } from "../controls/IconButton";
import { Boundary } from "../layout/Boundary";
import { deferred } from "../layout/deferred";
import { FillButton } from "../layout/FillButton";
import { Menu } from "../overlays/Menu";
import type { MenuEntry } from "../overlays/menu-entry";
import styles from "./Lesson.module.css";
import { PageText } from "../sheets/prose/Markdown";
import { Pager } from "./Pager";

const Exercise = deferred(async () => (await import("./Exercise")).Exercise);

/** A lesson, one short page at a time, so that the editor below it keeps its room. */
export function LessonReader({ lesson }: { lesson: Lesson }) {
  const [open, setOpen] = useState(true);
  const { id, sheet } = lesson;
  const number = usePageNumber(sheet);
  const { heading } = sheet.pages[number]!;
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    body.current?.scrollTo(0, 0);
  }, [number]);
  // The link or button that led here went away with the last lesson, and took the focus with it.
  useEffect(() => {
    if (useOpenings.getState() > 1 && document.activeElement === document.body) body.current?.focus();
  }, []);
  return (
    <section aria-label="Lesson" className={styles.reader} data-pane>
      <div className={styles.top}>
        <h2>{lesson.title}</h2>
        <Menu
          aria-label="Lesson commands"
          label={<Ellipsis aria-hidden />}
          className={styles.commands}
          variant="quiet"
          size="small"
          caret={false}
          items={commandsFor(lesson)}
        />
        <IconButton
          size="small"
          label={open ? "Fold the lesson" : "Unfold the lesson"}
          aria-controls="lesson-page"
          onClick={() => setOpen(!open)}
        >
          {open ? <ChevronUp /> : <ChevronDown />}
        </IconButton>
        <FillButton />
      </div>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- A long page scrolls by keyboard. */}
      <div ref={body} id="lesson-page" className={styles.page} hidden={!open} tabIndex={0}>
        {number > 0 && <h3>{heading}</h3>}
        <PageText
          key={number}
          sheet={sheet}
          number={number}
          lessonId={id}
          showBlock={({ name }) =>
            name === "question" && (
              <Boundary name="The task’s check">
                <Exercise lessonId={id} question={sheet.questions[0]!} />
              </Boundary>
            )
          }
        />
      </div>
      {open && <Pager lesson={lesson} number={number} />}
    </section>
  );
}

function close(): void {
  closeLesson();
  document.getElementById("view")?.focus();
}

function commandsFor({ id }: Lesson): MenuEntry[] {
  const goTo = (label: string, direction: -1 | 1): MenuEntry[] => {
    const other = neighbourOf(id, direction);
    return other ? [{ label, description: other.title, onAction: () => void readLesson(other.id) }] : [];
  };
  return [
    ...goTo("Previous lesson", -1),
    ...goTo("Next lesson", 1),
    "separator",
    {
      label: "Start again",
      description: "Your edits are kept as a copy",
      onAction: () => void readLesson(id),
    },
    { label: "Close the lesson", description: "The knowledge base stays open", onAction: close },
  ];
}
