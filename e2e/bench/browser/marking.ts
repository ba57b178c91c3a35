import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runBuiltCommand } from "../../support/command";
import { button } from "../../support/page";
import { figure } from "../table";
import assignment from "../workloads/assignment.md?raw";
import { classZip } from "../workloads/hand-ins";
import type { BrowserRow } from "./row";

const STUDENTS = 300;

/** A class's zip is marked by the command, with its start-up, and then in the page. */
export const marking: BrowserRow = {
  name: "marking",
  group: "browser",
  async measure(page) {
    const folder = mkdtempSync(join(tmpdir(), "hornbook-bench-"));
    try {
      const zip = join(folder, "class.zip");
      writeFileSync(zip, classZip((await runBuiltCommand(["publish", "-"], assignment)).stdout, STUDENTS));
      const byCommand = await secondsFor(async () => {
        const { stderr } = await runBuiltCommand(["mark", "-", zip], assignment);
        if (stderr !== `Marked ${STUDENTS} hand-ins.\n`) throw new Error(stderr);
      });

      await page.goto(`./#kb=${encodeURIComponent(assignment)}`);
      await button(page, "Sheet commands").click();
      await page.getByRole("menuitem", { name: "Mark a class" }).click();
      const [chooser] = await Promise.all([
        page.waitForEvent("filechooser"),
        button(page, "Choose files").click(),
      ]);
      const inPage = await secondsFor(async () => {
        await chooser.setFiles(zip);
        await page.getByText(`${STUDENTS} hand-ins marked`).waitFor({ timeout: 120_000 });
      });
      return [
        [`Marking ${STUDENTS} hand-ins with the command`, figure(byCommand, " s")],
        [`Marking ${STUDENTS} hand-ins in the page`, figure(inPage, " s")],
      ];
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};

async function secondsFor(work: () => Promise<void>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}
