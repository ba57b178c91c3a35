// A file of 100 MB is in files.spec.ts, and a link that inflates to a gigabyte in links.spec.ts.
import { join } from "node:path";
import { DEFAULT_SETTINGS } from "../../src/logic/top-down/settings";
import { writeLink } from "../../src/sharing/link";
import { expectAnswers } from "../documents";
import { button, openTab, queryBox, region, replaceText } from "../support/page";
import { servePage } from "../support/server";
import { expect, test } from "../support/test";
import { FULL, messagesOf, SMALL, type Build } from "./builds";
import { RUNAWAYS, type Runaway, type RunawayName } from "../runaways";

/** Only a guard against a hang: some of these searches fill the memory that they are allowed. */
const PATIENCE = { timeout: 90_000 };
test.describe.configure({ timeout: 3 * PATIENCE.timeout });

const [full, small] = [messagesOf(FULL), messagesOf(SMALL)];

/** Breadth first tries all the clauses for a goal before it pauses, so it can be a step or two past the limit. */
const PAUSED_AFTER_CHOICES = /Nothing found yet\. Paused after 1,000,00[0-2] steps\./;

const FIXED_POINT = "Fixed point.";
const UNBOUND = "Bottom up, only the body can bind a variable, never the head. (line 2)";
const ORDER = "Output depends on the order of";

const TABLE = /\d of \d interpretations/;
const FUNCTIONS = "Function symbols are not in this view";
const BUILT_INS = "Built-ins are not in this view";
const GROUND = "Too many ground instances";

type Words = string | RegExp;

/** What the answers say at first and after each "Keep going", and what two of the tabs say. */
const ENDINGS: [Build, RunawayName, answers: Words[], model: Words, semantics: Words][] = [
  [FULL, "recursion that grows the goal", [full.paused, full.cells], FIXED_POINT, TABLE],
  [FULL, "a frontier that explodes", [PAUSED_AFTER_CHOICES, full.tree], FIXED_POINT, TABLE],
  [FULL, "a list of a million elements", [full.paused, /L = \[1, 2, 3, .*…/], UNBOUND, FUNCTIONS],
  [FULL, "a cross product", [full.paused], full.atoms, GROUND],
  [SMALL, "recursion that grows the term", [small.paused, small.cells], FIXED_POINT, FUNCTIONS],
  [SMALL, "unifying terms that double", [/A = f\(f\(f\(.*….*There are no more/], UNBOUND, BUILT_INS],
  [SMALL, "the occurs check on a term that doubles", ["Every derivation fails."], UNBOUND, BUILT_INS],
  [SMALL, "writing a term that doubles", [small.oneOutput], UNBOUND, BUILT_INS],
  [SMALL, "a huge power", [small.digits], FIXED_POINT, TABLE],
  [SMALL, "endless output", [small.output], ORDER, BUILT_INS],
  [SMALL, "an endless findall", [small.cells], small.rounds, FUNCTIONS],
];

for (const [build, name, endings, model, semantics] of ENDINGS) {
  test(`the page names the limit and goes on working: ${name}, ${build.name}`, async ({ page, watchdog }) => {
    const site = await servePage(join(build.folder, "page"));
    watchdog.allowOrigin(site.url);
    let workers = 0;
    page.on("worker", () => workers++);
    const { program, query, strategy = "depth-first" }: Runaway = RUNAWAYS[name];
    const text = `${program}\nstill(working).`;
    await page.goto(site.url + writeLink({ text, query, settings: { ...DEFAULT_SETTINGS, strategy } }));

    const answers = region(page, "Answers");
    for (const [index, ending] of endings.entries()) {
      if (index > 0) await button(answers, "Keep going").click();
      await expect(answers).toContainText(ending, PATIENCE);
    }
    // Each tab shows these words only once the worker has answered it.
    const tabs = {
      Derivation: /Answer clauses.*yes/,
      "Search tree": /This answer clause.*yes/,
      "Minimal model": model,
      Semantics: semantics,
      Unify: /unifier/i,
    };
    for (const [tab, words] of Object.entries(tabs))
      await expect(await openTab(page, tab)).toContainText(words, PATIENCE);

    await replaceText(queryBox(page), "still(What)");
    await expectAnswers(page, "What = working");
    expect(workers, "workers, counting those that replaced one that hung or died").toBe(1);
    await site.close();
  });
}
