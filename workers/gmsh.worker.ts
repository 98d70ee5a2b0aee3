import { expose } from "comlink";
import { InputError } from "../src/core/input-error.ts";
import { type ImportedGeometry, readGmsh } from "../src/io/gmsh/read-gmsh.ts";
import type { Refusal } from "./protocol.ts";

/** An error would lose its class and its key on the way to the page. */
function readMesh(bytes: Uint8Array, name: string): ImportedGeometry | Refusal {
  try {
    return readGmsh(bytes, name);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { key, reason, place } = error;
    return { key, reason, place };
  }
}

export type MeshReader = typeof readMesh;

expose(readMesh);
