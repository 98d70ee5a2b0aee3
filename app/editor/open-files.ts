import { create } from "zustand";
import { InputError } from "../../src/core/input-error.ts";
import { openDocument } from "../store/document.ts";
import { closeDialog, showNotice } from "../store/session.ts";

/** A larger file takes long enough to read for the page to say so. */
const QUICK_BYTES = 1_000_000;

export const useFileBeingRead = create<{ readonly name?: string }>()(() => ({}));

/** Opens a scenario, a Gmsh mesh, or both. What is refused leaves the present work as it is. */
export async function openFiles(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  const reader = await import("./read-file.ts").catch(() => undefined);
  closeDialog();
  if (!reader) return showNotice("The file reader did not load. Check the connection, and reload.");
  try {
    useFileBeingRead.setState({ name: files.find(({ size }) => size > QUICK_BYTES)?.name });
    const opened = await reader.readFiles(files);
    // A mesh may be too large for the address to hold, so it is saved at once.
    openDocument(opened, { isOwn: opened.scenario.mesh.kind === "imported" });
    showNotice(opened.warnings?.join(" "));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    showNotice(error.message);
  } finally {
    useFileBeingRead.setState({ name: undefined });
  }
}
