import { scriptsBeforeFirstAnswer } from "../../support/first-script";
import { figure } from "../table";
import type { BrowserRow } from "./row";

/** Every script that the page and its worker have asked for by the time a first visit shows an answer. */
export const firstScript: BrowserRow = {
  name: "first-script",
  group: "browser",
  async measure(page) {
    const sizes = await scriptsBeforeFirstAnswer(page);
    const total = sizes.reduce((sum, size) => sum + size, 0);
    return [
      [
        `Script fetched before the first answer, gzipped (${sizes.length} files)`,
        figure(total / 1000, " kB"),
      ],
    ];
  },
};
