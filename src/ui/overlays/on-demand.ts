import { useEffect, useState } from "react";

type Overlays = typeof import("./overlays");

let loaded: Overlays | undefined;

/** Starts fetching the overlays, so that they are there by the time that they are opened. */
export function prefetchOverlays(): void {
  void fetchOverlays();
}

async function fetchOverlays(): Promise<Overlays | undefined> {
  // `watchLoading` reports a failure.
  return (loaded ??= await import("./overlays").catch(() => undefined));
}

/** The insides of menus, popovers and dialogs, once wanted and fetched: the first answer does not wait for them. */
export function useOverlays(wanted: boolean): Overlays | undefined {
  const [fetched, setFetched] = useState(loaded);
  useEffect(() => {
    if (wanted) void fetchOverlays().then(setFetched);
  }, [wanted]);
  return wanted ? (fetched ?? loaded) : undefined;
}
