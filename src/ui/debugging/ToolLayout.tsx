import { useEffect, useRef, type ReactNode } from "react";
import { runAgain, type Live } from "../../state/engine";
import { Button } from "../controls/Button";
import { isClick } from "../controls/transport/transport-keys";
import { EmptyState } from "../layout/EmptyState";
import { Stale } from "../layout/Stale";
import styles from "./Debugging.module.css";

interface ToolLayoutProps {
  live: Live<unknown>;
  /** The question or the conclusion, which stays in sight. */
  footer?: ReactNode;
  /** Whenever this changes, the last item of the list is brought into sight. */
  follow?: string;
  children: ReactNode;
}

/** A tool's steps, which scroll, by a clicker too, above its question or conclusion. */
export function ToolLayout({
  live: { data, stale, running, fault },
  footer,
  follow,
  children,
}: ToolLayoutProps) {
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (follow !== undefined)
      body.current?.querySelector("ol > li:last-child")?.scrollIntoView({ block: "nearest" });
  }, [follow]);
  useEffect(() => {
    function scroll(event: KeyboardEvent) {
      if (!isClick(event) || !body.current) return;
      event.preventDefault();
      body.current.scrollBy(0, (event.key === "PageUp" ? -0.8 : 0.8) * body.current.clientHeight);
    }
    addEventListener("keydown", scroll);
    return () => removeEventListener("keydown", scroll);
  }, []);
  if (fault)
    return (
      <EmptyState title="The tool stopped." actions={<Button onClick={runAgain}>Run again</Button>}>
        {fault}
      </EmptyState>
    );
  return (
    <>
      <Stale ref={body} stale={stale} className={styles.body} tabIndex={0}>
        {data === undefined && running ? <p className={styles.remark}>Searching</p> : children}
      </Stale>
      {footer && (
        <Stale stale={stale} className={styles.footer} aria-live="polite">
          {footer}
        </Stale>
      )}
    </>
  );
}
