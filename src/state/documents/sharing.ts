import { fitsInLink, LONGEST_ADDRESS, writeLink } from "../../sharing/link";
import type { Snapshot } from "../../sharing/snapshot";
import { addressWith, setAddress } from "./address";
import { currentSnapshot, useDocuments } from "./documents";

/** The page's state at one moment, and the link to it unless that would be too long to open. */
export interface Shared {
  readonly snapshot: Snapshot;
  readonly link: string | undefined;
}

/** The address of a snapshot, unless that would be too long to open. */
export function linkTo(snapshot: Snapshot): string | undefined {
  const link = fitsInLink(snapshot.text) ? addressWith(writeLink(snapshot)) : undefined;
  return link !== undefined && link.length <= LONGEST_ADDRESS ? link : undefined;
}

/** Makes a link to the page as it is, and shows it in the address bar until something changes. */
export function share(): Shared {
  const snapshot = currentSnapshot();
  const link = linkTo(snapshot);
  const { open } = useDocuments.getState();
  if (open && link !== undefined) setAddress(open.id, new URL(link).hash);
  return { snapshot, link };
}
