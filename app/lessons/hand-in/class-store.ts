import { create } from "zustand";
import { type ClassFile, readClassFiles } from "../../../src/lessons/hand-in/class-files.ts";
import { openDialog } from "../../store/session.ts";
import { filesIn } from "./folders.ts";

interface ClassFiles {
  readonly files: readonly ClassFile[];
  /** How many more drops are being read. */
  readonly pending: number;
}

/** Students' work is held only while the page is open, and never stored. */
export const useClassFiles = create<ClassFiles>()(() => ({ files: [], pending: 0 }));

/** Adds to the table, so that late files can follow. */
export async function addClassFiles(
  picked: readonly File[],
  folders: readonly FileSystemEntry[] = [],
): Promise<void> {
  openDialog("class");
  useClassFiles.setState(({ pending }) => ({ pending: pending + 1 }));
  try {
    const read = await readClassFiles([...picked, ...(await filesIn(folders))]);
    useClassFiles.setState(({ files }) => ({ files: [...files, ...read] }));
  } finally {
    useClassFiles.setState(({ pending }) => ({ pending: pending - 1 }));
  }
}
