export type StorageArea = "localStorage" | "sessionStorage";

const PREFIX = "peclet.";

// A browser may refuse storage, in an iframe or when it is full. The page then works without it.

export function readStored(area: StorageArea, key: string): unknown {
  try {
    return JSON.parse(window[area].getItem(PREFIX + key) ?? "null");
  } catch {
    return null;
  }
}

/** Returns whether the browser took it. */
export function store(area: StorageArea, key: string, value: unknown): boolean {
  try {
    window[area].setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function storedKeys(area: StorageArea): string[] {
  try {
    const ours = Object.keys(window[area]).filter((key) => key.startsWith(PREFIX));
    return ours.map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

/** For a key that `storedKeys` has listed. */
export function forget(area: StorageArea, key: string): void {
  window[area].removeItem(PREFIX + key);
}
