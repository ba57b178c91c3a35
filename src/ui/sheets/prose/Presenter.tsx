import { ChevronLeft, ChevronRight, X } from "lucide-react";
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import {
  advance,
  lastScene,
  nameOf,
  scenesOn,
  showsSlide,
  usePageNumber,
} from "../../../state/sheets/scenes";
import type { Block, Sheet } from "../../../teaching/sheets/sheet";
import { classes } from "../../browser/classes";
import { isToolOpen } from "../../../state/views/debugging";
import { isClick } from "../../controls/transport/transport-keys";
import { IconButton } from "../../controls/IconButton";
import { Prose } from "../../text/Prose";
import { Clauses, PageText } from "./Markdown";
import prose from "./Markdown.module.css";
import styles from "./Presenter.module.css";

const DIRECTIONS: Readonly<Record<string, -1 | 1>> = { n: 1, p: -1, pagedown: 1, pageup: -1 };
const ON_A_SLIDE: typeof DIRECTIONS = { ...DIRECTIONS, arrowright: 1, arrowleft: -1 };
const NEEDS_LETTERS = `[role=menu], [contenteditable=true], select, textarea,
  input:not([type=checkbox], [type=radio], [type=range])`;

const LOADING = "#view :is(.splash, div[aria-busy=true])";

interface PresenterProps {
  sheet: Sheet;
  lessonId?: string;
  folded: boolean;
  /** Called on going past the last page. */
  onEnd?: () => void;
}

/** A lesson or a sheet while presenting: its keys and, where the editor is folded, its slides and each link's caption. */
export function Presenter({ sheet, lessonId, folded, onEnd }: PresenterProps) {
  const number = usePageNumber(sheet);
  const page = sheet.pages[number]!;
  const heading = page.heading || sheet.title;
  const scene = lastScene.useValue();
  const cue = scenesOn(page).find(({ link }) => nameOf(link) === scene);
  const noun = lessonId === undefined ? "sheet" : "lesson";
  const move = (direction: -1 | 1) => advance(sheet, direction) || (direction === 1 && onEnd?.());
  // A lesson's task is all in its words, and its knowledge base is in the editor.
  const showBlock = ({ name, text }: Block) =>
    lessonId === undefined &&
    (name === "kb" || name === "question") &&
    text !== "" && <Clauses text={text} />;
  const isSlide = showsSlide.useValue() && folded;

  // A view's transport takes a clicker's keys first, so they arrive here only where there is no step left to take.
  const press = useEffectEvent((event: KeyboardEvent) => {
    const direction = (isSlide ? ON_A_SLIDE : DIRECTIONS)[event.key.toLowerCase()];
    if (!direction || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target instanceof Element && event.target.closest(NEEDS_LETTERS)) return;
    if (document.querySelector("[role=dialog]")) return;
    // A view that is still loading may turn out to have steps, and a debugging tool scrolls by these keys.
    if (isClick(event) && !isSlide && (isToolOpen() || document.querySelector(LOADING))) return;
    event.preventDefault();
    move(direction);
  });
  useEffect(() => {
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  }, []);

  if (!folded) return null;
  const buttons = (
    <>
      <IconButton size="small" label={`Back in the ${noun} (P)`} onClick={() => move(-1)}>
        <ChevronLeft />
      </IconButton>
      <IconButton size="small" label={`Next in the ${noun} (N)`} onClick={() => move(1)}>
        <ChevronRight />
      </IconButton>
    </>
  );
  return (
    <section aria-label={lessonId === undefined ? "Slides" : "Lesson"} className={styles.caption}>
      <p aria-live="polite">
        {cue ? (
          <PageText sheet={sheet} number={number} lessonId={lessonId} content={cue.sentence} />
        ) : (
          <>
            <b>{sheet.title}.</b> <kbd>N</kbd> starts the slides. A clicker steps through this view first.
          </>
        )}
      </p>
      {buttons}
      {isSlide && (
        <Slide key={`${lessonId} ${number}`} name={heading}>
          <div className={styles.runningHead}>
            <p>
              {sheet.title} · {number + 1} of {sheet.pages.length}
            </p>
            {buttons}
            <IconButton size="small" label="Hide the slide" onClick={() => showsSlide.set(false)}>
              <X />
            </IconButton>
          </div>
          <div className={classes(prose.text, styles.words)}>
            <h2>
              <Prose text={heading} />
            </h2>
            <PageText sheet={sheet} number={number} lessonId={lessonId} showBlock={showBlock} />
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
