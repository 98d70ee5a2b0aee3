import { digestOf } from "../../src/core/short-json.ts";
import { readStored, storedKeys } from "../store/storage.ts";
import type { Entry } from "./entry.ts";

// The first release kept the last work, and each scenario saved by name, in localStorage.
const LAST_WORK = "work";
const BY_NAME = "saved.";

/** What the first release stored, as entries. The same contents always get the same ID. */
export function firstReleaseEntries(): Entry[] {
  const keys = storedKeys("localStorage").filter(
    (key) => key === LAST_WORK || key.startsWith(BY_NAME),
  );
  return keys.flatMap((key) => {
    const stored: Partial<Entry> = Object(readStored("localStorage", key));
    const { scenario, view, savedAt = new Date().toISOString() } = stored;
    if (!scenario) return [];
    const name = key === LAST_WORK ? undefined : key.slice(BY_NAME.length);
    const id = digestOf(JSON.stringify([key, scenario, view]));
    return [{ id, number: 0, savedAt: String(savedAt), name, scenario, view }];
  });
}
