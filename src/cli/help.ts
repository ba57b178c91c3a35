import type { Flags } from "./command-line";
import type { Usage } from "./command";

/** The flags that every command takes. */
export const COMMON_FLAGS: Flags = {
  json: { help: "Print one JSON object on a line" },
  help: { short: "h", help: "Show this help" },
  version: { short: "v", help: "Show the version" },
};

const NOTES = `Several files are read in order, as one knowledge base; - is standard input.
Exit status: 0 it ran, whatever the answer; 1 an error in the knowledge base, query or sheet; 2 a wrong call.
`;

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}

function flagList(flags: Flags): string {
  return columns(
    Object.entries(flags).map(([name, { value, help }]) => [`--${name} ${value ?? ""}`.trim(), help]),
  );
}

function synopsis(name: string, { operands }: Usage, readsFiles: boolean): string {
  return `${name} ${operands ?? (readsFiles ? "FILE..." : "")}`.trimEnd();
}

/** The list of commands. */
export function overview(
  usages: ReadonlyMap<string, Usage>,
  readsFiles: { has(name: string): boolean },
): string {
  const commands = [...usages].map(
    ([name, usage]) => [synopsis(name, usage, readsFiles.has(name)), usage.summary] as const,
  );
  return [
    "Hornbook: logical reasoning with definite clauses.\n\nUsage: hornbook [COMMAND] [FLAG]...\n",
    columns(commands),
    flagList(COMMON_FLAGS),
    `${NOTES}"hornbook COMMAND --help" lists a command's own flags.\n`,
  ].join("\n");
}

/** One command's help. */
export function helpFor(name: string, usage: Usage, readsFiles: boolean): string {
  const { summary, flags, example } = usage;
  return [
    `Usage: hornbook ${synopsis(name, usage, readsFiles)} [FLAG]...\n\n${summary}.\n`,
    flagList({ ...flags, ...COMMON_FLAGS }),
    `Example: hornbook ${name} ${example}\n`,
    ...(readsFiles ? [NOTES] : []),
  ].join("\n");
}
