import { InputError } from "../../src/core/input-error.ts";
import { startsLikeGmsh } from "../../src/core/text-encoding.ts";
import { checkMeshFileSize, type ImportedGeometry } from "../../src/io/gmsh/read-gmsh.ts";
import {
  checkFileSize,
  decodeText,
  type Geometry,
  type OpenedState,
  readScenarioOrLink,
} from "../../src/catalog/file.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { readMeshAside } from "../../workers/read-mesh.ts";
import { editedWhole } from "./edits/follow-set-ups.ts";
import { withImportedMesh } from "./edits/import-mesh.ts";
import { useDocument } from "../store/document.ts";

const TELLING_BYTES = 256;

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await blob.arrayBuffer());
  } catch {
    throw new InputError("file", "it cannot be read; is it a folder, or has it been moved?");
  }
}

async function isMeshFile(file: File): Promise<boolean> {
  return /\.msh$/i.test(file.name) || startsLikeGmsh(await bytesOf(file.slice(0, TELLING_BYTES)));
}

async function readMeshFile(file: File): Promise<ImportedGeometry> {
  checkMeshFileSize(file.size, file.name);
  return readMeshAside(await bytesOf(file), file.name);
}

/** The scenario, or undefined if it lacks only a domain, which a mesh can give it. */
function readWhole(text: string): OpenedState | undefined {
  try {
    return readScenarioOrLink(text);
  } catch (error) {
    const lacksDomain =
      error instanceof InputError && error.key === "domain" && error.reason.includes("is missing");
    if (lacksDomain) return undefined;
    throw error;
  }
}

function meshOnShow(): Geometry | undefined {
  const { domain, mesh } = useDocument.getState().scenario;
  return mesh.kind === "imported" ? { domain, mesh } : undefined;
}

/** A refusal that names its file. */
async function from<Result>(file: File, read: () => Promise<Result> | Result): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const isAboutFile = error.key === "file" || error.key === file.name;
    throw new InputError(
      "",
      `${file.name} cannot be opened: ${isAboutFile ? error.reason : error.message}`,
    );
  }
}

function onMesh(state: SharedState, geometry: ImportedGeometry): SharedState {
  const { scenario, view } = editedWhole(state, (each) => withImportedMesh(each, geometry));
  return { scenario, view: { ...view, isCaptionStale: undefined, exactGivenFor: undefined } };
}

/**
 * A scenario's file, a mesh for the present scenario, or one of each. Of several of a kind the last
 * counts. Throws an InputError.
 */
export async function readFiles(files: readonly File[]): Promise<OpenedState> {
  const areMeshes = await Promise.all(files.map((file) => from(file, () => isMeshFile(file))));
  const meshFile = files.findLast((_, index) => areMeshes[index]);
  const file = files.findLast((_, index) => !areMeshes[index]);
  const geometry = meshFile && (await from(meshFile, () => readMeshFile(meshFile)));
  const withMesh = async (state: SharedState): Promise<SharedState> =>
    meshFile && geometry ? from(meshFile, () => onMesh(state, geometry)) : state;
  if (!file) return withMesh(useDocument.getState());

  const text = await from(file, async () => {
    checkFileSize(file.size);
    return decodeText(await bytesOf(file));
  });
  const whole = await from(file, () => readWhole(text));
  const opened = whole
    ? { ...whole, ...(await withMesh(whole)) }
    : await from(file, () => readScenarioOrLink(text, geometry ?? meshOnShow()));
  return { ...opened, warnings: opened.warnings?.map((warning) => `${file.name}: ${warning}`) };
}
