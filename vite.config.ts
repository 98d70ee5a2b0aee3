import react from "@vitejs/plugin-react";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vite";
import { licensesPlugin } from "./scripts/licenses-plugin.mjs";
import { workerChunkPlugin } from "./scripts/worker-chunk-plugin.mjs";

// Builds workers/sw.ts into sw.js, with the list of the files that it stores.
const offlinePlugin = VitePWA({
  strategies: "injectManifest",
  srcDir: "workers",
  filename: "sw.ts",
  injectRegister: false,
  manifest: false,
  injectManifest: { globPatterns: ["**/*.{html,js,css,svg,webp,woff2,txt}"], rollupFormat: "iife" },
});

export default defineConfig({
  // Relative addresses let the site run under any sub-path.
  base: "./",
  plugins: [react(), workerChunkPlugin(), licensesPlugin(), offlinePlugin],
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
});
