// Sorts files, folders and zips into hand-ins: one for each student.
import type { Task } from "../../logic/task";
import { HAND_IN_LIMITS, isClutter, isZip, whyTooLarge } from "./limits";
import { readZip } from "./zip";

/** A file that was named, dropped or found in a folder: its bytes, or why they could not be read. */
export interface GivenFile {
  readonly path: string;
  readonly contents: Uint8Array | string;
}

/** A file of a hand-in. In a zip, its path starts with the zip's. */
export interface HandInFile {
  readonly path: string;
  read(): Task<Uint8Array | string>;
}

/** Who handed some files in, as far as their names tell. */
export interface Sender {
  readonly student: string;
  /** The student's number in Canvas or Moodle. */
  readonly id?: string;
  readonly late?: boolean;
}

export interface HandIn extends Sender {
  readonly files: readonly HandInFile[];
}

const MOODLE = /(?:^|\/)([^/]*)_(\d+)_assignsubmission_(?:file|onlinetext)(?=[_/]|$)/;
const CANVAS = /(?:^|\/)([^/]*?)_(late_)?(\d+)_(\d+)_([^/]+)/i;

/** The hand-ins among some files, in the order of their first files. */
export function* handInsAmong(given: readonly GivenFile[]): Task<HandIn[]> {
  const files = yield* filesAmong(given);
  const names = plainNames(files.map(({ path }) => path));
  const attachments = new Map<string, Set<string>>();
  for (const { path } of files) {
    const [, , , , attachment = "", name = ""] = CANVAS.exec(path) ?? [];
    attachments.set(attachment, (attachments.get(attachment) ?? new Set<string>()).add(name));
  }
  const handIns = new Map<string | HandInFile, Sender & { files: HandInFile[] }>();
  for (const [at, file] of files.entries()) {
    const [moodle, canvas] = [MOODLE.exec(file.path), CANVAS.exec(file.path)];
    // Canvas gives each file a number of its own, which tells its names from such as hw_2025_1_ann.md.
    const isCanvas = canvas && attachments.get(canvas[4]!)!.size === 1;
    const sender: Sender = moodle
      ? { student: moodle[1]!, id: moodle[2]! }
      : isCanvas
        ? { student: canvas[1] || canvas[3]!, id: canvas[3]!, ...(canvas[2] && { late: true }) }
        : { student: names[at]! };
    const key = sender.id === undefined ? file : `${sender.id} ${sender.student}`;
    if (!handIns.get(key)?.files.push(file)) handIns.set(key, { ...sender, files: [file] });
    yield;
  }
  // Canvas numbers its files in the order in which they came.
  const order = new Intl.Collator("en", { numeric: true });
  const arrival = ({ path }: HandInFile) => CANVAS.exec(path)?.[4] ?? "";
  for (const handIn of handIns.values())
    handIn.files.sort((one, other) => order.compare(arrival(one), arrival(other)));
  return [...handIns.values()];
}

/** Every file, with each zip replaced by what it holds. A zip that is refused stays, as a file that cannot be read. */
export function* filesAmong(given: readonly GivenFile[]): Task<HandInFile[]> {
  const files: HandInFile[] = [];
  for (const { path, contents } of given) {
    const file = known(path, contents);
    const room = { files: HAND_IN_LIMITS.files, bytes: HAND_IN_LIMITS.unpackedBytes };
    for (const inner of yield* opened(file, 0, room)) files.push(inner);
  }
  return files;
}

/** The class's zip may hold a student's own zip, but no deeper one is opened. */
function* opened(
  file: HandInFile,
  depth: number,
  room: { files: number; bytes: number },
): Task<HandInFile[]> {
  if (!isZip(file.path)) return [file];
  const bytes = depth < 2 ? yield* file.read() : "It is a zip inside a zip inside a zip, and was not opened.";
  const entries = typeof bytes === "string" ? bytes : readZip(bytes);
  if (typeof entries === "string") return [known(file.path, entries)];
  const wanted = entries.filter(({ path }) => !isClutter(path));
  const size = wanted.reduce((sum, entry) => sum + entry.size, 0);
  if (wanted.length === 0) return [known(file.path, "This zip is empty.")];
  if (wanted.length > room.files || size > room.bytes)
    return [known(file.path, "This zip takes the one around it past the limits, and was not opened.")];
  room.files -= wanted.length;
  room.bytes -= size;
  const files: HandInFile[] = [];
  for (const entry of wanted) {
    const path = `${file.path}/${entry.path}`;
    const refusal = whyTooLarge(path, entry.size);
    for (const inner of yield* opened(
      refusal ? known(path, refusal) : { path, read: () => entry.unpack() },
      depth + 1,
      room,
    ))
      files.push(inner);
  }
  return files;
}

function known(path: string, contents: Uint8Array | string): HandInFile {
  return {
    path,
    *read() {
      yield;
      return contents;
    },
  };
}

/** A name for each file: its own without the extension or, where several share that, its folder's. */
function plainNames(paths: readonly string[]): string[] {
  const parts = paths.map((path) =>
    path
      .split("/")
      .map((part, at, all) =>
        at === all.length - 1 || isZip(part) ? part.replace(/(?<=.)\.\w+$/, "") : part,
      ),
  );
  const folders = new Map<string, Set<string | undefined>>();
  for (const part of parts)
    folders.set(part.at(-1)!, (folders.get(part.at(-1)!) ?? new Set<string | undefined>()).add(part.at(-2)));
  return parts.map((part) => (folders.get(part.at(-1)!)!.size > 1 && part.at(-2)) || part.at(-1)!);
}
