import { useEffect, useEffectEvent, useLayoutEffect, useRef, type ReactNode, type RefObject } from "react";
import { createPortal } from "react-dom";
import styles from "./Share.module.css";

interface FloatingPanelProps {
  label: string;
  opener: RefObject<HTMLElement | null>;
  onClose: () => void;
  children: ReactNode;
}

/**
 * A panel above a page that stays usable. Escape or a press elsewhere closes it. The browser's own `popover` does the
 * same, but Safari 16 lacks it.
 */
export function FloatingPanel({ label, opener, onClose, children }: FloatingPanelProps) {
  const panel = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    const [element, button] = [panel.current, opener.current];
    element?.focus();
    return () => {
      if (element?.contains(document.activeElement)) button?.focus();
    };
  }, [opener]);

  const close = useEffectEvent(onClose);
  useEffect(() => {
    function pressKey(event: KeyboardEvent) {
      if (event.key !== "Escape") return;
      event.preventDefault();
      close();
    }
    function pressPointer(event: PointerEvent) {
      const isOwn = event.composedPath().some((part) => part === panel.current || part === opener.current);
      if (!isOwn) close();
    }
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener("keydown", pressKey, options);
    addEventListener("pointerdown", pressPointer, options);
    return () => listening.abort();
  }, [opener]);

  return createPortal(
    <section ref={panel} aria-label={label} tabIndex={-1} data-floating className={styles.floating}>
      {children}
    </section>,
    document.body,
  );
}
