import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative addresses let the site run under any sub-path.
  base: "./",
  plugins: [react()],
  // Plotly reads Node's `global` when it loads.
  define: { global: "globalThis" },
  worker: { format: "es" },
  build: { outDir: "dist/site", chunkSizeWarningLimit: 1500 },
  test: { include: ["test/{unit,reference}/**/*.test.ts"], testTimeout: 120_000 },
});
