import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";

/** The release that the page's speed is compared with. */
export const BASELINE = "098a053";

/** Builds the baseline's page with the packages of this checkout, unless that has been done. */
export function buildBaseline(): { folder: string; lessons: string[] } {
  const source = resolve("dist/baseline");
  const folder = join(source, "dist/page");
  if (!existsSync(folder)) {
    mkdirSync(source, { recursive: true });
    const archive = execFileSync("git", ["archive", BASELINE], { maxBuffer: 2 ** 28 });
    execFileSync("tar", ["-x"], { cwd: source, input: archive });
    const vite = resolve("node_modules/vite/bin/vite.js");
    execFileSync(process.execPath, [vite, "build", "--logLevel", "error"], { cwd: source });
  }
  const files = readdirSync(join(source, "src/lessons/course"));
  return { folder, lessons: files.flatMap((name) => /^(.+)\.md$/.exec(name)?.[1] ?? []) };
}
