import { ExternalLink } from "lucide-react";
import type { SyntheticEvent } from "react";
import { addressWith } from "../../../state/documents/address";
import { currentSnapshot } from "../../../state/documents/documents";
import { linkTo } from "../../../state/documents/sharing";
import { useSheetWork } from "../../../state/sheets/work";
import { classes } from "../../browser/classes";
import { Brand } from "./Brand";
import styles from "./Header.module.css";

// The link is brought up to date as it is used, since making it after every keystroke would slow typing.
function updateLink({ currentTarget }: SyntheticEvent<HTMLAnchorElement>): void {
  const work = useSheetWork.getState();
  const linkWith = (text: string) =>
    (currentTarget.href = linkTo({ ...currentSnapshot(), text }) ?? currentTarget.href);
  if (!work) linkWith(currentSnapshot().text);
  // This code has been fetched with the sheet, so it arrives between the press and the click.
  else void import("../../../state/sheets/copies").then(({ savedFile }) => linkWith(savedFile(work).text));
}

/** The embedded page's bar, whose link carries the reader's edits to the full page, where they are saved. */
export function EmbedHeader() {
  return (
    <header className={classes(styles.header, styles.embedded)}>
      <Brand />
      <a
        href={addressWith(location.hash.replace(/&?embed(?:=\w*)?(?=&|$)/, ""))}
        target="_blank"
        rel="noopener"
        onFocus={updateLink}
        onPointerDown={updateLink}
        onClick={updateLink}
      >
        Open in Hornbook <ExternalLink aria-hidden />
      </a>
    </header>
  );
}
