import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError, type CommandLine } from "../command-line";
import type { Status, Usage } from "../command";
import { openInBrowser } from "./open-browser";
import { serveFolder } from "./server";
import { write, type Terminal } from "../output/terminal";

const DEFAULT_HOST = "127.0.0.1";
/** A browser keeps saved work by address, so this must never change. */
const DEFAULT_PORT = 4676;

/** Where `hornbook serve` shows the page unless it is told otherwise. */
export const DEFAULT_ADDRESS = `http://${DEFAULT_HOST}:${DEFAULT_PORT}/`;

/** The help for `hornbook serve`. */
export const SERVE_USAGE: Usage = {
  summary: "Serve the page on this computer (the default command)",
  flags: {
    port: { value: "N", help: `The port; 0 takes any free one (${DEFAULT_PORT})` },
    host: {
      value: "ADDRESS",
      help: `The address to listen on; 0.0.0.0 lets other computers in (${DEFAULT_HOST})`,
    },
    open: { help: "Open the page in your browser" },
  },
  example: "--port 8080 --open",
};

/** Starts the server, which then keeps the process alive. */
export async function serve(call: CommandLine, terminal: Terminal): Promise<Status> {
  if (call.files.length > 0)
    throw new UsageError(`serve takes no files. Open ${call.files[0]} from the page's File menu.`);
  const host = call.text("host") ?? DEFAULT_HOST;
  // To Node an empty host means every interface, which an unset shell variable must not bring about.
  if (host.trim() === "") throw new UsageError("--host needs an address.");
  const chosenPort = call.count("port", 0, 65_535);
  const folder = fileURLToPath(new URL("../page", import.meta.url));
  if (!existsSync(join(folder, "index.html")))
    throw new UsageError('The page is not built. Run "npm run build".');

  const listen = async (port: number): Promise<AddressInfo> => {
    try {
      return (await serveFolder(folder, host, port)).address() as AddressInfo;
    } catch (thrown) {
      const { code, message } = thrown as NodeJS.ErrnoException;
      if (code !== "EADDRINUSE")
        throw new UsageError(`Hornbook cannot listen on ${host}, port ${port} (${message}).`);
      if (chosenPort !== undefined || port >= DEFAULT_PORT + 20)
        throw new UsageError(`Port ${port} is taken. Choose another with --port.`);
      await write(
        terminal.stderr,
        `Port ${port} is taken, so the next is tried. Saved work stays with its own port.\n`,
      );
      return listen(port + 1);
    }
  };
  const { address, port } = await listen(chosenPort ?? DEFAULT_PORT);

  const everywhere = address === "0.0.0.0" || address === "::";
  const url = `http://${everywhere ? DEFAULT_HOST : host.includes(":") ? `[${host}]` : host}:${port}/`;
  const reach = everywhere ? "Other computers can reach it too, by this one's name.\n" : "";
  const greeting = `Hornbook is at ${url}\n${reach}Press Ctrl+C to stop.`;
  await write(terminal.stdout, `${call.has("json") ? JSON.stringify({ url, diagnostics: [] }) : greeting}\n`);
  if (call.has("open")) openInBrowser(url);
  return 0;
}
