import { ANSWER_LIMITS } from "../../../src/lessons/hand-in/answer-file.ts";
import { CLUTTER, type NamedBytes } from "../../../src/lessons/hand-in/class-files.ts";

/** A folder gives its entries in batches, and then an empty one. */
async function* entriesOf(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = folder.createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return;
    yield* batch;
  }
}

/** Each is named by its path, since a course's site gives each student a folder. */
async function* filesAt(entry: FileSystemEntry): AsyncGenerator<NamedBytes> {
  const name = entry.fullPath.slice(1);
  try {
    if (entry.isDirectory) {
      for await (const inner of entriesOf(entry as FileSystemDirectoryEntry))
        if (!CLUTTER.test(inner.name)) yield* filesAt(inner);
    } else {
      const file = await new Promise<File>((resolve, reject) =>
        (entry as FileSystemFileEntry).file(resolve, reject),
      );
      yield { name, size: file.size, arrayBuffer: () => file.arrayBuffer() };
    }
  } catch (cause) {
    // It is listed among the files that are left out.
    yield { name, size: 0, arrayBuffer: () => Promise.reject(new Error(name, { cause })) };
  }
}

/** The files at any depth of these folders. It stops at the first that is past the limit. */
export async function filesIn(folders: readonly FileSystemEntry[]): Promise<NamedBytes[]> {
  const files: NamedBytes[] = [];
  for (const folder of folders) {
    for await (const file of filesAt(folder)) {
      files.push(file);
      if (files.length > ANSWER_LIMITS.files) return files;
    }
  }
  return files;
}
