import type { CommandLine, Flags } from "./command-line";
import type { Terminal } from "./output/terminal";
import type { SourceFiles } from "./source";

/** Text for standard output, or an aside for standard error. */
export type Piece = string | { readonly aside: string };

/** What a command prints, piece by piece so that none of it need be held, and then its exit status. */
export type Printout = Generator<Piece, Status, void>;

/** It ran, whatever the answer; the knowledge base or query has an error; the call was wrong. */
export type Status = 0 | 1 | 2;

/** A command's part of the help. */
export interface Usage {
  readonly summary: string;
  /** What follows its name, if not the files of a knowledge base. */
  readonly operands?: string;
  readonly flags: Flags;
  readonly example: string;
}

/** A command that reads a knowledge base from files. */
export interface FileCommand extends Usage {
  /** Its JSON fields when it cannot start. Diagnostics are added to them. */
  readonly failure: object;
  /** Checks the call, before any input is waited for, and gives what to do with the knowledge base. */
  prepare(call: CommandLine): (source: SourceFiles) => Printout;
}

/** A command that reads a sheet. */
export interface SheetCommand extends Usage {
  /** Its JSON fields when it cannot start. Diagnostics are added to them. */
  readonly failure: object;
  run(call: CommandLine, terminal: Terminal): Promise<Status>;
}
