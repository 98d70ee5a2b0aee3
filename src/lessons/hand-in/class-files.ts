import { unzipSync } from "fflate";
import { formatCount } from "../../core/format.ts";
import { InputError } from "../../core/input-error.ts";
import { ANSWER_LIMITS, checkAnswerFileSize, readAnswerFile } from "./answer-file.ts";
import type { HandedIn, LeftOut } from "./class-table.ts";

/** Bytes of a ZIP archive, and of all that is unpacked from it. */
export const MAX_ARCHIVE_BYTES = 100_000_000;

export type ClassFile = HandedIn | LeftOut;

/** As much of the browser's `File` as is needed. */
export interface NamedBytes {
  readonly name: string;
  readonly size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}

function refusal(fileName: string, error: unknown): LeftOut {
  if (!(error instanceof InputError)) throw error;
  return { fileName, reason: error.key === "file" ? error.reason : error.message };
}

function readOne(fileName: string, bytes: Uint8Array): ClassFile {
  try {
    return { fileName, file: readAnswerFile(bytes) };
  } catch (error) {
    return refusal(fileName, error);
  }
}

function checkArchiveSize(byteCount: number): void {
  if (byteCount <= MAX_ARCHIVE_BYTES) return;
  const limit = formatCount(MAX_ARCHIVE_BYTES);
  throw new InputError("", `it holds more than ${limit} bytes; unpack it, and choose the files`);
}

/** Folders, and what macOS and Windows leave in them. */
export const CLUTTER = /\/$|(^|\/)(__MACOSX\b|\.|Thumbs\.db$|desktop\.ini$)/;

/** A course's site gives a class's files as one archive. Sizes are checked before unpacking. */
function readArchive(archive: Uint8Array): ClassFile[] {
  const oversized: LeftOut[] = [];
  let [count, byteCount] = [0, 0];
  const isWanted = (name: string, size: number): boolean => {
    if (CLUTTER.test(name)) return false;
    if (++count > ANSWER_LIMITS.files)
      throw new InputError("", `it holds more than ${formatCount(ANSWER_LIMITS.files)} files`);
    try {
      checkAnswerFileSize(size);
    } catch (error) {
      oversized.push(refusal(name, error));
      return false;
    }
    checkArchiveSize((byteCount += size));
    return true;
  };
  try {
    const files = unzipSync(archive, {
      filter: ({ name, originalSize }) => isWanted(name, originalSize),
    });
    return [...Object.entries(files).map(([name, bytes]) => readOne(name, bytes)), ...oversized];
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      "",
      "this archive cannot be unpacked here; unpack it, and choose the files",
    );
  }
}

async function readFileOrArchive(file: NamedBytes): Promise<ClassFile[]> {
  const isArchive = /\.zip$/i.test(file.name);
  try {
    if (isArchive) checkArchiveSize(file.size);
    else checkAnswerFileSize(file.size);
    const buffer = await file.arrayBuffer().catch(() => {
      throw new InputError("", "it cannot be read; if it is a folder, choose the files in it");
    });
    const bytes = new Uint8Array(buffer);
    return isArchive ? readArchive(bytes) : [readOne(file.name, bytes)];
  } catch (error) {
    return [refusal(file.name, error)];
  }
}

/** So many files are read at once: enough to hide the wait for each, and few enough to hold. */
const BATCH = 20;

/** Each file's answers, or why it has none. One bad file never stops the rest. */
export async function readClassFiles(files: readonly NamedBytes[]): Promise<ClassFile[]> {
  const taken = files.slice(0, ANSWER_LIMITS.files);
  const read: ClassFile[] = [];
  for (let start = 0; start < taken.length; start += BATCH) {
    const batch = await Promise.all(taken.slice(start, start + BATCH).map(readFileOrArchive));
    read.push(...batch.flat());
  }
  if (taken.length === files.length) return read;
  const fileName = `${files[taken.length].name} and all after it`;
  const reason = `at most ${formatCount(ANSWER_LIMITS.files)} files are read at once`;
  return [...read, { fileName, reason }];
}
