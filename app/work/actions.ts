import { InputError } from "../../src/core/input-error.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { editScenario, newId, openDocument, useDocument } from "../store/document.ts";
import { forgetSaved, revisionOf, saveNow } from "./autosave.ts";
import { deleteEntry, readMesh, writeEntry } from "./database.ts";
import { type Entry, nameOf, type Packed, unpack } from "./entry.ts";

/** Throws an InputError, and keeps the entry, if it cannot be read. */
export async function readPacked(packed: Packed): Promise<SharedState> {
  const mesh = await readMesh(packed.meshKey).catch(() => undefined);
  if (packed.meshKey !== undefined && !mesh)
    throw new InputError("", "the browser did not keep its mesh; open the mesh file again");
  return unpack(packed, mesh);
}

export function isOnShow({ id, number }: Entry): boolean {
  const shown = revisionOf(useDocument.getState());
  return shown?.id === id && shown.number === number;
}

export async function openEntry(entry: Entry): Promise<void> {
  if (isOnShow(entry)) return;
  const { id, number } = entry;
  openDocument(await readPacked(entry), { origin: { id, number }, isOwn: true });
}

/** Under a new ID, so that a tab which has the work open keeps a copy and does not undo the name. */
export async function renameEntry(entry: Entry, title: string): Promise<void> {
  if (isOnShow(entry) && entry.name === undefined) {
    editScenario((scenario) => ({ ...scenario, title }));
    await saveNow();
    return;
  }
  const origin = { id: entry.id, number: entry.number };
  const scenario = { ...entry.scenario, title };
  await writeEntry({ ...entry, id: newId(), origin, name: undefined, scenario });
}

/** A second entry, to try something out on. */
export async function copyEntry(entry: Entry): Promise<void> {
  const scenario = { ...entry.scenario, title: `${nameOf(entry).slice(0, 200)} (copy)` };
  await writeEntry({ ...entry, id: newId(), origin: undefined, name: undefined, scenario });
}

/** Resolves to the way back. */
export async function removeEntry(entry: Entry): Promise<() => Promise<void>> {
  const mesh = await readMesh(entry.meshKey);
  await deleteEntry(entry);
  forgetSaved(entry.id);
  return () => writeEntry({ ...entry, origin: undefined }, mesh);
}
