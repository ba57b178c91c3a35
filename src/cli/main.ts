import { version } from "../../package.json";
import "../logic/builtins/library/install";
import { ask } from "./commands/ask";
import { CommandLine, UsageError } from "./command-line";
import { check } from "./commands/check";
import type { FileCommand, SheetCommand, Status } from "./command";
import { RefusedFile, readFiles } from "./files";
import { COMMON_FLAGS, helpFor, overview } from "./help";
import { link } from "./commands/link";
import { mark } from "./commands/mark";
import { model } from "./commands/model";
import { publish } from "./commands/publish";
import { serve, SERVE_USAGE } from "./commands/serve";
import { SourceFiles } from "./source";
import { print, write, type Terminal } from "./output/terminal";

const FILE_COMMANDS = new Map<string, FileCommand>(Object.entries({ ask, model, check, link }));
const SHEET_COMMANDS = new Map<string, SheetCommand>(Object.entries({ publish, mark }));
const USAGES = new Map([["serve", SERVE_USAGE], ...FILE_COMMANDS, ...SHEET_COMMANDS]);

/** Runs the command with these arguments, and gives its exit status. Never throws. */
export async function main(args: readonly string[], terminal: Terminal): Promise<Status> {
  const [first, ...rest] = args;
  if (first === "help") return main([...rest.slice(0, 1), "--help"], terminal);
  const named = first === undefined || first.startsWith("-") ? undefined : first;
  try {
    return await dispatch(named, named ? rest : args, terminal);
  } catch (thrown) {
    const message = thrown instanceof Error ? thrown.message : String(thrown);
    const { code, file } =
      thrown instanceof RefusedFile
        ? thrown
        : { code: thrown instanceof UsageError ? "usage" : "fault", file: undefined };
    if (args.includes("--json")) {
      const diagnostics = [{ code, severity: "error", ...(file && { file, line: 1, column: 1 }), message }];
      await write(
        terminal.stdout,
        `${JSON.stringify({ ...(FILE_COMMANDS.get(named ?? "") ?? SHEET_COMMANDS.get(named ?? ""))?.failure, diagnostics })}\n`,
      );
    }
    const lead = code === "fault" ? "hornbook has a fault" : (file ?? "hornbook");
    const topic = named && USAGES.has(named) ? `${named} ` : "";
    await write(
      terminal.stderr,
      `${lead}: ${message}\n${code === "usage" ? `See "hornbook ${topic}--help".\n` : ""}`,
    );
    return code === "usage" ? 2 : 1;
  }
}

async function dispatch(
  named: string | undefined,
  args: readonly string[],
  terminal: Terminal,
): Promise<Status> {
  const name = named ?? "serve";
  const usage = USAGES.get(name);
  if (!usage)
    throw new UsageError(`There is no command "${name}". The commands are ${[...USAGES.keys()].join(", ")}.`);
  const call = new CommandLine(args, { ...usage.flags, ...COMMON_FLAGS });
  if (call.has("help") || call.has("version")) {
    const help = named ? helpFor(named, usage, FILE_COMMANDS.has(named)) : overview(USAGES, FILE_COMMANDS);
    await write(terminal.stdout, call.has("help") ? help : `${version}\n`);
    return 0;
  }
  const command = FILE_COMMANDS.get(name);
  if (!command) return SHEET_COMMANDS.get(name)?.run(call, terminal) ?? serve(call, terminal);
  const run = command.prepare(call);
  return print(run(new SourceFiles(await readFiles(call.files, terminal))), terminal);
}
