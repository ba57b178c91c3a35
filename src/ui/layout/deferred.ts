import { lazy, type ComponentType } from "react";

/** The code of a part of the page could not be fetched. */
export class LoadFailure extends Error {}

/** A component whose code is fetched when it is first shown. Put it inside a `Boundary`. */
export function deferred<Props extends object>(load: () => Promise<ComponentType<Props>>) {
  return lazy(() =>
    load().then(
      (component) => ({ default: component }),
      (cause: unknown) => Promise.reject(new LoadFailure("A script could not be fetched.", { cause })),
    ),
  );
}
