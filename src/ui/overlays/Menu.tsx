import { useId, useRef, useState, type KeyboardEvent } from "react";
import type { MenuEntry } from "./menu-entry";
import { useOverlays } from "./on-demand";
import { OverlayButton, type OverlayButtonProps } from "./OverlayButton";

/** A button that opens a list of commands. */
export function Menu({
  items,
  caret = true,
  ...buttonProps
}: OverlayButtonProps & { items: readonly MenuEntry[] }) {
  const id = useId();
  const opener = useRef<HTMLButtonElement>(null);
  const [opened, setOpened] = useState<"first" | "last" | "by-pointer">();
  const overlays = useOverlays(opened !== undefined);

  function openByArrow(event: KeyboardEvent) {
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    setOpened(event.key === "ArrowDown" ? "first" : "last");
  }

  return (
    <>
      <OverlayButton
        {...buttonProps}
        id={id}
        ref={opener}
        caret={caret}
        aria-haspopup="menu"
        aria-expanded={opened !== undefined}
        onClick={(event) => setOpened(event.detail === 0 ? "first" : "by-pointer")}
        onKeyDown={openByArrow}
      />
      {overlays && (
        <overlays.MenuList
          items={items}
          opener={opener}
          openerId={id}
          startAt={opened === "by-pointer" ? undefined : opened}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
