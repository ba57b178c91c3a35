import { createContext } from "react";
import type { Sheet } from "../../../teaching/sheets/sheet";

/** What the links on a page are about. */
export const PageContext = createContext<
  { sheet: Sheet; knowledgeBase: string; lessonId: string | undefined } | undefined
>(undefined);
