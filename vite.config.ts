import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { leanThreePlugin } from "./scripts/lean-three-plugin.mjs";
import { workerChunkPlugin } from "./scripts/worker-chunk-plugin.mjs";

export default defineConfig({
  // Relative addresses let the site run under any sub-path.
  base: "./",
  plugins: [react(), workerChunkPlugin(), leanThreePlugin()],
  // Plotly reads Node's `global` when it loads.
  define: { global: "globalThis" },
  worker: { format: "es" },
  build: {
    outDir: "dist/site",
    chunkSizeWarningLimit: 1500,
    modulePreload: {
      polyfill: false,
      // Preloading on the way to a dynamic import needs a document, which a worker lacks.
      resolveDependencies: (_file, chunks, { hostType }) => (hostType === "html" ? chunks : []),
    },
  },
  test: { include: ["test/{unit,reference}/**/*.test.ts"], testTimeout: 120_000, maxWorkers: 2 },
});
