import { useEffect, useState } from "react";
import { announce } from "../browser/announcer";

type Overlays = typeof import("./overlays");

let loaded: Overlays | undefined;

/** Starts fetching the overlays, so that they are there by the time that they are opened. */
export function prefetchOverlays(): void {
  // A failure is reported when an overlay is really wanted.
  fetchOverlays().catch(() => undefined);
}

async function fetchOverlays(): Promise<Overlays> {
  return (loaded ??= await import("./overlays"));
}

/** The insides of menus, popovers and dialogs, once wanted and fetched: the first answer does not wait for them. */
export function useOverlays(wanted: boolean): Overlays | undefined {
  const [fetched, setFetched] = useState(loaded);
  useEffect(() => {
    if (!wanted) return;
    fetchOverlays().then(setFetched, () =>
      announce("This part of the page could not be loaded. Check the connection, and reload."),
    );
  }, [wanted]);
  return wanted ? (fetched ?? loaded) : undefined;
}
