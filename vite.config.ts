import { readdirSync, readFileSync } from "node:fs";
import react from "@vitejs/plugin-react";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vitest/config";
import { boundImportsPlugin } from "./scripts/bound-imports-plugin.mjs";
import { leanThreePlugin } from "./scripts/lean-three-plugin.mjs";
import { workerChunkPlugin } from "./scripts/worker-chunk-plugin.mjs";

// Writes sw.js, which stores the whole site. app/room/offline.ts registers it.
const offlinePlugin = VitePWA({
  injectRegister: false,
  manifest: false,
  workbox: {
    globPatterns: ["**/*.{html,js,css,svg,woff2}"],
    clientsClaim: true,
    navigateFallback: null,
  },
});

const TESTS = "test/{unit,reference}/**/*.test.ts";

/**
 * A file that mocks or stubs needs a process of its own. So do the tests of the LU, which would
 * find in it the storage that an earlier file has released.
 */
function needsIsolation(file: string): boolean {
  return file.startsWith("test/unit/linalg/") || /\bvi\./.test(readFileSync(file, "utf8"));
}

const isolatedTests = readdirSync("test", { recursive: true, encoding: "utf8" })
  .map((file) => `test/${file.replaceAll("\\", "/")}`)
  .filter((file) => file.endsWith(".test.ts") && needsIsolation(file));

export default defineConfig({
  // Relative addresses let the site run under any sub-path.
  base: "./",
  plugins: [react(), workerChunkPlugin(), leanThreePlugin(), boundImportsPlugin(), offlinePlugin],
  // Plotly reads Node's `global` when it loads.
  define: { global: "globalThis" },
  worker: { format: "es" },
  build: {
    outDir: "dist/site",
    license: { fileName: "licenses.txt" },
    chunkSizeWarningLimit: 1500,
    modulePreload: {
      polyfill: false,
      // Preloading on the way to a dynamic import needs a document, which a worker lacks.
      resolveDependencies: (_file, chunks, { hostType }) => (hostType === "html" ? chunks : []),
    },
  },
  test: {
    testTimeout: 120_000,
    maxWorkers: 2,
    // Solvers make many short-lived objects. With more room for those, fewer collections are needed.
    execArgv: ["--max-semi-space-size=64"],
    // Files share a process, so the library is loaded and optimized once and not for each of them.
    projects: [
      {
        extends: true,
        test: { name: "shared", include: [TESTS], exclude: isolatedTests, isolate: false },
      },
      { extends: true, test: { name: "isolated", include: isolatedTests } },
    ],
  },
});
