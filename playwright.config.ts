import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "e2e",
  projects: [
    { name: "small build", testMatch: "limits/build.setup.ts" },
    { name: "main", testMatch: "**/*.spec.ts", testIgnore: "limits/**" },
    { name: "limits", testMatch: "limits/*.spec.ts", dependencies: ["small build"] },
  ],
  globalSetup: "./e2e/support/browser.ts",
  fullyParallel: true,
  // One more than the cores, because some tests spend seconds waiting for a timer in the page.
  workers: Math.min(availableParallelism() + 1, 6),
  forbidOnly: process.env.CI !== undefined,
  // These only guard against a hang. Speed is the benchmarks' business.
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 800 },
    actionTimeout: 30_000,
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: {
      // The global set-up fills this in before any test process starts.
      executablePath: process.env.HORNBOOK_BROWSER,
      // Playwright itself turns off background networking, component updates and sync.
      args: ["--disable-quic", "--disable-gpu"],
    },
  },
});
