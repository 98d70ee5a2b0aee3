import { InputError } from "../../src/core/input-error.ts";
import { looksLikeAnswers } from "../../src/lessons/hand-in/format.ts";
import { openFiles } from "../editor/open-files.ts";
import { closeDialog, showNotice, useSession } from "../store/session.ts";

const TELLING_BYTES = 512;

async function isOfClass(file: File): Promise<boolean> {
  // A file that cannot be read is refused, with the reason, by whichever reader gets it.
  const start = await file
    .slice(0, TELLING_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return /\.zip$/i.test(file.name) || looksLikeAnswers(file.name, new Uint8Array(start));
}

async function areOfClass(files: readonly File[]): Promise<boolean> {
  if (useSession.getState().dialog === "class") return true;
  for (const file of files) if (await isOfClass(file)) return true;
  return false;
}

function notLoaded(): never {
  throw new InputError("", "The file reader did not load. Check the connection, and reload.");
}

/** Opens a class's answers, a lesson, or a scenario and a mesh. What is refused changes nothing. */
export async function openDropped({ items }: DataTransfer): Promise<void> {
  // The browser empties the items as soon as the drop's event is over.
  const files: File[] = [];
  const folders: FileSystemEntry[] = [];
  for (const item of items) {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) folders.push(entry);
    else if (file) files.push(file);
  }
  const lesson = files.findLast(({ name }) => /\.(md|markdown)(\.txt)?$/i.test(name));
  try {
    if (folders.length > 0 || (await areOfClass(files))) {
      const { addClassFiles } = await import("../lessons/hand-in/class-store.ts").catch(notLoaded);
      await addClassFiles(files, folders);
    } else if (lesson) {
      const { openLessonFile } = await import("../lessons/open-lesson.ts").catch(notLoaded);
      await openLessonFile(lesson);
    } else await openFiles(files);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    closeDialog();
    showNotice(error.message);
  }
}
