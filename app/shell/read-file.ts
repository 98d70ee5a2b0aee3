import { InputError } from "../../src/core/input-error.ts";
import { startsLikeGmsh } from "../../src/core/text-encoding.ts";
import { checkMeshFileSize, readGmsh } from "../../src/io/gmsh/read-gmsh.ts";
import { checkFileSize, decodeText, readScenarioOrLink } from "../../src/scenario/file.ts";
import type { SharedState } from "../../src/scenario/link.ts";
import { withImportedMesh } from "../editor/edits/import-mesh.ts";
import { useDocument } from "../store/document.ts";

const TELLING_BYTES = 256;

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await blob.arrayBuffer());
  } catch {
    throw new InputError("file", "it cannot be read; is it a folder, or has it been moved?");
  }
}

/** The scenario in a file, or the present one on the file's mesh. Throws an InputError. */
export async function readFile(file: File): Promise<SharedState> {
  const start = await bytesOf(file.slice(0, TELLING_BYTES));
  if (startsLikeGmsh(start) || /\.msh$/i.test(file.name)) {
    checkMeshFileSize(file.size, file.name);
    const geometry = readGmsh(await bytesOf(file), file.name);
    return withImportedMesh(useDocument.getState(), geometry);
  }
  checkFileSize(file.size);
  return readScenarioOrLink(decodeText(await bytesOf(file)));
}
