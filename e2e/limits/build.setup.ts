import { join } from "node:path";
import { test } from "@playwright/test";
import { build, type Plugin } from "vite";
import { SMALL } from "./builds";

/** Injects the limits as the bundler reads them, so that the product needs no way to change them. */
const smallLimits: Plugin = {
  name: "small-limits",
  load: {
    filter: { id: /\/src\/logic\/limits\.ts$/ },
    handler: () => `export const LIMITS = ${JSON.stringify(SMALL.limits)};`,
  },
};

for (const [part, configFile] of Object.entries({ page: "vite.config.ts", cli: "src/cli/vite.config.ts" })) {
  test(`build with small limits: ${part}`, async () => {
    await build({
      configFile,
      logLevel: "warn",
      plugins: [smallLimits],
      worker: { plugins: () => [smallLimits] },
      build: { outDir: join(SMALL.folder, part) },
    });
  });
}
