import { create } from "zustand";
import { InputError } from "../../src/core/input-error.ts";
import { scenarioText } from "../../src/scenario/file.ts";
import { downloadFile } from "../export/download.ts";
import { fileStem } from "../export/file-name.ts";
import { openDocument, useDocument } from "../store/document.ts";
import { closeDialog, showNotice, useSession } from "../store/session.ts";

/** A larger file takes long enough to read for the page to say so. */
const QUICK_BYTES = 1_000_000;

export const useFileBeingRead = create<{ readonly name?: string }>()(() => ({}));

/** Opens a scenario or a Gmsh mesh. A file that is refused leaves the present work as it is. */
export async function openFile(file: File): Promise<void> {
  const reader = await import("./read-file.ts").catch(() => undefined);
  closeDialog();
  if (!reader) return showNotice("The file reader did not load. Check the connection, and reload.");
  try {
    if (file.size > QUICK_BYTES) useFileBeingRead.setState({ name: file.name });
    openDocument(await reader.readFile(file));
    showNotice(undefined);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const isAboutFile = error.key === "file" || error.key === file.name;
    showNotice(`${file.name} cannot be opened: ${isAboutFile ? error.reason : error.message}`);
  } finally {
    useFileBeingRead.setState({ name: undefined });
  }
}

/** Meshes come last, so that a scenario that is dropped with one is solved on it. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const isMesh = ({ name }: File): number => Number(/\.msh$/i.test(name));
  for (const file of files.toSorted((a, b) => isMesh(a) - isMesh(b))) {
    await openFile(file);
    if (useSession.getState().notice !== undefined) return;
  }
}

export function saveScenarioFile(): void {
  const { scenario } = useDocument.getState();
  downloadFile(`${fileStem(scenario.title)}.json`, scenarioText(scenario), "application/json");
}
