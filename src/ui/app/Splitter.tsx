import type { KeyboardEvent, PointerEvent } from "react";
import { EDITOR_WIDTH, setEditorWidth, usePreferences } from "../../state/page/preferences";
import styles from "./Columns.module.css";

const KEY_STEP = 2;

function drag({ currentTarget, pointerId, clientX }: PointerEvent<HTMLElement>): void {
  if (!currentTarget.hasPointerCapture(pointerId)) return;
  const { left, width } = currentTarget.parentElement!.getBoundingClientRect();
  setEditorWidth((100 * (clientX - left)) / width);
}

/** The rule between the columns, which is moved by pointer or keyboard. A double click puts it back. */
export function Splitter() {
  const width = usePreferences(({ editorWidth }) => editorWidth);
  const { least, usual, most } = EDITOR_WIDTH;

  function move(event: KeyboardEvent) {
    const targets = { ArrowLeft: width - KEY_STEP, ArrowRight: width + KEY_STEP, Home: least, End: most };
    if (!(event.key in targets)) return;
    event.preventDefault();
    setEditorWidth(targets[event.key as keyof typeof targets]);
  }

  return (
    <div
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- A separator that moves is a control, not a rule.
      role="separator"
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It is moved by keyboard too.
      tabIndex={0}
      aria-label="Width of the editor"
      aria-orientation="vertical"
      aria-valuemin={least}
      aria-valuemax={most}
      aria-valuenow={Math.round(width)}
      className={styles.splitter}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={drag}
      onDoubleClick={() => setEditorWidth(usual)}
      onKeyDown={move}
    />
  );
}
