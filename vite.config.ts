import react from "@vitejs/plugin-react";
import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vitest/config";

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  // CodeMirror writes its style sheet at run time, and a static site has no nonce to give it.
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  "img-src 'self' data: blob:",
  "manifest-src 'self'",
  // A `#src=` link may name a file on any course site.
  "connect-src 'self' https: http:",
  "base-uri 'none'",
  "form-action 'none'",
];

/** Puts the policy in the page itself, so that it holds on any host. The dev server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [
    {
      tag: "meta",
      attrs: { "http-equiv": "Content-Security-Policy", content: POLICY.join("; ") },
      injectTo: "head-prepend",
    },
  ],
};

/**
 * WebKit runs a worker's entry a second time when a chunk imports it, which makes two of each class. So the entry
 * may export nothing, which moves shared code out of it, and the build fails if a chunk imports it all the same.
 */
const unimportedEntry: Plugin = {
  name: "unimported-entry",
  options: (options) => ({ ...options, preserveEntrySignatures: "strict" }),
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
    const entries = new Set(chunks.filter(({ isEntry }) => isEntry).map(({ fileName }) => fileName));
    for (const { fileName, imports, dynamicImports } of chunks) {
      if ([...imports, ...dynamicImports].some((imported) => entries.has(imported)))
        this.error(`${fileName} imports the worker's entry, so WebKit would run the entry twice.`);
    }
  },
};

/** The services that every visit needs, and all that they import, are one file instead of thirty. */
const FIRST_ANSWER = { name: "engine", test: /\/src\/worker\/services\/(editor|answers|derivation)\.ts$/ };

const offline = VitePWA({
  registerType: "prompt",
  injectRegister: false,
  manifest: {
    name: "Hornbook",
    short_name: "Hornbook",
    description: "A playground for logical reasoning with definite clauses",
    display: "standalone",
    theme_color: "#faf8f4",
    background_color: "#ffffff",
    icons: [
      { src: "icon.svg", sizes: "any", type: "image/svg+xml" },
      { src: "icon-192.png", sizes: "192x192", type: "image/png", purpose: "any maskable" },
      { src: "icon-512.png", sizes: "512x512", type: "image/png", purpose: "any maskable" },
    ],
  },
  includeManifestIcons: false,
  workbox: {
    globPatterns: ["**/*.{html,js,css,woff2,svg,png,txt}"],
    clientsClaim: true,
    // This would also delete the cache of a copy in a sub-folder. A copy's own old files are removed in any case.
    cleanupOutdatedCaches: false,
    inlineWorkboxRuntime: true,
    ignoreURLParametersMatching: [/./],
    // Course notes in the same folder must not be answered with this page.
    navigateFallback: null,
  },
});

const PURE_TESTS = "src/{logic,teaching,cli}/**/*.test.ts";
const MOCKING_TESTS = "src/{logic,teaching,cli}/**/*.mocked.test.ts";

export default defineConfig({
  base: "./",
  plugins: [react(), contentSecurityPolicy, offline],
  worker: {
    format: "es",
    plugins: () => [unimportedEntry],
    rolldownOptions: { output: { codeSplitting: { groups: [FIRST_ANSWER] } } },
  },
  build: {
    // The oldest browsers. `public/start-check.js` turns older ones away, and docs/hosting.md names them.
    target: ["safari16.4", "ios16.4", "chrome117", "edge117", "firefox121"],
    outDir: "dist/page",
    license: { fileName: "licences.txt" },
    chunkSizeWarningLimit: 1000,
  },
  test: {
    // The pure layers keep no state between tests, so their files can share the modules that have been loaded.
    projects: [
      {
        extends: true,
        test: { name: "pure", include: [PURE_TESTS], exclude: [MOCKING_TESTS], isolate: false },
      },
      { extends: true, test: { name: "others", include: ["src/**/*.test.{ts,tsx}"], exclude: [PURE_TESTS] } },
      { extends: true, test: { name: "mocking", include: [MOCKING_TESTS] } },
    ],
    setupFiles: ["src/logic/builtins/library/install.ts"],
    testTimeout: 120_000,
    maxWorkers: "100%",
    // Long searches make much garbage, which a larger young generation collects in far less time.
    execArgv: ["--max-semi-space-size=64"],
  },
});
