import { LoadError } from "../src/core/load-error.ts";
import solverAddress from "./solver.worker.ts?worker-chunk";

/** A frame that is sandboxed without `allow-same-origin` has no origin of its own. */
export const isSandboxed = globalThis.origin === "null";

/**
 * A worker's script must come from the page's origin, which none does in a sandboxed frame. There
 * the worker starts from one line in a data address, which may import the script from anywhere.
 */
function entryFor(address: string): string {
  if (!isSandboxed) return address;
  const line = `import ${JSON.stringify(new URL(address, location.href))};`;
  return `data:text/javascript,${encodeURIComponent(line)}`;
}

/** Throws a `LoadError` if the browser refuses, as it may under a host's security policy. */
export function startWorker(address: string = solverAddress): Worker {
  try {
    return new Worker(entryFor(address), { type: "module" });
  } catch (error) {
    throw new LoadError(error);
  }
}
