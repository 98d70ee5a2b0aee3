import react from "@vitejs/plugin-react";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vite";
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

export default defineConfig({
  // Relative addresses let the site run under any sub-path.
  base: "./",
  plugins: [react(), workerChunkPlugin(), leanThreePlugin(), offlinePlugin],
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
});
