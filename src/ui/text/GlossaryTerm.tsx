import { useEffect, useId, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { GLOSSARY, type GlossaryKey } from "./glossary";
import styles from "./GlossaryTerm.module.css";
import { Prose } from "./Prose";

/** The least distance between an explanation and the window's edge, in pixels. */
const MARGIN = 8;

interface GlossaryTermProps {
  term: GlossaryKey;
  /** For a term on every row of a list: it has no underline, and Tab does not stop at it. */
  repeated?: boolean;
  /** The words that are shown, if they are not the term itself. */
  children?: ReactNode;
}

/** One of the course's terms, which explains itself on hover, focus or tap. It adds no text to its heading's name. */
export function GlossaryTerm({ term, repeated, children = term }: GlossaryTermProps) {
  const id = useId();
  const [anchor, setAnchor] = useState<HTMLElement>();
  const show = ({ currentTarget }: { currentTarget: HTMLElement }) => setAnchor(currentTarget);
  const hide = () => setAnchor(undefined);
  return (
    // oxlint-disable-next-line jsx-a11y/no-static-element-interactions -- It shows a tooltip, and is no control.
    <span
      className={repeated ? undefined : styles.term}
      tabIndex={repeated ? -1 : 0}
      aria-describedby={anchor && id}
      onMouseEnter={show}
      onMouseLeave={hide}
      onFocus={show}
      onBlur={hide}
    >
      {children}
      {anchor &&
        createPortal(
          <Explanation id={id} anchor={anchor} text={GLOSSARY[term]} onClose={hide} />,
          anchor.closest("dialog, [role=dialog], main") ?? document.body,
        )}
    </span>
  );
}

interface ExplanationProps {
  id: string;
  anchor: HTMLElement;
  text: string;
  onClose: () => void;
}

/** Stands below its term or, where there is no room, above it. Any key closes it. */
function Explanation({ id, anchor, text, onClose }: ExplanationProps) {
  const element = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    function place() {
      const { style, offsetWidth, offsetHeight } = element.current!;
      const { left, top, bottom } = anchor.getBoundingClientRect();
      style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - offsetWidth - MARGIN))}px`;
      style.top = `${bottom + offsetHeight + MARGIN > innerHeight ? top - offsetHeight : bottom}px`;
    }
    place();
    addEventListener("scroll", place, true);
    return () => removeEventListener("scroll", place, true);
  }, [anchor]);

  useEffect(() => {
    function press(event: KeyboardEvent) {
      onClose();
      if (event.key !== "Escape") return;
      event.preventDefault();
      event.stopPropagation();
    }
    addEventListener("keydown", press, true);
    return () => removeEventListener("keydown", press, true);
  }, [onClose]);

  return (
    <div ref={element} id={id} role="tooltip" className={styles.explanation}>
      <Prose text={text} />
    </div>
  );
}
