import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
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

function installed(): string | undefined {
  const { PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programFiles32 } = process.env;
  return [
    ...COMMANDS.map(onPath),
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ...[PROGRAMFILES, programFiles32, LOCALAPPDATA].map(
      (folder) => folder && join(folder, "Google", "Chrome", "Application", "chrome.exe"),
    ),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

function succeeds(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, args, { stdio: "inherit", env }).status === 0;
}

function install(): void {
  console.log("No Chromium or Chrome was found, so Chromium is being installed.");
  if (process.getuid?.() === 0 && onPath("apt-get")) {
    // One unreachable package source fails the update, and need not fail the installation.
    succeeds("apt-get", "update");
    if (succeeds("apt-get", "install", "--yes", "--no-install-recommends", "chromium-headless-shell")) return;
  }
  const playwright = createRequire(import.meta.url).resolve("@playwright/test/cli");
  succeeds(process.execPath, playwright, "install", "--no-shell", "chromium");
}

/** Leaves a browser's path in HORNBOOK_BROWSER: the one set there, else an installed one, else a new one. */
export default function provideBrowser(): void {
  const setting = process.env.HORNBOOK_BROWSER;
  if (!setting && !installed()) install();
  const path = setting ? (existsSync(setting) ? setting : onPath(setting)) : installed();
  if (path === undefined) {
    throw new Error(
      setting
        ? `HORNBOOK_BROWSER is set to "${setting}", and there is no such program.`
        : "No browser could be found or installed. Install Chromium or Chrome, or set HORNBOOK_BROWSER to its path.",
    );
  }
  process.env.HORNBOOK_BROWSER = path;
}
