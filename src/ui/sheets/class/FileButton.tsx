import { useRef } from "react";
import { Button, type ButtonStyle } from "../../controls/Button";

interface FileButtonProps extends ButtonStyle {
  children: string;
  picks: "file" | "files" | "folder";
  onPick: (files: File[]) => void;
}

/** A button that opens the browser's picker. */
export function FileButton({ children, picks, onPick, ...style }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...style} onClick={() => input.current!.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={picks === "files"}
        {...(picks === "folder" && { webkitdirectory: "" })}
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          // Otherwise picking the same file again would be no change.
          currentTarget.value = "";
          if (files.length > 0) onPick(files);
        }}
      />
    </>
  );
}
