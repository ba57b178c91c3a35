// Marks a class. The hand-ins stay in this tab's memory: they are neither sent nor stored.
import { create } from "zustand";
import { DEFAULT_SETTINGS } from "../../logic/top-down/settings";
import type { Report } from "../../teaching/hand-ins/class";
import type { GivenFile } from "../../teaching/hand-ins/collect";
import { readGradebook, type Gradebook } from "../../teaching/hand-ins/gradebook";
import { HAND_IN_LIMITS, isClutter, whyTooLarge } from "../../teaching/hand-ins/limits";
import { Client, startWorker } from "../../worker/client";
import type { Batch } from "../../worker/services/sheets";
import { useOpenings } from "../problem";
import { useSheetWork } from "./work";

/** A file that was dropped or picked, with its path inside the folder that it came in. */
export interface PickedFile {
  readonly path: string;
  readonly file: File;
}

interface ClassMarking {
  readonly status: "none" | "marking" | "stopped" | "done";
  readonly files: readonly GivenFile[];
  /** The text of the sheet as it was when these reports were made. */
  readonly source: string;
  readonly reports: readonly Report[];
  /** How many hand-ins there are, or 0 until that is known. */
  readonly total: number;
  readonly gradebook:
    { readonly name: string; readonly book: Gradebook; readonly column?: string } | undefined;
  readonly error: string | undefined;
}

const NOTHING: ClassMarking = {
  status: "none",
  files: [],
  source: "",
  reports: [],
  total: 0,
  gradebook: undefined,
  error: undefined,
};

export const useClass = create<ClassMarking>(() => NOTHING);

// A worker of its own, so that the playground can be used meanwhile.
const client = new Client(startWorker, () => undefined);
let cancel: (() => void) | undefined;

useOpenings.subscribe(clearClass);

/** Forgets the hand-ins and their marks. */
export function clearClass(): void {
  cancel?.();
  useClass.setState(NOTHING);
}

/** Adds hand-ins to those that are there, and marks them all. A CSV file among them is taken for the gradebook. */
export async function addFiles(picked: readonly PickedFile[]): Promise<void> {
  const wanted = picked
    .filter(({ path }) => !isClutter(path))
    .sort((one, other) => (one.path < other.path ? -1 : 1));
  if (wanted.length > HAND_IN_LIMITS.files)
    return useClass.setState({
      error: `There are more than ${HAND_IN_LIMITS.files.toLocaleString("en")} files, which is the limit.`,
    });
  useClass.setState({ error: wanted.length === 0 ? "There is no file in that." : undefined });
  const opening = useOpenings.getState();
  const added: GivenFile[] = [];
  for (const { path, file } of wanted) {
    const contents = whyTooLarge(path, file.size) ?? (await bytesOf(file));
    const book = /\.csv$/i.test(path) && typeof contents !== "string" ? readGradebook(contents) : undefined;
    if (opening !== useOpenings.getState()) return;
    if (typeof book === "object") useClass.setState({ gradebook: { name: file.name, book } });
    else if (book && wanted.length === 1) useClass.setState({ error: book });
    else added.push({ path, contents });
  }
  if (added.length === 0) return;
  // Two students' files may have one name, so only a file that is there already in full is left out.
  useClass.setState(({ files }) => ({
    files: [...files, ...added.filter((file) => !files.some((other) => isSameFile(file, other)))],
  }));
  markClass();
}

/** Reads a file as the gradebook, whatever its name. */
export async function setGradebook(file: File): Promise<void> {
  const contents = whyTooLarge(file.name, file.size) ?? (await bytesOf(file));
  const book = typeof contents === "string" ? contents : readGradebook(contents);
  useClass.setState(
    typeof book === "string" ? { error: book } : { gradebook: { name: file.name, book }, error: undefined },
  );
}

/** Marks all the hand-ins, by the sheet as it now is. */
export function markClass(): void {
  cancel?.();
  const source = useSheetWork.getState()?.source ?? "";
  useClass.setState({ status: "marking", source, reports: [], total: 0, error: undefined });
  const call = {
    service: "sheets",
    method: "markClass",
    params: { source, files: useClass.getState().files },
  };
  cancel = client.request({ text: "", query: "", settings: DEFAULT_SETTINGS }, call, (update) => {
    if (update.kind === "fault") return useClass.setState({ status: "stopped", error: update.message });
    if (update.kind === "dropped") return;
    const { from, reports, total, error } = update.value as Batch;
    if (error)
      return useClass.setState({
        status: "stopped",
        error: `The sheet has an error on line ${error.line}. ${error.message}`,
      });
    const status = update.kind === "result" ? "done" : "marking";
    useClass.setState((now) => ({ status, total, reports: [...now.reports.slice(0, from), ...reports] }));
  });
}

/** Stops marking, and keeps the reports so far. */
export function stopMarking(): void {
  cancel?.();
  useClass.setState({ status: "stopped" });
}

function bytesOf(file: File): Promise<Uint8Array | string> {
  return file.arrayBuffer().then(
    (buffer) => new Uint8Array(buffer),
    () => "It could not be read. It may have been moved.",
  );
}

function isSameFile({ path, contents }: GivenFile, other: GivenFile): boolean {
  if (path !== other.path || contents.length !== other.contents.length) return false;
  return typeof contents === "string"
    ? contents === other.contents
    : contents.every((byte, at) => byte === other.contents[at]);
}
