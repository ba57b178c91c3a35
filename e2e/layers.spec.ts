import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "@playwright/test";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Each layer, and those that it may import, as the table in the docs has them. */
const LAYERS: Record<string, readonly string[]> = Object.fromEntries(
  [
    ...readFileSync(join(ROOT, "docs/architecture.md"), "utf8").matchAll(
      /^\| `src\/(\w+)` +\|.*\| (.*?) +\|$/gm,
    ),
  ].map(([, layer, allowed]) => [layer, allowed!.split(", ")]),
);

/** Lints a made-up project under the project's own settings, and names the files that were faulted. */
function faulted(files: Record<string, string>): string[] {
  const folder = mkdtempSync(join(tmpdir(), "hornbook-layers-"));
  copyFileSync(join(ROOT, ".oxlintrc.json"), join(folder, ".oxlintrc.json"));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, "src", path)), { recursive: true });
    writeFileSync(join(folder, "src", path), text);
  }
  const linter = join(ROOT, "node_modules/oxlint/bin/oxlint");
  const { stdout } = spawnSync(process.execPath, [linter, "--format=json"], {
    cwd: folder,
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  const { diagnostics } = JSON.parse(stdout) as { diagnostics: { filename: string }[] };
  return [
    ...new Set(diagnostics.map(({ filename }) => filename.replaceAll("\\", "/").slice("src/".length))),
  ].sort();
}

test("the linter lets imports between layers point only one way", () => {
  expect(Object.keys(LAYERS).sort()).toEqual(
    readdirSync(join(ROOT, "src"))
      .filter((name) => !name.includes("."))
      .sort(),
  );
  const files: Record<string, string> = {};
  const forbidden: string[] = [];
  for (const [layer, allowed] of Object.entries(LAYERS)) {
    for (const other of Object.keys(LAYERS).filter((name) => name !== layer)) {
      const importers = {
        [`${layer}/${other}.ts`]: `export { value } from "../${other}/value";`,
        [`${layer}/folder/lazy-${other}.ts`]: `export const lazy = import("../../${other}/value");`,
      };
      Object.assign(files, importers);
      if (!allowed.includes(other)) forbidden.push(...Object.keys(importers));
    }
  }
  expect(faulted(files)).toEqual(forbidden.sort());
});

test("the linter finds cycles, the host in the logic, and the engine in a view", () => {
  const forbidden = {
    "state/first.ts": 'import { second } from "./second"; export const first = () => second;',
    "state/second.ts": 'import { first } from "./first"; export const second = () => first;',
    "logic/top-down/step.ts": 'export { Search } from "./search/search";',
    "teaching/clock.ts": "export const now = Date.now();",
    "logic/clock.ts": "export const now = Date.now();",
    "logic/files.ts": 'export { readFileSync } from "node:fs";',
    "ui/view/engine.ts": 'export { Search } from "../../logic/top-down/search";',
  };
  const allowed = { "ui/view/types.ts": 'export type { Answer } from "../../logic/top-down/search";' };
  expect(faulted({ ...forbidden, ...allowed })).toEqual(Object.keys(forbidden).sort());
});
