import { ChevronLeft, ChevronRight, X } from "lucide-react";
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import type { Lesson } from "../../lessons/lesson";
import type { Pages } from "../../lessons/prose";
import { advance, lastScene, showsSlide, usePageNumber } from "../../state/lessons/lessons";
import { classes } from "../browser/classes";
import { IconButton } from "../controls/IconButton";
import lessonStyles from "./Lesson.module.css";
import styles from "./LessonPresenter.module.css";
import { LessonText, Stretches } from "./LessonText";

const DIRECTIONS: Readonly<Record<string, -1 | 1>> = { n: 1, p: -1, pagedown: 1, pageup: -1 };
const ON_A_SLIDE: typeof DIRECTIONS = { ...DIRECTIONS, arrowright: 1, arrowleft: -1 };
const NEEDS_LETTERS = `[role=menu], [contenteditable=true], select, textarea,
  input:not([type=checkbox], [type=radio], [type=range])`;

/** A lesson while presenting: its keys and, where the editor is folded, its slides and the caption of each scene. */
export function LessonPresenter({ lesson, folded }: { lesson: Lesson & Pages; folded: boolean }) {
  const number = usePageNumber(lesson.pages);
  const { heading, blocks, cues } = lesson.pages[number]!;
  const scene = lastScene.useValue();
  const cue = cues.find((each) => each.scene === scene);
  const isSlide = showsSlide.useValue() && folded;

  // A view's transport takes a clicker's keys first, so they arrive here only where there is no step left to take.
  const press = useEffectEvent((event: KeyboardEvent) => {
    const direction = (isSlide ? ON_A_SLIDE : DIRECTIONS)[event.key.toLowerCase()];
    if (!direction || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target instanceof Element && event.target.closest(NEEDS_LETTERS)) return;
    if (document.querySelector("[role=dialog]")) return;
    event.preventDefault();
    advance(lesson, lesson.pages, direction);
  });
  useEffect(() => {
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  }, []);

  if (!folded) return null;
  const buttons = (
    <>
      <IconButton
        size="small"
        label="Back in the lesson (P)"
        onClick={() => advance(lesson, lesson.pages, -1)}
      >
        <ChevronLeft />
      </IconButton>
      <IconButton
        size="small"
        label="Next in the lesson (N)"
        onClick={() => advance(lesson, lesson.pages, 1)}
      >
        <ChevronRight />
      </IconButton>
    </>
  );
  return (
    <section aria-label="Lesson" className={styles.caption}>
      <p aria-live="polite">
        {cue ? (
          <Stretches lesson={lesson} stretches={cue.sentence} />
        ) : (
          <>
            <b>{lesson.title}.</b> <kbd>N</kbd> goes on through the lesson, and <kbd>P</kbd> back.
          </>
        )}
      </p>
      {buttons}
      {isSlide && (
        <Slide key={`${lesson.id} ${number}`} name={heading}>
          <div className={styles.runningHead}>
            <p>
              {lesson.title} · {number + 1} of {lesson.pages.length}
            </p>
            {buttons}
            <IconButton size="small" label="Hide the slide" onClick={() => showsSlide.set(false)}>
              <X />
            </IconButton>
          </div>
          <div className={classes(lessonStyles.text, styles.words)}>
            <h2>{heading}</h2>
            <LessonText lesson={lesson} blocks={blocks} />
          </div>
        </Slide>
      )}
    </section>
  );
}

function Slide({ name, children }: { name: string; children: ReactNode }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    dialog.current?.showModal();
    dialog.current?.focus();
    return () => document.getElementById("view")?.focus();
  }, []);
  return (
    <dialog
      ref={dialog}
      aria-label={name}
      className={styles.slide}
      tabIndex={-1}
      onClose={() => showsSlide.set(false)}
    >
      {children}
    </dialog>
  );
}
