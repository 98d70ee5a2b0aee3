const SUFFIX = "?worker-chunk";

/**
 * `import address from "./x.ts?worker-chunk"` gives the address of a module to start a worker with.
 * Vite's own `?worker` bundles each worker apart, so the code that the page and the solver share
 * would be downloaded twice. This builds the worker as one more entry of the page's bundle.
 */
export function workerChunkPlugin() {
  let isBuilding = false;
  return {
    name: "worker-chunk",
    enforce: "pre",
    configResolved({ command }) {
      isBuilding = command === "build";
    },
    load(id) {
      if (!id.endsWith(SUFFIX)) return undefined;
      const file = id.slice(0, -SUFFIX.length);
      if (!isBuilding) return `export { default } from ${JSON.stringify(`${file}?worker&url`)};`;
      // WebKit runs a worker's entry a second time if another chunk imports it. A strict signature
      // keeps shared code out of the entry, so that none does.
      const chunk = this.emitFile({ type: "chunk", id: file, preserveSignature: "strict" });
      return `export default import.meta.ROLLUP_FILE_URL_${chunk};`;
    },
  };
}
