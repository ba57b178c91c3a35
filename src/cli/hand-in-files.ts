import { readdir, readFile, stat } from "node:fs/promises";
import { join, resolve, sep } from "node:path";
import type { GivenFile } from "../teaching/hand-ins/collect";
import { HAND_IN_LIMITS, isClutter, whyTooLarge } from "../teaching/hand-ins/limits";
import { UsageError } from "./command-line";
import { whyUnreadable } from "./files";

/** Reads files, and all that is in folders. `own` are the command's other files, which a folder may hold too. */
export async function readHandInFiles(
  paths: readonly string[],
  own: readonly string[],
): Promise<GivenFile[]> {
  const passed = new Set(own.map((path) => resolve(path)));
  const files: GivenFile[] = [];

  async function add(path: string, isNamed: boolean): Promise<void> {
    const shown = path.split(sep).join("/");
    if (passed.has(resolve(path)) || (!isNamed && isClutter(shown))) return;
    passed.add(resolve(path));
    if (files.length >= HAND_IN_LIMITS.files)
      throw new UsageError(
        `There are more than ${HAND_IN_LIMITS.files.toLocaleString("en")} files, which is the limit.`,
      );
    try {
      const found = await stat(path);
      if (found.isFile())
        files.push({ path: shown, contents: whyTooLarge(shown, found.size) ?? (await readFile(path)) });
      else if (!found.isDirectory()) files.push({ path: shown, contents: "It is not a file." });
      else
        for (const entry of (await readdir(path, { withFileTypes: true })).sort((a, b) =>
          a.name < b.name ? -1 : 1,
        )) {
          // A link that came out of a student's archive could lead to any file of the instructor's.
          if (entry.isSymbolicLink())
            files.push({
              path: `${shown}/${entry.name}`,
              contents: "It is a link to another file, and was not followed.",
            });
          else if (!isClutter(`${entry.name}/`)) await add(join(path, entry.name), false);
        }
    } catch (thrown) {
      if (thrown instanceof UsageError) throw thrown;
      if (isNamed && (thrown as NodeJS.ErrnoException).code === "ENOENT")
        throw new UsageError(`${path} cannot be read: ${whyUnreadable(thrown)}.`);
      files.push({ path: shown, contents: `It cannot be read: ${whyUnreadable(thrown)}.` });
    }
  }

  for (const path of paths) await add(path, true);
  if (files.length === 0) throw new UsageError(`There is no hand-in in ${paths.join(", ")}.`);
  return files;
}
