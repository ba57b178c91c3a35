import { notify, type PageNotice } from "./notices";

/** A browser remembers that a script failed to load, and an update may have removed it, so only a reload mends that. */
export const LOAD_FAILURE: PageNotice = {
  topic: "loading",
  tone: "error",
  title: "Part of Hornbook could not be loaded.",
  detail: "Check the connection, then reload.",
  actions: [{ label: "Reload", run: () => location.reload() }],
};

const failures = new Set<unknown>();

/** Shows a notice whenever an `import()` fails, anywhere in the page. */
export function watchLoading(): void {
  addEventListener("vite:preloadError", ({ payload }) => {
    failures.add(payload);
    notify(LOAD_FAILURE);
  });
}

/** Whether an error came from an `import()` that failed, and so has been reported. */
export function isLoadFailure(error: unknown): boolean {
  return failures.has(error);
}
