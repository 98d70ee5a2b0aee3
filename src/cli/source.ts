import { createReadStream, existsSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "../core/input-error.ts";
import { startsLikeGmsh } from "../core/text-encoding.ts";
import { checkMeshFileSize, readGmsh } from "../io/gmsh/read-gmsh.ts";
import { findExample } from "../examples/table.ts";
import {
  checkFileSize,
  decodeText,
  type Geometry,
  type OpenedState,
  readScenarioOrLink,
  withGeometry,
} from "../catalog/file.ts";
import { parseAddress } from "../catalog/address.ts";
import { isLink, readLink } from "../catalog/link.ts";
import { checkLessonSize } from "../lessons/lesson-error.ts";

/** What a file is read as. */
interface Purpose {
  /** What to give instead of a file that is not there. */
  readonly wanted: string;
  readonly checkSize: (byteCount: number, name: string) => void;
}

const AS_SCENARIO: Purpose = {
  wanted: "a scenario file, a link, example:ID or -",
  checkSize: checkFileSize,
};
const AS_LESSON: Purpose = {
  wanted: "a lesson's Markdown file",
  // In UTF-16 a lesson takes twice its bytes.
  checkSize: (byteCount) => checkLessonSize(byteCount / 2),
};
const AS_MESH: Purpose = { wanted: "--mesh a Gmsh file", checkSize: checkMeshFileSize };

/**
 * Reads a scenario file, a link, `example:ID`, or `-` for standard input. A mesh file replaces
 * its domain and mesh.
 */
export async function readSource(source: string, meshFile?: string): Promise<OpenedState> {
  const geometry = meshFile === undefined ? undefined : await readMeshFile(meshFile);
  if (source.startsWith("example:")) {
    return withGeometry(findExample(source.slice("example:".length)), geometry);
  }
  const { target } = parseAddress(source);
  if (target?.key === "example" && !existsSync(source))
    return withGeometry(findExample(target.value), geometry);
  if ((target?.key === "lesson" || target?.key === "l") && !existsSync(source)) {
    const { readStepAddress } = await import("./lesson-source.ts");
    return withGeometry(await readStepAddress(target.key, target.value), geometry);
  }
  if (isLink(source) && !existsSync(source)) return withGeometry(readLink(source), geometry);
  const stream = source === "-" ? process.stdin : createReadStream(source);
  const bytes = await readWithinLimit(stream, source, AS_SCENARIO);
  if (startsLikeGmsh(bytes)) {
    const reason = "this is a mesh, not a scenario; give a scenario, and this file after --mesh";
    throw new InputError(source.slice(0, 200), reason);
  }
  return readScenarioOrLink(decodeText(bytes), geometry);
}

/** A file, or `-` for standard input. */
export function readLessonFile(path: string): Promise<Uint8Array> {
  return readWithinLimit(path === "-" ? process.stdin : createReadStream(path), path, AS_LESSON);
}

async function readMeshFile(path: string): Promise<Geometry> {
  return readGmsh(await readWithinLimit(createReadStream(path), path, AS_MESH), basename(path));
}

function describeFault(code: string | undefined, { wanted }: Purpose): string {
  if (code === "ENOENT") return `there is no such file; give ${wanted}`;
  if (code === "EISDIR") return `this is a folder; give ${wanted}`;
  if (code === "EACCES") return "this file may not be read; check its permissions";
  return `it cannot be read (${code})`;
}

async function readWithinLimit(
  stream: AsyncIterable<Buffer>,
  name: string,
  purpose: Purpose,
): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let byteCount = 0;
  try {
    for await (const chunk of stream) {
      byteCount += chunk.length;
      purpose.checkSize(byteCount, name);
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(name.slice(0, 200), describeFault(code, purpose));
  }
  return Buffer.concat(chunks);
}
