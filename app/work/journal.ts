import { forget, readStored, store, storedKeys } from "../store/storage.ts";
import type { Entry } from "./entry.ts";

// A tab that closes does not wait for IndexedDB. So each entry is first noted in localStorage,
// which writes at once, and a later visit finishes what is still noted there.
const PREFIX = "unwritten.";

function noted(key: string): Entry | null {
  return readStored("localStorage", key) as Entry | null;
}

/** Returns whether the browser took it. */
export function noteUnwritten(entry: Entry): boolean {
  return store("localStorage", PREFIX + entry.id, entry);
}

export function noteWritten({ id, number }: Entry): void {
  const later = noted(PREFIX + id);
  if (later && later.number <= number) forget("localStorage", PREFIX + id);
}

/** The oldest first, since one may go on from another. */
export function unwrittenEntries(): Entry[] {
  return storedKeys("localStorage")
    .filter((key) => key.startsWith(PREFIX))
    .flatMap((key) => noted(key) ?? [])
    .filter(({ id, scenario, savedAt }) => id && scenario && savedAt)
    .sort((a, b) => a.savedAt.localeCompare(b.savedAt));
}
