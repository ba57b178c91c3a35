import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

// The headless shell comes first: it opens a page in about half the time.
const COMMANDS = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];

function onPath(command: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, command)).find((path) => existsSync(path));
}

function inWindowsFolders(...path: string[]): (string | undefined)[] {
  const { PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programFiles32 } = process.env;
  return [PROGRAMFILES, programFiles32, LOCALAPPDATA].map((folder) => folder && join(folder, ...path));
}

function findChromium(): string | undefined {
  return [
    ...COMMANDS.map(onPath),
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ...inWindowsFolders("Google", "Chrome", "Application", "chrome.exe"),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

function findFirefox(): string | undefined {
  return [
    ...["firefox-esr", "firefox"].map(onPath),
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    ...inWindowsFolders("Mozilla Firefox", "firefox.exe"),
  ].find((path) => path && existsSync(path));
}

function findWebKit(): string | undefined {
  if (!["WebKitWebDriver", "xvfb-run", "xauth"].every(onPath)) return undefined;
  return ["/usr/libexec", "/usr/lib", ...readdirSync("/usr/lib").map((folder) => join("/usr/lib", folder))]
    .flatMap((folder) => ["webkit2gtk-4.1", "webkitgtk-6.0"].map((name) => join(folder, name, "MiniBrowser")))
    .find((path) => existsSync(path));
}

function succeeds(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, args, { stdio: "inherit", env }).status === 0;
}

function installFromApt(...packages: string[]): boolean {
  if (process.getuid?.() !== 0 || !onPath("apt-get")) return false;
  // One unreachable package source fails the update, and need not fail the installation.
  succeeds("apt-get", "update");
  return succeeds("apt-get", "install", "--yes", "--no-install-recommends", ...packages);
}

function installFromPlaywright(): boolean {
  const playwright = createRequire(import.meta.url).resolve("@playwright/test/cli");
  return succeeds(process.execPath, playwright, "install", "--no-shell", "chromium");
}

const BROWSERS = [
  {
    name: "Chromium",
    variable: "HORNBOOK_BROWSER",
    find: findChromium,
    install: () => installFromApt("chromium-headless-shell") || installFromPlaywright(),
  },
  {
    name: "Firefox",
    variable: "HORNBOOK_FIREFOX",
    find: findFirefox,
    install: () => installFromApt("firefox-esr"),
  },
  {
    name: "WebKit",
    variable: "HORNBOOK_WEBKIT",
    find: findWebKit,
    install: () => installFromApt("webkit2gtk-driver", "xvfb", "xauth"),
  },
];

/** The program that a browser's variable names, else an installed one, else a new one. */
function pathOf({ variable, find, install }: (typeof BROWSERS)[number]): string | undefined {
  const setting = process.env[variable];
  if (!setting) return find() ?? (install() ? find() : undefined);
  const path = existsSync(setting) ? setting : onPath(setting);
  if (!path) throw new Error(`${variable} is set to "${setting}", and there is no such program.`);
  return path;
}

/** Leaves a browser's path in its variable. Chromium is always needed, and in CI so are the others. */
function provide(browser: (typeof BROWSERS)[number]): void {
  const { name, variable } = browser;
  const path = pathOf(browser);
  if (path) process.env[variable] = path;
  else if (name === "Chromium" || process.env.CI !== undefined)
    throw new Error(`${name} could not be found or installed. See "Browsers" in docs/development.md.`);
  console.log(path ? `Using ${name}: ${path}` : `${name} is not installed, so its test is skipped.`);
}

/** For the benchmark, which needs no other browser. */
export function provideChromium(): void {
  provide(BROWSERS[0]!);
}

/** Playwright's global set-up. */
export default function provideBrowsers(): void {
  BROWSERS.forEach(provide);
}
