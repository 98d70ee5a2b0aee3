import { transfer, wrap } from "comlink";
import { InputError } from "../src/core/input-error.ts";
import type { ImportedGeometry } from "../src/io/gmsh/read-gmsh.ts";
import type { MeshReader } from "./gmsh.worker.ts";
import readerAddress from "./gmsh.worker.ts?worker-chunk";
import { startWorker } from "./start-worker.ts";

/** `readGmsh` on a worker of its own, so that the page stays alive. It takes the bytes away. */
export async function readMeshAside(bytes: Uint8Array, name: string): Promise<ImportedGeometry> {
  let worker: Worker | undefined;
  const outcome = await new Promise<ReturnType<MeshReader>>((resolve, reject) => {
    worker = startWorker(readerAddress);
    worker.addEventListener("error", reject);
    wrap<MeshReader>(worker)(transfer(bytes, [bytes.buffer]), name).then(resolve, reject);
  })
    .catch(() => ({
      key: name,
      reason: "its reader did not load, or ran out of memory; check the connection, and try again",
      place: {},
    }))
    .finally(() => worker?.terminate());
  if ("reason" in outcome) throw new InputError(outcome.key, outcome.reason, outcome.place);
  return outcome;
}
