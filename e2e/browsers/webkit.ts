import { spawn } from "node:child_process";
import { expect } from "@playwright/test";
import { startServer } from "../support/server";
import { WINDOW, type Driver } from "./driver";

/** WebDriver's codes for the named keys that the journey presses. */
const KEYS: Record<string, string> = { ArrowRight: "\uE014" };

/** Starts WebKitGTK's MiniBrowser on a virtual screen, and drives it by the WebDriver protocol. */
export async function startWebKit(binary: string): Promise<Driver> {
  const spare = await startServer(() => undefined);
  await spare.close();
  const command = ["WebKitWebDriver", `--port=${new URL(spare.url).port}`];
  // In a process group of its own, so that the screen, the driver and the browser can be ended together.
  const group = spawn("xvfb-run", ["--auto-servernum", "--server-args=-screen 0 1600x1000x24", ...command], {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, GDK_BACKEND: "x11" },
  });
  function end(): void {
    process.off("exit", end);
    if (group.exitCode === null) process.kill(-group.pid!);
  }
  process.on("exit", end);

  async function send(method: string, path: string, body?: object): Promise<unknown> {
    const response = await fetch(spare.url + path, { method, body: JSON.stringify(body) });
    const { value } = (await response.json()) as { value: unknown };
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${JSON.stringify(value)}`);
    return value;
  }

  await expect(() => send("GET", "status")).toPass({ timeout: 60_000, intervals: [100] });
  const alwaysMatch = { "webkitgtk:browserOptions": { binary, args: ["--automation"] } };
  const { sessionId } = (await send("POST", "session", { capabilities: { alwaysMatch } })) as {
    sessionId: string;
  };
  const post = (path: string, body = {}) => send("POST", `session/${sessionId}/${path}`, body);
  const act = (type: string, ...actions: object[]) =>
    post("actions", { actions: [{ type, id: type, actions }] });
  await post("window/rect", WINDOW);

  return {
    open: (url) => post("url", { url }),
    reload: () => post("refresh"),
    evaluate: (expression) => post("execute/sync", { script: `return ${expression}`, args: [] }),
    clickAt: (x, y) =>
      act(
        "pointer",
        { type: "pointerMove", x, y },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ),
    press: (key) => act("key", ...["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] ?? key }))),
    close: () => send("DELETE", `session/${sessionId}`).finally(end),
  };
}
