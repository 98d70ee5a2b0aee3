import { InputError } from "../../src/core/input-error.ts";
import type { SharedState } from "../../src/scenario/link.ts";
import { readScenario, readView } from "../../src/scenario/read.ts";
import { forget, readStored, store, storedKeys } from "../store/storage.ts";

// Each is kept under a key of its own, so that two tabs cannot overwrite each other's list.
const PREFIX = "saved.";

export interface SavedEntry {
  readonly name: string;
  /** An ISO date. */
  readonly savedAt: string;
}

function readEntry(name: string): Partial<Record<"savedAt" | keyof SharedState, unknown>> {
  return Object(readStored("localStorage", PREFIX + name));
}

/** The latest first. */
export function savedEntries(): SavedEntry[] {
  return storedKeys("localStorage")
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => key.slice(PREFIX.length))
    .map((name) => ({ name, savedAt: String(readEntry(name).savedAt ?? "") }))
    .sort((a, b) => b.savedAt.localeCompare(a.savedAt));
}

/** Returns whether the browser took it. */
export function saveAs(name: string, { scenario, view }: SharedState): boolean {
  return store("localStorage", PREFIX + name, {
    savedAt: new Date().toISOString(),
    scenario,
    view,
  });
}

/** Throws an InputError, and keeps the entry, if this release cannot read it. */
export function readSaved(name: string): SharedState {
  const { scenario, view } = readEntry(name);
  if (scenario === undefined)
    throw new InputError("", "it is damaged, or was removed in another tab");
  return { scenario: readScenario(scenario), view: readView(view ?? {}) };
}

export function removeSaved(name: string): void {
  forget("localStorage", PREFIX + name);
}
