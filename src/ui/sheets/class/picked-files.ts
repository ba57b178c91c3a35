import type { PickedFile } from "../../../state/sheets/class";
import { HAND_IN_LIMITS, isClutter } from "../../../teaching/hand-ins/limits";

/** The files of a picker, each with its path if a folder was picked. */
export function pickedFiles(files: Iterable<File>): PickedFile[] {
  return [...files].map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

/** The files of a drop, and all that its folders hold. It must be called during the drop's event. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<PickedFile[]> {
  const entries = [...items].filter(({ kind }) => kind === "file").map((item) => item.webkitGetAsEntry());
  if (!entries.some((entry) => entry?.isDirectory)) return pickedFiles(files);
  const found: PickedFile[] = [];
  for (const entry of entries) {
    const path = entry?.fullPath.slice(1) ?? "";
    if (found.length > HAND_IN_LIMITS.files) break;
    if (entry?.isDirectory && !isClutter(`${path}/`))
      entries.push(...(await entriesOf(entry as FileSystemDirectoryEntry)));
    // A file that cannot be opened comes as an empty one, so that it is listed.
    else if (entry?.isFile)
      found.push({
        path,
        file: await new Promise<File>((resolve) =>
          (entry as FileSystemFileEntry).file(resolve, () => resolve(new File([], path))),
        ),
      });
  }
  return found;
}

/** A browser gives a folder's entries some at a time. */
async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const all: FileSystemEntry[] = [];
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (some.length === 0) return all;
    all.push(...some);
  }
}
