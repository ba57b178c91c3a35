import { createContext } from "react";

/** What the open sheet hides: some views, and perhaps the `answers`. */
export const HiddenContext = createContext<readonly string[]>([]);
