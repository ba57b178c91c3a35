import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

/** The built command. */
const COMMAND = fileURLToPath(new URL("../../dist/cli/hornbook.js", import.meta.url));

/** Generous guards, far above what any test needs: a process that passes one is ended. */
export const CAP_SECONDS = 180;
const HEAP_MEGABYTES = 1536;

/** Starts a script in Node, under the caps on time and memory. */
export function startCommand(args: readonly string[], script = COMMAND): ChildProcessWithoutNullStreams {
  const child = spawn(process.execPath, [`--max-old-space-size=${HEAP_MEGABYTES}`, script, ...args], {
    timeout: CAP_SECONDS * 1000,
    killSignal: "SIGKILL",
  });
  // The command may stop reading before the input ends.
  child.stdin.on("error", () => {});
  return child;
}

/** Runs the built command to its end. The status is a signal's name if it was ended by a cap. */
export async function runBuiltCommand(
  args: readonly string[],
  input: string | Readable = "",
  script = COMMAND,
) {
  const child = startCommand(args, script);
  if (typeof input === "string") child.stdin.end(input);
  else input.pipe(child.stdin);
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status: child.exitCode ?? child.signalCode, stdout, stderr };
}

/** The address that a started `hornbook serve` announces. */
export function announcedAddress(child: ChildProcessWithoutNullStreams): Promise<string> {
  return new Promise((resolve, reject) => {
    child.stdout.once("data", (chunk: Buffer) => resolve(/http:\S+/.exec(chunk.toString())?.[0] ?? ""));
    child.once("close", () => reject(new Error(`The server ended: ${String(child.stderr.read())}`)));
  });
}
