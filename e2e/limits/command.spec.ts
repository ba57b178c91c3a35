import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { expect, test } from "@playwright/test";
import { resultsOf } from "../../src/cli/testing/result";
import { DOUBLE, RUNAWAYS, type Runaway, type RunawayName } from "../runaways";
import { FULL, messagesOf, SMALL, type Build } from "./builds";
import { CAP_SECONDS, runBuiltCommand } from "../support/command";

test.describe.configure({ timeout: 2 * CAP_SECONDS * 1000 });

const [full, small] = [messagesOf(FULL), messagesOf(SMALL)];

async function run({ folder }: Build, program: string | Readable, ...args: string[]) {
  const script = join(folder, "cli", "hornbook.js");
  const { status, stdout, stderr } = await runBuiltCommand([...args, "--json"], program, script);
  expect([0, 1], stderr).toContain(status);
  const result = resultsOf(stdout)[0]!;
  const limits = result.diagnostics.filter(({ code }) => code === "limit").map(({ message }) => message);
  return { ...result, status, limit: limits.join("\n") };
}

function ask(build: Build, { program, query, strategy = "depth-first" }: Runaway, ...flags: string[]) {
  return run(build, program, "ask", "-", "--query", query, "--strategy", strategy, ...flags);
}

const ERRORS: [Build, RunawayName, message: string][] = [
  [FULL, "recursion that grows the term", `${full.cells} The largest part is for terms.`],
  [FULL, "a huge power", full.digits],
  [FULL, "endless output", full.output],
  [SMALL, "recursion that grows the goal", `${small.cells} The largest part is for goals`],
  [SMALL, "recursion that leaves choices", `${small.cells} The largest part is for choices`],
  [SMALL, "an endless findall", `${small.cells} The largest part is for answers`],
  [SMALL, "endless asserting", small.changes],
  [SMALL, "asserting ever longer lists", small.stored],
  [SMALL, "endless squaring", small.digits],
  [SMALL, "writing a term that doubles", small.oneOutput],
  [SMALL, "a frontier that explodes", small.tree],
];

for (const [build, name, message] of ERRORS) {
  test(`a search ends in an error that names its limit: ${name}, ${build.name}`, async () => {
    const result = await ask(build, RUNAWAYS[name], "--max-steps", "1,000,000,000");
    expect(result).toMatchObject({ answers: [], ending: "error", limit: expect.stringContaining(message) });
  });
}

const STEP_LIMITS: [Build, RunawayName, ...flags: string[]][] = [
  [FULL, "a plain loop"],
  [SMALL, "a findall that goes round without growing", "--max-steps=200,000"],
  [SMALL, "a cross product", "--max-steps=200,000"],
];

for (const [build, name, ...flags] of STEP_LIMITS) {
  test(`a search stops at the limit on steps: ${name}`, async () => {
    const result = await ask(build, RUNAWAYS[name], ...flags);
    expect(result).toMatchObject({ answers: [], ending: "step-limit", limit: "" });
  });
}

test("a list of a million elements is built, compared and printed", async () => {
  const { answers, limit } = await ask(
    FULL,
    RUNAWAYS["a list of a million elements"],
    "--max-steps",
    "100,000,000",
  );
  const list = JSON.parse(answers![0]!.bindings.L!) as number[];
  expect(list.length).toBe(1_000_000);
  expect(list.every((element, at) => element === at + 1)).toBe(true);
  // The instance holds the list four times over, which is too long for one term.
  expect(limit).toBe(full.elided);
});

test("a list of a tenth of the memory limit is reversed twice", async () => {
  const length = SMALL.limits.searchCells / 10;
  const query = `numlist(1, ${length}, _L), reverse(_L, _R), reverse(_R, _M), _L == _M`;
  expect(await ask(SMALL, { program: "", query })).toMatchObject({ answers: [{}], ending: "exhausted" });
});

test("terms that double at each step are unified, occurs-checked and elided", async () => {
  const unified = await ask(SMALL, RUNAWAYS["unifying terms that double"]);
  expect(unified.ending).toBe("exhausted");
  expect(unified.answers![0]!.bindings.A).toMatch(/^f\(f\(f\(.*…/);
  expect(unified.limit).toBe(small.elided);

  expect(await ask(SMALL, RUNAWAYS["the occurs check on a term that doubles"])).toMatchObject({
    answers: [],
    ending: "exhausted",
  });
});

test("many huge answers, with their derivations, are cut short", async () => {
  const { answers, diagnostics } = await ask(
    SMALL,
    { program: DOUBLE, query: "between(60, 200, N) & double(N, a, T)" },
    "--show",
    "derivation",
  );
  expect(answers).toHaveLength(100);
  expect(diagnostics.map(({ message }) => message).join()).toContain("300,000 characters");
});

test("a proof 100,000 atoms deep is printed", async () => {
  const program = "down(0).\ndown(N) <- N > 0 & M is N - 1 & down(M).";
  const { stdout, status } = await runBuiltCommand(
    ["ask", "-", "--query=down(100000)", "--show=proof", "--json"],
    program,
  );
  expect(status).toBe(0);
  let height = 0;
  for (let atom = resultsOf(stdout)[0]!.answers![0]!.proof; atom; atom = atom.children.at(-1)) height++;
  expect(height).toBe(100_001);
});

test("a model stops at a named limit: a cross product", async () => {
  const result = await run(FULL, RUNAWAYS["a cross product"].program, "model", "-", "--count");
  expect(result.ending).toBe("atom-limit");
});

for (const [build, name, program, characters] of [
  [FULL, "terms that grow", `t(a).\nt(f(X${", b".repeat(100)})) <- t(X).`, "30,000,000"],
  [SMALL, "terms that double", "t(a).\nt(f(X, X)) <- t(X).", "300,000"],
] as const) {
  test(`an infinite model is cut short: ${name}, ${build.name}`, async () => {
    const { ending, rounds, limit } = await run(build, program, "model", "-");
    expect(ending).toBe("error");
    expect(limit).toContain("The model's terms have reached the limit on memory.");
    expect(rounds!.length).toBeGreaterThan(10);
    expect(limit).toContain(` ${characters} characters`);
  });
}

test("a file of 100 MB is refused", async () => {
  const path = test.info().outputPath("huge.pl");
  writeFileSync(path, "p.\n");
  truncateSync(path, 100_000_000);
  expect(await run(FULL, "", "check", path)).toMatchObject({
    status: 1,
    limit: expect.stringContaining("5 MB"),
  });
});

test("endless standard input is refused", async () => {
  const endless = new Readable({ read: () => endless.push("p.\n".repeat(10_000)) });
  expect(await run(FULL, endless, "check", "-")).toMatchObject({
    status: 1,
    limit: expect.stringContaining("5 MB"),
  });
});

test("a clause that is nested too deeply is skipped, and the others run", async () => {
  const result = await ask(FULL, {
    program: `p(${"f(".repeat(100_000)}a${")".repeat(100_000)}).\nq.`,
    query: "q",
  });
  expect(result.answers).toHaveLength(1);
  expect(result.limit).toContain("2,000");
});
