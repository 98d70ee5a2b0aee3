import { createReadStream, existsSync } from "node:fs";
import { InputError } from "../core/input-error.ts";
import { findExample } from "../scenario/examples/table.ts";
import { checkFileSize, decodeText, readScenarioOrLink } from "../scenario/file.ts";
import { isLink, readLink, type SharedState } from "../scenario/link.ts";

const READ_FAULTS: ReadonlyMap<string | undefined, string> = new Map([
  ["ENOENT", "there is no such file; give a scenario file, a link, example:ID or -"],
  ["EISDIR", "this is a folder; give a scenario file"],
  ["EACCES", "this file may not be read; check its permissions"],
]);

/** Reads a scenario file, a link, `example:ID`, or `-` for standard input. */
export async function readSource(source: string, _meshFile?: string): Promise<SharedState> {
  if (source.startsWith("example:")) return findExample(source.slice("example:".length));
  if (isLink(source) && !existsSync(source)) return readLink(source);
  const stream = source === "-" ? process.stdin : createReadStream(source);
  return readScenarioOrLink(decodeText(await readWithinLimit(stream, source)));
}

async function readWithinLimit(stream: AsyncIterable<Buffer>, name: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let byteCount = 0;
  try {
    for await (const chunk of stream) {
      byteCount += chunk.length;
      checkFileSize(byteCount);
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(
      name.slice(0, 200),
      READ_FAULTS.get(code) ?? `it cannot be read (${code})`,
    );
  }
  return Buffer.concat(chunks);
}
